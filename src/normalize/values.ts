// What is done alike to texts and attribute values: placeholders, generated ids and text rules.

import { getOrCreate } from '../base/maps';
import type { TextRule } from '../base/text-rule';
import { IdFinder } from '../languages/generated-ids';
import { currentConfiguration } from '../options/configuration';
import type { CompareSettings } from '../options/settings';
import { Holes, MARKER_START } from '../placeholders/holes';
import { Pattern } from '../placeholders/pattern';
import { Selections } from '../select';
import type { Document } from '../tree/nodes';
import { TextRules } from './text-rules';

export class Values {
  readonly ids: IdFinder | undefined;
  readonly textRules: TextRules;
  private readonly holes: Holes | undefined;
  private readonly patterns = new Map<TextRule, Map<string, Pattern>>();

  /** `holes` are those of the expected side. Received is never a pattern. */
  constructor(
    document: Document,
    private readonly settings: CompareSettings,
    selections: Selections,
    holes: Holes | undefined,
  ) {
    this.holes = holes && (settings.placeholders || !holes.isEmpty) ? holes : undefined;
    this.ids = settings.generatedIds && new IdFinder(settings, document, selections.documents);
    this.textRules = new TextRules(document, settings, selections);
  }

  get hasPlaceholders(): boolean {
    return this.holes !== undefined;
  }

  /** The text with a marker for each placeholder, before any whitespace rule. */
  prepare(text: string): string {
    const { holes, settings } = this;
    const marked =
      holes && settings.placeholders && text.includes('{{')
        ? holes.markInline(text, currentConfiguration().placeholders)
        : text;
    const filled = holes?.fill(marked) ?? marked;
    // Folded here, a value has one form for the serializer and for the index of unordered siblings.
    return this.textRules.general.fold?.(filled) ?? filled;
  }

  patternIn(prepared: string, rule = this.textRules.general): Pattern | undefined {
    const { holes } = this;
    if (!holes || !prepared.includes(MARKER_START)) return undefined;
    const known = getOrCreate(this.patterns, rule, () => new Map<string, Pattern>());
    const pattern = getOrCreate(known, prepared, () => new Pattern(holes.split(prepared), rule));
    return pattern.isLiteral ? undefined : pattern;
  }
}
