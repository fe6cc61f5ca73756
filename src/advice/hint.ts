import { MarkupError } from '../base/markup-error';
import type { Finding } from '../explain/finding';
import { sourceOf } from '../normalize/items';
import { PRESERVING } from '../normalize/layout';
import { UNICODE_SPACES } from '../normalize/values';
import { type ModifierName, MODIFIERS } from '../options/modifiers';
import { type Settings, withOptions } from '../options/settings';
import type { Options } from '../options/types';
import { isHtmlElement } from '../tree/html-elements';

/** A modifier that would make a failing comparison pass. */
export interface Hint {
  readonly modifier: ModifierName;
  readonly args: readonly string[];
  readonly options: Options;
}

type Sign = (finding: Finding) => boolean;

const is =
  (...kinds: Finding['kind'][]): Sign =>
  ({ kind }) =>
    kinds.includes(kind);

function valuesOf({ expected, received }: Finding): string[] {
  return [expected, received].map((side) => {
    const holder = side?.attribute ?? side?.item;
    return holder && 'value' in holder ? holder.value : '';
  });
}

const holds =
  (pattern: RegExp): Sign =>
  (finding) =>
    valuesOf(finding).some((value) => value.search(pattern) >= 0);

/**
 * The modifiers worth a trial, each with the sign of it that a finding must show. Those that would
 * only ignore the data that differs are left out: they would make any test pass.
 */
const TRIALS: readonly (readonly [Sign, ModifierName, ...string[]])[] = [
  [is('moved'), 'ignoringElementOrder'],
  [is('attribute-order'), 'ignoringAttributeOrder'],
  [is('whitespace'), 'ignoringWhitespace'],
  [is('comment'), 'ignoringComments'],
  [is('processing-instruction'), 'ignoringProcessingInstructions'],
  [is('cdata'), 'ignoringCdata'],
  [is('doctype'), 'ignoringDoctype'],
  [({ detail }) => detail === 'prefix', 'ignoringNamespacePrefixes'],
  [is('namespace'), 'ignoringNamespaces'],
  [
    (finding) => is('attribute-value')(finding) && holds(/\s/)(finding),
    'ignoringAttributeWhitespace',
  ],
  [({ received }) => received?.attribute?.name === 'style', 'ignoringStyleOrder'],
  [holds(UNICODE_SPACES), 'ignoringUnicodeSpaces'],
  [holds(/\{\{/), 'withPlaceholders'],
  [is('attribute-unexpected'), 'allowingExtra', 'attributes'],
  [({ kind, detail }) => kind === 'unexpected' && !detail, 'allowingExtra', 'elements'],
  [is('unexpected'), 'allowingExtra'],
];

/** In an element such as `<pre>`, which keeps its whitespace, only a selector loosens the rule. */
function stripTrial([first]: readonly Finding[]): (typeof TRIALS)[number][] {
  const item = (first?.received ?? first?.expected)?.item;
  const parent = item?.type === 'text' ? sourceOf(item).parent : undefined;
  if (parent?.type !== 'element' || !isHtmlElement(parent, PRESERVING)) return [];
  return [[is('whitespace'), 'strippingWhitespaceIn', parent.name]];
}

export function findHint(
  findings: readonly Finding[],
  settings: Settings,
  passes: (settings: Settings) => boolean,
): Hint | undefined {
  for (const [sign, modifier, ...args] of [...TRIALS, ...stripTrial(findings)]) {
    if (!findings.some(sign)) continue;
    const options = (MODIFIERS[modifier] as (...args: string[]) => Options)(...args);
    try {
      if (passes(withOptions(settings, options))) return { modifier, args, options };
    } catch (error) {
      // Text such as `{{name}}` is an error only once it is read as a placeholder.
      if (!(error instanceof MarkupError)) throw error;
    }
  }
  return undefined;
}
