// Carries template values and `{{…}}` through the parser as markers.

import { getOrCreate } from '../base/maps';
import { MarkupError, type Side } from '../base/markup-error';
import { showValue } from '../base/wording';
import {
  INLINE_PLACEHOLDER,
  namedPlaceholder,
  patternPlaceholder,
  type Placeholder,
  placeholderFor,
} from './placeholder';
import { isTemplate, type MarkupTemplate } from './template';
import type { NamedPlaceholders } from './types';

/** Noncharacters around an index: legal in both formats, and reserved for just such a use. */
export const MARKER = /\uFDD0\uFDEF(\d+)\uFDD1/g;
export const MARKER_START = '\uFDD0';

export type Part = string | Placeholder;

/**
 * What stands in the holes of one document. The parser sees only a marker for each, so that no
 * string can become markup, and whitespace rules cannot bend a pattern.
 */
export class Holes {
  private readonly parts: Part[] = [];
  private readonly inlineMarkers = new Map<string, string>();

  constructor(private readonly side: Side) {}

  get isEmpty(): boolean {
    return this.parts.length === 0;
  }

  /** Whether all are `{{…}}` in the text, and none is the hole of a template. */
  get areAllWritten(): boolean {
    return this.parts.length === this.inlineMarkers.size;
  }

  /** The template's markup, with a marker for each hole. */
  markupOf(template: MarkupTemplate): string {
    return template.strings.reduce((markup, piece, i) => {
      const isBareValue = /=\s*$/.test(template.strings[i - 1]!);
      return markup + this.markupFor(template.values[i - 1], isBareValue) + piece;
    });
  }

  /** Turns each `{{…}}` into a marker. */
  markInline(text: string, configured: NamedPlaceholders = {}): string {
    return text.replace(INLINE_PLACEHOLDER, (label, source?: string, flags = '', name = '') =>
      getOrCreate(this.inlineMarkers, label, () =>
        this.mark(
          source === undefined
            ? namedPlaceholder(label, String(name), configured)
            : patternPlaceholder(label, source, String(flags)),
        ),
      ),
    );
  }

  /**
   * Replaces the markers of a template's strings. `keepBraces` leaves those with braces, so that they are
   * not read as `{{…}}`.
   */
  fill(text: string, { keepBraces = false } = {}): string {
    return this.replace(text, (part, marker) =>
      typeof part === 'string' && !(keepBraces && /[{}]/.test(part)) ? part : marker,
    );
  }

  /** The text with each placeholder as its label. */
  spell(text: string): string {
    return this.replace(text, (part) => (typeof part === 'string' ? part : part.label));
  }

  split(text: string): Part[] {
    return text
      .split(MARKER)
      .map((piece, i) => (i % 2 ? (this.parts[Number(piece)] ?? piece) : piece))
      .filter((part) => part !== '');
  }

  private replace(text: string, replacement: (part: Part, marker: string) => string): string {
    if (!text.includes(MARKER_START)) return text;
    return text.replace(MARKER, (marker, index: string) =>
      replacement(this.parts[Number(index)] ?? marker, marker),
    );
  }

  private mark(part: Part): string {
    return `\uFDD0\uFDEF${this.parts.push(part) - 1}\uFDD1`;
  }

  private markupFor(value: unknown, isBareValue: boolean): string {
    if (isTemplate(value)) return this.markupOf(value);
    // A marker is text, and text would end an HTML `<head>`. Only `name=${''}` needs one.
    if (value === '' || (Array.isArray(value) && value.length === 0)) {
      return isBareValue ? this.mark('') : '';
    }
    if (Array.isArray(value)) {
      return value.map((item) => this.markupFor(item, isBareValue)).join('');
    }
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') {
      return this.mark(String(value));
    }
    const placeholder = placeholderFor(value);
    if (placeholder && this.side === 'expected') return this.mark(placeholder);
    const message = placeholder
      ? `Received holds the placeholder ${placeholder.label}. Placeholders belong in expected.`
      : `A hole in the ${this.side} template holds ${showValue(value)}. It takes a string, a ` +
        'number, a RegExp, an asymmetric matcher, a predicate, a template or a list of them.';
    throw new MarkupError('usage', message, { side: this.side });
  }
}
