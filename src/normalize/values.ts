import { getOrCreate } from '../base/maps';
import { currentConfiguration } from '../options/configuration';
import type { CompareSettings } from '../options/settings';
import { type Holes, MARKER_START } from '../placeholders/holes';
import { Pattern } from '../placeholders/pattern';
import { IdFinder } from '../languages/generated-ids';

/** Every space but the plain one. */
export const UNICODE_SPACES = /(?! )[\p{Zs}\u2028\u2029]/gu;

/** What is done alike to texts and attribute values, before and after their own rules. */
export class Values {
  private readonly holes: Holes | undefined;
  private readonly patterns = new Map<string, Pattern>();
  /** Whether `prepare` changes nothing and there are no patterns. */
  readonly arePlain: boolean;
  readonly hasPlaceholders: boolean;
  readonly ids: IdFinder | undefined;

  /** `holes` are those of the expected side. Received is never a pattern. */
  constructor(
    private readonly settings: CompareSettings,
    holes: Holes | undefined,
  ) {
    this.holes = holes && (settings.placeholders || !holes.isEmpty) ? holes : undefined;
    this.ids = settings.generatedIds && new IdFinder(settings.generatedIds);
    this.hasPlaceholders = this.holes !== undefined;
    this.arePlain = !this.holes && settings.unicodeSpaces === 'respect';
  }

  prepare(text: string): string {
    if (this.arePlain) return text;
    const { holes, settings } = this;
    const marked =
      holes && settings.placeholders && text.includes('{{')
        ? holes.markInline(text, currentConfiguration().placeholders)
        : text;
    const filled = holes?.fill(marked) ?? marked;
    return settings.unicodeSpaces === 'ignore' ? filled.replace(UNICODE_SPACES, ' ') : filled;
  }

  patternOf(prepared: string): Pattern | undefined {
    if (!this.holes || !prepared.includes(MARKER_START)) return undefined;
    const { holes, settings } = this;
    const pattern = getOrCreate(
      this.patterns,
      prepared,
      () => new Pattern(holes.split(prepared), settings.numericTolerance),
    );
    return pattern.isLiteral ? undefined : pattern;
  }
}
