import { tagOf } from '../base/tag';

/** What may stand in a hole of an `xml` or `html` template. */
export type TemplateValue =
  | string
  | number
  | bigint
  | RegExp
  | { asymmetricMatch(other: unknown): boolean }
  | ((text: string) => boolean)
  | MarkupTemplate
  | readonly TemplateValue[];

/** Markup with holes, made by the `xml` and `html` tags. */
export interface MarkupTemplate {
  readonly [Symbol.toStringTag]: 'MarkupTemplate';
  readonly strings: readonly string[];
  readonly values: readonly TemplateValue[];
}

export function isTemplate(value: unknown): value is MarkupTemplate {
  return tagOf(value) === 'MarkupTemplate';
}

function template(strings: TemplateStringsArray, values: TemplateValue[]): MarkupTemplate {
  // A piece with an invalid escape, such as `C:\users`, has no cooked form.
  const pieces = strings.raw.map((raw, i) => strings[i] ?? raw);
  return { [Symbol.toStringTag]: 'MarkupTemplate', strings: pieces, values };
}

/**
 * XML with holes. A RegExp, an asymmetric matcher or a predicate is a placeholder; a string or a
 * number stays text; another template is markup.
 */
export function xml(strings: TemplateStringsArray, ...values: TemplateValue[]): MarkupTemplate {
  return template(strings, values);
}

/**
 * HTML with holes. A RegExp, an asymmetric matcher or a predicate is a placeholder; a string or a
 * number stays text; another template is markup.
 */
export function html(strings: TemplateStringsArray, ...values: TemplateValue[]): MarkupTemplate {
  return template(strings, values);
}
