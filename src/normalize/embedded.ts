// The `readAs` option.

import { MarkupError } from '../base/markup-error';
import { loadLanguages } from '../languages';
import { settingsOfCall } from '../options/layers';
import { type CompareSettings, contextTagOf } from '../options/settings';
import type { EmbeddedLanguage } from '../options/types';
import { parse } from '../parse';
import { contextOf } from '../parse/fragment-context';
import { Holes } from '../placeholders/holes';
import type { Selected, Selections } from '../select';
import type { Document, Format } from '../tree/nodes';
import { withoutWhitespace } from '../tree/whitespace';
import type { ElementItem, Losses, Valued } from './items';
import { embeddedOf } from './readings';

/** Gives the items of a document that stands in a value. */
export type NormalizeInner = (
  document: Document,
  settings: CompareSettings,
  selections: Selections,
  options: { holes?: Holes },
) => { root: ElementItem; losses: Losses };

/** A value that is embedded deeper than this compares as text, since each level parses it again. */
const MAX_EMBEDDING = 20;

const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;

/** Reads the texts and attribute values that `readAs` selects as the languages that it names. */
export class EmbeddedValues {
  private readonly selected: (readonly [EmbeddedLanguage, ReadonlySet<Selected>])[] = [];

  constructor(
    private readonly document: Document,
    private readonly settings: CompareSettings,
    private readonly selections: Selections,
    private readonly holes: Holes | undefined,
    private readonly normalizeInner: NormalizeInner,
  ) {
    for (const language of ['xml', 'html', 'json', 'base64'] as const) {
      const nodes = selections.find(settings.readAs[language], document);
      if (nodes) this.selected.push([language, nodes]);
    }
  }

  get areInForce(): boolean {
    return this.selected.length > 0;
  }

  /** Nothing unless one of the holders is selected, and the text is valid in its language. */
  read(text: string, ...holders: Selected[]): Valued | undefined {
    const [language] =
      this.selected.find(([, nodes]) => holders.some((holder) => nodes.has(holder))) ?? [];
    if (language === 'xml' || language === 'html') return this.readMarkup(text, language);
    if (language === 'json') {
      const code = loadLanguages().readJson(text);
      return code && { value: text, reading: { kind: 'code', parse: () => code } };
    }
    const value = language && withoutWhitespace(text);
    return value && value.length % 4 === 0 && BASE64.test(value)
      ? { value, reading: { kind: 'exact' } }
      : undefined;
  }

  private readMarkup(text: string, format: Format): Valued | undefined {
    const outer = this.settings;
    const embeddingDepth = (outer.embeddingDepth ?? 0) + 1;
    if (embeddingDepth > MAX_EMBEDDING) return undefined;
    const settings = {
      ...(format === outer.format
        ? outer
        : settingsOfCall(format, outer.layers ?? [], { matcherProfile: outer.matcherProfile })),
      // Ids are renamed across the outer document only.
      generatedIds: undefined,
      embeddingDepth,
    };
    // A start tag as the context is that of the outer document.
    if (contextTagOf(settings)) settings.fragmentContext = 'auto';
    const { side } = this.document.source;
    const source = { format, side, text, isDom: false };
    const context = contextOf(source, settings);
    let document: Document;
    try {
      const input = { source, holes: this.holes ?? new Holes(side), hasBom: false };
      document = parse(input, settings, { context, keepsAny: false, keepsNesting: false });
    } catch (error) {
      if (error instanceof MarkupError && error.code !== 'limit') return undefined;
      throw error;
    }
    const { root, losses } = this.normalizeInner(document, settings, this.selections, {
      holes: this.holes,
    });
    return {
      value: text,
      reading: { kind: 'document', embedded: { document, root, losses, settings } },
    };
  }
}

/** A value with placeholders stays a pattern, which an embedded document may match instead. */
export function withEmbedded(own: Valued | undefined, inner: Valued): Valued {
  if (own?.reading?.kind !== 'pattern') return inner;
  return { value: own.value, reading: { ...own.reading, embedded: embeddedOf(inner) } };
}
