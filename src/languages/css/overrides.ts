// Whether one CSS property can override another: as its shorthand, its longhand, its logical twin or an alias.

const BOX =
  /^(border|inset|(?:scroll-)?(?:margin|padding))(?:-(top|right|bottom|left|inline|block)(?:-(?:start|end))?)?(?:-(width|style|color))?$/;

const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^-(?:webkit|moz|ms|o|epub)-/, ''],
  [/^(top|right|bottom|left)$/, 'inset-$1'],
  [/^(border|margin|padding)-(?:before|after|start|end)(?!.*radius)/, '$1-block'],
  [/^grid-(?=(?:row-|column-)?gap$)/, ''],
  [/^word-wrap$/, 'overflow-wrap'],
  [/^(?:page|column)-break-/, 'break-'],
  [/^font-width$/, 'font-stretch'],
  // These families have so many shorthands that each counts as one property.
  [/^(?:(?:row|column)-)?rule(?:-.+)?$/, 'rule'],
  [/^corner-.*shape$/, 'corner-shape'],
];

/** For a shorthand, its longhands beside those whose names start with its own. */
const MORE_LONGHANDS: Readonly<Record<string, RegExp>> = {
  'border-radius': /^border-\w+-\w+-radius$/,

  columns: /^column-(?:width|count|height|wrap)$/,
  'flex-flow': /^flex-(?:direction|wrap)$/,
  font: /^line-height$/,
  gap: /^(?:row|column)-gap$/,
  'grid-area': /^grid-(?:row|column)/,
  'place-content': /^(?:align|justify)-content$/,
  'place-items': /^(?:align|justify)-items$/,
  'place-self': /^(?:align|justify)-self$/,
  'white-space': /^text-wrap(?:-mode)?$/,
  'border-spacing': /^border-\w+-spacing$/,
  'contain-intrinsic-size': /^contain-intrinsic-/,
};

/** Properties whose names start with that of another, though they are no part of it. */
const NO_LONGHANDS =
  /^(?:border-(?:(?:\w+-\w+-)?radius|collapse|spacing)|flex-(?:direction|wrap|flow)|outline-offset|overflow-(?:wrap|anchor)|transform-\w+|color-\w+|grid-(?:area|(?:row|column).*)|clip-\w+|(?:fill|stroke)-.+|perspective-origin|content-visibility)$/;

/** The logical sizes, which are a width or a height depending on the writing mode. */
const LOGICAL_SIZE = /^((?:min-|max-)?)(?:(?:inline|block)-size|logical-(?:width|height))$/;

function includes(shorthand: string, longhand: string): boolean {
  if (shorthand === 'all') return !longhand.startsWith('--');
  if (Object.hasOwn(MORE_LONGHANDS, shorthand) && MORE_LONGHANDS[shorthand]!.test(longhand)) {
    return true;
  }
  const size = LOGICAL_SIZE.exec(shorthand)?.[1];
  if (size !== undefined) {
    return new RegExp(`^${size}(?:width|height|(?:inline|block)-size|logical-\\w+)$`).test(
      longhand,
    );
  }
  if (/^overflow-(?:inline|block)$/.test(shorthand)) return /^overflow-[xy]$/.test(longhand);
  if (/^border-(?:start|end)-\w+-radius$/.test(shorthand)) {
    return /^border-.*radius$/.test(longhand);
  }
  const isPartOfLonger = NO_LONGHANDS.test(longhand) && !NO_LONGHANDS.test(shorthand);
  return longhand.startsWith(`${shorthand}-`) && !isPartOfLonger;
}

export function mayOverride(a: string, b: string): boolean {
  if (a.startsWith('--') || b.startsWith('--')) return a === b;
  const [first, second] = [a, b].map((name) =>
    ALIASES.reduce((each, alias) => each.replace(...alias), name.toLowerCase()),
  ) as [string, string];
  const [box, other] = [BOX.exec(first), BOX.exec(second)];
  if (!box || !other) return first === second || includes(first, second) || includes(second, first);
  // A part that is absent stands for all. A logical side may be any side.
  const overlap = (n: number): boolean =>
    [box[n], other[n]].some((part) => !part || /inline|block/.test(part)) || box[n] === other[n];
  return box[1] === other[1] && overlap(2) && overlap(3);
}

export function propertyOf(declaration: string): string {
  return declaration
    .replace(/\/\*[^]*?\*\//g, '')
    .split(':', 1)[0]!
    .trim();
}

/** Whether received has the wanted declarations in their order, and no other that may override one of them. */
export function holdsDeclarations(
  wanted: readonly string[],
  received: readonly string[],
  same: (wanted: string, received: string) => boolean,
): boolean {
  let next = 0;
  const extras = received.filter(
    (each) => !(next < wanted.length && same(wanted[next]!, each) && ++next),
  );
  const overrides = (extra: string): boolean =>
    wanted.some((each) => mayOverride(propertyOf(extra), propertyOf(each)));
  return next === wanted.length && !extras.some(overrides);
}
