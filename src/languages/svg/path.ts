// We read path data ourselves: a browser stops drawing at a stray comma, which the path libraries
// skip, and a report needs the place of each command, which they do not keep.
import { exactNumber } from '../../base/numbers';
import type { Code, Unit } from '../types';
import { Cursor, FIRST_NUMBER, NEXT_NUMBER, SEPARATOR, SPACE, sticky } from './numbers';

/** The arguments of each command: coordinates, other numbers and flags. */
const ARGUMENTS: Readonly<Record<string, string>> = {
  M: 'xy',
  L: 'xy',
  H: 'x',
  V: 'y',
  C: 'xyxyxy',
  S: 'xyxy',
  Q: 'xyxy',
  T: 'xy',
  A: 'nnnffxy',
  Z: '',
};

const LETTER = sticky(`${SPACE}([MLHVCSQTAZmlhvcsqtaz])`);
const FLAG = sticky(`${SEPARATOR}([01])`);

interface Command {
  readonly letter: string;
  readonly args: readonly string[];
  readonly start: number;
  readonly end: number;
}

/** Nothing if the data has an error. */
function commandsOf(data: string): Command[] | undefined {
  const cursor = new Cursor(data);
  const commands: Command[] = [];
  for (;;) {
    const from = cursor.at;
    const written = cursor.take(LETTER)?.[1];
    const last = commands.at(-1)?.letter;
    const letter = written ?? (last === 'M' ? 'L' : last === 'm' ? 'l' : last);
    if (!written && cursor.isAtEnd) return commands;
    if (!letter || (!last && !/m/i.test(letter)) || (!written && /z/i.test(letter))) {
      return undefined;
    }
    const args: string[] = [];
    for (const kind of ARGUMENTS[letter.toUpperCase()]!) {
      const isFirst = written !== undefined && args.length === 0;
      const value = cursor.take(kind === 'f' ? FLAG : isFirst ? FIRST_NUMBER : NEXT_NUMBER)?.[1];
      if (value === undefined) return undefined;
      args.push(value);
    }
    const start = from + data.slice(from, cursor.at).search(/[^\s,]/);
    commands.push({ letter, args, start, end: cursor.at });
  }
}

function decimalsOf(number: string): number {
  const [, fraction = '', exponent = '0'] = /^[^.e]*\.?(\d*)(?:e(.*))?$/i.exec(number)!;
  return Math.max(0, fraction.length - Number(exponent));
}

/** Follows the pen, to give each command in absolute coordinates and in its longest form. */
class Pen {
  private point = [0, 0] as [x: number, y: number];
  private subpathStart = this.point;
  /** The last control point, with the command that had it. */
  private control: readonly [letter: string, x: number, y: number] | undefined;

  /** A sum has no more `decimals` than its terms, so rounding to them only undoes float error. */
  constructor(private readonly decimals: number) {}

  draw({ letter, args }: Command): string {
    const name = letter.toUpperCase();
    const kinds = ARGUMENTS[name]!;
    const [x, y] = this.point;
    const origin: Record<string, number> = letter === name ? {} : { x, y };
    const own = args.map((arg, i) => this.rounded(Number(arg) + (origin[kinds[i]!] ?? 0)));
    const [long, numbers] = this.expand(name, own);
    this.point = long === 'Z' ? this.subpathStart : (numbers.slice(-2) as [number, number]);
    if (long === 'M') this.subpathStart = this.point;
    this.control = [long, numbers.at(-4)!, numbers.at(-3)!];
    // Write an arc's flags as `true` and `false`, so that no tolerance applies to them.
    const words = numbers.map((number, i) =>
      kinds[i] === 'f' ? String(number === 1) : exactNumber(String(number)),
    );
    return [long, ...words].join(' ');
  }

  private rounded(number: number): number {
    return Number(number.toFixed(this.decimals));
  }

  private expand(name: string, numbers: number[]): [name: string, numbers: number[]] {
    const [x, y] = this.point;
    if (name === 'H') return ['L', [numbers[0]!, y]];
    if (name === 'V') return ['L', [x, numbers[0]!]];
    if (name !== 'S' && name !== 'T') return [name, numbers];
    const long = name === 'S' ? 'C' : 'Q';
    const [, fromX, fromY] = this.control?.[0] === long ? this.control : [long, x, y];
    return [long, [this.rounded(2 * x - fromX), this.rounded(2 * y - fromY), ...numbers]];
  }
}

/** A unit for each command. Nothing for data with an error, or with numbers that a float cannot hold. */
export function readPath(data: string): Code | undefined {
  const commands = commandsOf(data);
  const numbers = commands?.flatMap(({ args }) => args) ?? [];
  const decimals = numbers.reduce((most, number) => Math.max(most, decimalsOf(number)), 0);
  if (!commands || decimals > 100 || numbers.some((number) => Math.abs(Number(number)) > 1e20)) {
    return undefined;
  }
  const pen = new Pen(decimals);
  const units = commands.map((command, i): Unit => {
    const { start, end } = command;
    return { key: pen.draw(command), start, end, place: `command ${i + 1}` };
  });
  return { noun: 'path command', units };
}
