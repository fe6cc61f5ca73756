import { MarkupError } from '../base/markup-error';
import type { Finding } from '../explain/finding';
import { sourceOf } from '../normalize/items';
import { PRESERVING } from '../normalize/layout';
import { UNICODE_SPACES } from '../normalize/values';
import { type ModifierName, MODIFIERS } from '../options/modifiers';
import { isSetByCall, type Settings, withOptions } from '../options/settings';
import type { Options } from '../options/types';
import type { Analysis } from '../pipeline/analysis';
import { isHtmlElement, names } from '../tree/html-elements';
import type { Source } from '../tree/nodes';

/** A modifier that would make a failing comparison pass. */
export interface Hint {
  readonly modifier: ModifierName;
  readonly args: readonly unknown[];
  readonly options: Options;
}

type Sign = (finding: Finding, received: Source) => boolean;
type Trial = readonly [Sign, ModifierName, ...unknown[]];

/** What React's `useId` gives: `:r1:` in version 18, `«r1»` in 19.1, and `_r_1_` since. */
const REACT_IDS = [/:[rR][\da-zH]+:/, /«[rR][\da-zH]+»/, /_[rR]_[\da-zH]+_/];

const CODE = names('script style');

const is =
  (...kinds: Finding['kind'][]): ((finding: Finding) => boolean) =>
  ({ kind }) =>
    kinds.includes(kind);

function valuesOf({ expected, received }: Finding): string[] {
  return [expected, received].map((side) => {
    const holder = side?.attribute ?? side?.item;
    return holder && 'value' in holder ? holder.value : '';
  });
}

const holds =
  (pattern: RegExp): ((finding: Finding) => boolean) =>
  (finding) =>
    valuesOf(finding).some((value) => value.search(pattern) >= 0);

const valueHolds =
  (pattern: RegExp): ((finding: Finding) => boolean) =>
  (finding) =>
    finding.kind === 'attribute-value' && holds(pattern)(finding);

function isInCode({ kind, expected, received }: Finding): boolean {
  const { item } = (received ?? expected)!;
  return kind === 'comment' || (item.type === 'text' && isHtmlElement(sourceOf(item).parent, CODE));
}

/**
 * The modifiers worth a trial, each with the sign of it that a finding must show. They forgive
 * spelling. Those that forgive content are left out: they would make a wrong document pass.
 */
const TRIALS: readonly Trial[] = [
  [is('moved'), 'ignoringElementOrder'],
  [is('attribute-order'), 'ignoringAttributeOrder'],
  [is('whitespace'), 'ignoringOnlyIndentation'],
  [isInCode, 'ignoringCodeFormatting'],
  [is('whitespace'), 'respectingInlineLayout'],
  [is('whitespace'), 'ignoringWhitespace'],
  [is('comment'), 'ignoringComments'],
  [is('processing-instruction'), 'ignoringProcessingInstructions'],
  [is('processing-instruction'), 'ignoringXmlDeclaration'],
  [is('cdata'), 'ignoringCdata'],
  [is('doctype'), 'ignoringDoctype'],
  [({ detail }) => detail === 'prefix', 'ignoringNamespacePrefixes'],
  [holds(/^\S+:\S+$/), 'resolvingPrefixedValues'],
  [
    ({ kind }, { format }) => kind.startsWith('attribute-') && format === 'html',
    'ignoringValueSpelling',
  ],
  [(_, { isDom }) => isDom, 'respectingLiveState'],
  [
    is('parse-warning', 'moved', 'name', 'missing', 'unexpected'),
    'withOptions',
    { fragmentContext: 'auto' },
  ],
  [valueHolds(/\s/), 'ignoringAttributeWhitespace'],
  [({ received }) => received?.attribute?.name === 'style', 'ignoringStyleOrder'],
  [holds(UNICODE_SPACES), 'ignoringUnicodeSpaces'],
  [holds(/\{\{/), 'withPlaceholders'],
];

/** In an element such as `<pre>`, which keeps its whitespace, only a selector loosens the rule. */
function stripTrial([first]: readonly Finding[]): Trial[] {
  const item = (first?.received ?? first?.expected)?.item;
  const parent = item?.type === 'text' ? sourceOf(item).parent : undefined;
  if (parent?.type !== 'element' || !isHtmlElement(parent, PRESERVING)) return [];
  return [[is('whitespace'), 'strippingWhitespaceIn', parent.name]];
}

/** The two sides may come from different versions of React. */
function reactTrial(findings: readonly Finding[]): Trial[] {
  const sources = REACT_IDS.filter((pattern) => findings.some(valueHolds(pattern))).map(
    ({ source }) => source,
  );
  return sources.length > 0
    ? [[is('attribute-value'), 'withGeneratedIds', new RegExp(sources.join('|'))]]
    : [];
}

/** For an option of a hint, the others whose work it could undo. */
const RIVALS: Partial<Record<keyof Options, readonly (keyof Options)[]>> = {
  whitespace: ['inlineLayout'],
  inlineLayout: ['whitespace'],
  stripWhitespaceIn: ['whitespace', 'preserveWhitespaceIn', 'collapseWhitespaceIn'],
};

/** Every trial is a whole comparison, so none is made that would change nothing. */
function couldHelp(options: Options, settings: Settings): boolean {
  if (options.whitespace === 'indentation') return settings.whitespace === 'preserve';
  if (
    settings.format === 'xml' &&
    (options.inlineLayout ?? options.fragmentContext ?? options.codeFormatting)
  ) {
    return false;
  }
  return Object.entries(options).some(([name, value]) => settings[name as keyof Options] !== value);
}

function undoesCall(options: Options, settings: Settings): boolean {
  const names = (Object.keys(options) as (keyof Options)[]).flatMap((name) => [
    name,
    ...(RIVALS[name] ?? []),
  ]);
  return names.some((name) => isSetByCall(settings, name));
}

export function findHint(
  { alignment, documents, settings }: Analysis,
  passes: (settings: Settings) => boolean,
): Hint | undefined {
  const findings = alignment()?.findings ?? [];
  for (const [sign, modifier, ...args] of [
    ...TRIALS,
    ...stripTrial(findings),
    ...reactTrial(findings),
  ]) {
    const options = (MODIFIERS[modifier] as (...args: unknown[]) => Options)(...args);
    if (
      !couldHelp(options, settings) ||
      !findings.some((each) => sign(each, documents.received.source))
    ) {
      continue;
    }
    try {
      if (!undoesCall(options, settings) && passes(withOptions(settings, options))) {
        return { modifier, args, options };
      }
    } catch (error) {
      // Text such as `{{name}}` is an error only once it is read as a placeholder.
      if (!(error instanceof MarkupError)) throw error;
    }
  }
  return undefined;
}
