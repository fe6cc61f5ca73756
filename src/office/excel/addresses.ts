// Addresses such as `B2`, `$B$2:C9`, `B:B` and `'Q1 2027'!2:2`, alone or in a formula (ECMA-376 Part 1, 18.17.2.3).

export const LAST = { row: 1_048_576, column: 16_384 } as const;

export type Axis = keyof typeof LAST;

export const AXES = ['row', 'column'] as const;

/** The row and the column both count from 1. */
export type Address = Readonly<Record<Axis, number>>;

/** One end of an area. In `B:C` the ends have no row, and in `2:3` no column. */
export type Corner = Readonly<Record<Axis, { number: number; isFixed: boolean } | undefined>>;

export interface Area {
  readonly sheet: string | undefined;
  /** One corner for a single cell, and two for a range. */
  readonly corners: readonly Corner[];
}

export const columnName = (number: number): string =>
  number > 0
    ? columnName(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26))
    : '';

export function columnNumber(letters: string): number {
  let number = 0;
  for (let i = 0; i < letters.length; i++) number = 26 * number + (letters.charCodeAt(i) & 31);
  return number;
}

/** As a formula writes it: `Sales!B2`, or `'Q1 2027'!B2`. */
export function withSheet(sheet: string, area: string): string {
  const name = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
  return `${name}!${area}`;
}

const [COLUMN, ROW] = [/\$?[A-Za-z]{1,3}/.source, /\$?\d+/.source];
const AREA = `${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW}`;
const QUOTED = /'(?:[^']|'')+'/.source;
const LETTER = /[\w.\\\x80-\uFFFF]/.source;

/** Strings, the brackets of a table and names are matched too, so that no address is found inside one. */
const TOKEN = new RegExp(
  [
    /"(?:[^"]|"")*"|\[(?:'.|[^[\]'])*\]/.source,
    `(?:(${QUOTED}|${LETTER}+)!)?(${AREA})(?!${LETTER}|[(![])`,
    QUOTED,
    `${LETTER}+`,
  ].join('|'),
  'g',
);

const SELECTOR = new RegExp(`^\\s*(${QUOTED}|${LETTER}+)!(${AREA})\\s*$`);

function areaOf(sheet: string | undefined, text: string): Area | undefined {
  const corners = text.split(':').map((corner): Corner => {
    const [, fixesColumn, letters, fixesRow, digits] = /^(?:(\$?)([a-z]+))?(\$?)(\d*)/i.exec(
      corner,
    )!;
    return {
      column: letters ? { number: columnNumber(letters), isFixed: fixesColumn === '$' } : undefined,
      row: digits ? { number: Number(digits), isFixed: fixesRow === '$' } : undefined,
    };
  });
  const name = sheet?.startsWith("'") ? sheet.slice(1, -1).replaceAll("''", "'") : sheet;
  return isOnSheet(corners) ? { sheet: name, corners } : undefined;
}

/** `ZZZ1` is past the last column, and so is a name. */
export function isOnSheet(corners: readonly Corner[]): boolean {
  return corners.every((corner) =>
    AXES.every((axis) => {
      const { number = 1 } = corner[axis] ?? {};
      return number >= 1 && number <= LAST[axis];
    }),
  );
}

/** Nothing unless the selector names cells, as `Sales!B2:B9` does. */
export function areaOfSelector(selector: string): (Area & { readonly sheet: string }) | undefined {
  const [, sheet, text] = (selector.includes('!') && SELECTOR.exec(selector)) || [];
  return text ? (areaOf(sheet, text) as Area & { sheet: string }) : undefined;
}

export function cornersText(corners: readonly Corner[]): string {
  const fixed = (part: Corner[Axis]): string => (part?.isFixed ? '$' : '');
  return corners
    .map(
      ({ column, row }) =>
        fixed(column) + columnName(column?.number ?? 0) + fixed(row) + String(row?.number ?? ''),
    )
    .join(':');
}

/** The formula, or list of areas, with each area replaced. The name of its sheet stays. */
export function replaceAreas(formula: string, replace: (area: Area) => string | undefined): string {
  return formula.replace(TOKEN, (token, sheet: string | undefined, text: string | undefined) => {
    const area = text === undefined ? undefined : areaOf(sheet, text);
    const replaced = area && replace(area);
    return replaced === undefined ? token : token.slice(0, -text!.length) + replaced;
  });
}

export function areasIn(formula: string): Area[] {
  const areas: Area[] = [];
  replaceAreas(formula, (area) => void areas.push(area));
  return areas;
}

/** The first and the last row or column of an area. */
export function spanOf({ corners }: Area, axis: Axis): [first: number, last: number] {
  const numbers = corners.flatMap((corner) => corner[axis]?.number ?? [1, LAST[axis]]);
  return [Math.min(...numbers), Math.max(...numbers)];
}

export function covers(area: Area, address: Address): boolean {
  return AXES.every((axis) => {
    const [first, last] = spanOf(area, axis);
    return address[axis] >= first && address[axis] <= last;
  });
}
