// The modifiers that a hint may name. They forgive how a thing is written, and never what it says.
import { differOnlyWithin } from '../../base/numbers';
import type { Finding, Subject } from '../../explain/finding';
import { isAnchor, LIT_ANCHOR } from '../../languages/anchors';
import { sourceOf } from '../../normalize/items';
import { PRESERVING } from '../../normalize/layout';
import { UNICODE_SPACES } from '../../normalize/text-rules';
import type { ModifierName } from '../../options/modifiers';
import { REACT_IDS } from '../../options/profiles';
import { isHtmlElement, names } from '../../tree/html-elements';
import type { Source } from '../../tree/nodes';

/** What a finding must show for a modifier to be worth a trial. */
type Symptom = (finding: Finding, received: Source) => boolean;
export type Trial = readonly [Symptom, ModifierName, ...unknown[]];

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

const TRIALS: readonly Trial[] = [
  [isInCode, 'ignoringCodeFormatting'],
  [is('whitespace'), 'respectingInlineLayout'],
  [is('whitespace'), 'ignoringWhitespace'],
  [is('doctype'), 'ignoringDoctype'],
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

/** Siblings that have changed places are listed as moves, or as values that went to one another. */
function orderTrial(findings: readonly Finding[]): Trial {
  const values = new Set(findings.map((finding) => valuesOf(finding)[1]));
  values.delete('');
  return [
    (finding) => finding.kind === 'moved' || values.has(valuesOf(finding)[0]),
    'ignoringElementOrder',
  ];
}

/** A piece of markup to look for is mostly written without the default namespace of its document. */
export function defaultNamespaceTrials(findings: readonly Finding[]): Trial[] {
  const namespaceOf = (side: Subject | undefined): string | undefined =>
    side?.item.type === 'element' && !side.attribute ? side.item.namespace : undefined;
  const lacksOne = ({ kind, expected }: Finding): boolean =>
    kind === 'namespace' && namespaceOf(expected) === '';
  const uri = namespaceOf(findings.find(lacksOne)?.received);
  return uri ? [[lacksOne, 'withOptions', { namespaceBindings: { '': uri } }]] : [];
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

function idTrial(findings: readonly Finding[]): Trial[] {
  const isId = ({ kind, received }: Finding): boolean =>
    kind === 'attribute-value' && /^(?:xml:)?id$/.test(received!.attribute!.name);
  return findings.some(isId) ? [[is('attribute-value', 'text'), 'withGeneratedIds']] : [];
}

/** The marks that Vue, Angular and Svelte add for scoped styles. */
function scopedStyleTrials(): Trial[] {
  const marks =
    (pattern: RegExp): Symptom =>
    ({ expected, received }) =>
      pattern.test((received ?? expected)!.attribute?.name ?? '');
  const isClass = marks(/^class$/);
  return [
    ...[/^data-v-/, /^_ng(?:content|host)-/].map((pattern): Trial => [
      marks(pattern),
      'ignoringAttributes',
      pattern,
    ]),
    [(...args) => isClass(...args) && holds(/\bsvelte-/)(args[0]), 'ignoringClasses', /^svelte-/],
  ];
}

/** Ignores only the anchor comments that differ, so that other comments still count. */
function anchorTrial(findings: readonly Finding[]): Trial[] {
  const anchorsIn = ({ expected, received }: Finding): string[] =>
    [expected?.item, received?.item].flatMap((item) =>
      item?.type === 'comment' && isAnchor(item.value) ? item.value : [],
    );
  const tests = new Set(
    findings
      .flatMap(anchorsIn)
      .map((value) => (LIT_ANCHOR.test(value) ? 'starts-with(., "?lit$")' : `. = "${value}"`)),
  );
  const selector = `//comment()[${[...tests].join(' or ')}]`;
  return [[(finding) => anchorsIn(finding).length > 0, 'ignoringNodes', selector]];
}

/** As in 0.30000000000000004, which has more digits than anyone types. */
const FLOAT_ERROR = 1e-9;

function isFloatError(finding: Finding): boolean {
  const [expected = '', received = ''] = valuesOf(finding);
  return holds(/\.\d{11}|\de-1\d/)(finding) && differOnlyWithin(expected, received, FLOAT_ERROR);
}

export function trialsFor(findings: readonly Finding[]): Trial[] {
  return [
    orderTrial(findings),
    ...TRIALS,
    ...stripTrial(findings),
    ...reactTrial(findings),
    ...idTrial(findings),
    ...scopedStyleTrials(),
    ...anchorTrial(findings),
    [isFloatError, 'withNumericTolerance', FLOAT_ERROR],
  ];
}
