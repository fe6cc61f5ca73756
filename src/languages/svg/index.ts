// In: an attribute of an SVG element. Out: a function that gives its values in one notation.
// A value that is not valid stays as it is, since a browser may use a part of it.
import { lazy } from '../../base/lazy';
import { exactNumber } from '../../base/numbers';
import { names } from '../../tree/html-elements';
import type { Attribute, Element } from '../../tree/nodes';
import { Cursor, FIRST_NUMBER, NEXT_NUMBER, NUMBER, SEPARATOR, SPACE, sticky } from './numbers';
import { readPath } from './path';

const loadColors = lazy(() => require('../css/colors') as typeof import('../css/colors'));

type Respell = (value: string) => string;

const QUANTITY = `(${NUMBER}(?:%|[a-z]+)?)`;
const FIRST_QUANTITY = sticky(SPACE + QUANTITY);
const NEXT_QUANTITY = sticky(`(?=[ \t\r\n,])${SEPARATOR}${QUANTITY}`);
const UNIT = new RegExp(`^(${NUMBER})(.*)$`);

/** `idleUnit` is the one that a bare number has. */
function quantities(defaultUnit?: string): Respell {
  return (value) => {
    const cursor = new Cursor(value);
    const list = cursor.takeList(FIRST_QUANTITY, NEXT_QUANTITY).map((quantity) => {
      const [, number, unit] = UNIT.exec(quantity)!;
      return exactNumber(number!) + (unit === defaultUnit ? '' : unit!);
    });
    return cursor.isAtEnd && list.length > 0 ? list.join(' ') : value;
  };
}

const numbers: Respell = (value) => {
  const cursor = new Cursor(value);
  const list = cursor.takeList(FIRST_NUMBER, NEXT_NUMBER);
  return cursor.isAtEnd ? list.map(exactNumber).join(' ') : value;
};

const FUNCTION = `(matrix|translate|scale|rotate|skewX|skewY)${SPACE}\\(`;
const FIRST_FUNCTION = sticky(SPACE + FUNCTION);
const NEXT_FUNCTION = sticky(SEPARATOR + FUNCTION);
const CLOSE = sticky(`${SPACE}\\)`);

function withDefaults(name: string, args: string[]): string[] {
  if (args.length !== 1) return args;
  const defaults: Record<string, string[]> = { translate: ['0'], scale: args, rotate: ['0', '0'] };
  return [...args, ...(defaults[name] ?? [])];
}

const transforms: Respell = (value) => {
  const cursor = new Cursor(value);
  const list: string[] = [];
  for (let call = cursor.take(FIRST_FUNCTION); call; call = cursor.take(NEXT_FUNCTION)) {
    const args = cursor.takeList(FIRST_NUMBER, NEXT_NUMBER).map(exactNumber);
    if (!cursor.take(CLOSE)) return value;
    list.push(`${call[1]!}(${withDefaults(call[1]!, args).join(' ')})`);
  }
  return cursor.isAtEnd ? list.join(' ') : value;
};

const path: Respell = (value) =>
  readPath(value)
    ?.units.map(({ key }) => key)
    .join(' ') ?? value;

const color: Respell = (value) =>
  (/^[#\w]+$|^\w+\([^()]*\)$/.test(value) && loadColors().srgbOf(value)) || value;

const RULES: readonly (readonly [attributes: string, Respell])[] = [
  [
    `cx cy dx dy font-size fr fx fy height letter-spacing markerHeight markerWidth r refX refY rx ry
     startOffset stroke-dasharray stroke-dashoffset stroke-width textLength width word-spacing
     x x1 x2 y y1 y2`,
    quantities('px'),
  ],
  [
    `baseFrequency fill-opacity flood-opacity k1 k2 k3 k4 offset opacity pathLength radius rotate
     scale stdDeviation stop-opacity stroke-miterlimit stroke-opacity`,
    quantities(),
  ],
  ['points viewBox', numbers],
  ['gradientTransform patternTransform transform', transforms],
  ['color fill flood-color lighting-color stop-color stroke', color],
  ['d', path],
];

const BY_NAME = new Map(
  RULES.flatMap(([list, respell]) => [...names(list)].map((name) => [name, respell] as const)),
);

/** The coordinates of filter primitives and lights are often plain numbers, to which `px` is an error. */
export function svgRespellerOf({ name }: Attribute, { localName }: Element): Respell | undefined {
  return /^fe[A-Z]/.test(localName) && /^d?[xy]$/.test(name) ? quantities() : BY_NAME.get(name);
}
