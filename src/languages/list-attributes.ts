// Splits attributes such as `class` and `style` into members, so that a report can name those that
// changed.

export const WORD = /[^ \t\r\n\f]+/g;
const DECLARATION = /(?=[^\s;])(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g;
const COMMA_SEPARATED = /[^\s,][^,]*/g;

const MEMBERS: readonly (readonly [RegExp, RegExp])[] = [
  [
    /^(?:class|className|rel|sandbox|headers|itemprop|part|aria-(?:controls|describedby|labelledby|owns))$/,
    WORD,
  ],
  [/^style$/, DECLARATION],
  [/^(?:accept|(?:image)?(?:srcset|sizes))$/, COMMA_SEPARATED],
];

/** The pattern that finds the members of an attribute, if it is a list. */
export function memberPatternOf(name: string): RegExp | undefined {
  return MEMBERS.find(([names]) => names.test(name))?.[1];
}
