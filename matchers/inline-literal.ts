// The string literal that holds an inline fixture in a test file.
import { applyEdits, type Edit, insertion } from '../src/update/edits';
import { type CallShape, shapeOfCall } from './chain/call-shape';

const CALL = /\btoMatchInline(?:Xml|Html)(?=\s*(?:\?\.)?\s*\()/g;
const ESCAPE =
  /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(\r\n?|[\n\u2028\u2029])|([^]))|\r\n?/gi;
const NAMED: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
};

/** Where the calls of inline matchers start. A call is known by its index, which no formatter changes. */
export function inlineCallsIn(source: string): number[] {
  return Array.from(source.matchAll(CALL), ({ index }) => index);
}

export function valueOfLiteral(literal: string): string {
  return literal.slice(1, -1).replace(ESCAPE, (_, ...groups: (string | undefined)[]) => {
    const [long, unit, byte, lineEnd, other] = groups;
    const hex = long ?? unit ?? byte;
    if (hex) return String.fromCodePoint(parseInt(hex, 16));
    return other === undefined ? (lineEnd ? '' : '\n') : (NAMED[other] ?? other);
  });
}

/** In the quotes of the old literal, where it fits on a line. */
function literalOf(value: string, old: string | undefined, lineEnd: string): string {
  const mark = old && !value.includes('\n') ? old[0]! : '`';
  const escaped = value
    .replace(mark === '`' ? /[\\`]|\$\{/g : new RegExp(`[\\\\${mark}]`, 'g'), '\\$&')
    .replaceAll('\r', '\\r')
    .replaceAll('\n', lineEnd);
  return mark + escaped + mark;
}

/** A fixture to write into a call. */
export interface InlineWrite {
  /** Of the call among those of its file, and how many the file has. */
  readonly index: number;
  readonly total: number;
  readonly old: string | undefined;
  readonly hasOptions: boolean;
  /** Gets the indentation of the call's line. */
  readonly fixtureAt: (indent: string) => string;
}

/** Why the call has no literal of its own to write to, if it has none. */
export function obstacleIn(
  { args }: CallShape,
  { old, hasOptions }: Pick<InlineWrite, 'old' | 'hasOptions'>,
): string | undefined {
  const literal = args.at(-1)?.literal;
  const fits =
    old === undefined
      ? args.length === Number(hasOptions) && !args[0]?.isSpread
      : literal !== undefined && valueOfLiteral(literal) === old;
  return fits
    ? undefined
    : 'the fixture is not one plain string in the call itself. Change it by hand, or use a fixture file';
}

function editFor(source: string, at: number, path: string, write: InlineWrite): Edit | undefined {
  const name = /^\w+/.exec(source.slice(at, at + 20))![0];
  const shape = shapeOfCall(source.slice(at), name, path);
  if (!shape || obstacleIn(shape, write)) return undefined;
  const last = shape.args.at(-1);
  const indent = /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', at) + 1, at))![0];
  const lineEnd = source.includes('\r\n') ? '\r\n' : '\n';
  const old = write.old === undefined ? undefined : last!.literal;
  const text = literalOf(write.fixtureAt(indent), old, lineEnd);
  if (old !== undefined) return { start: at + last!.end - old.length, end: at + last!.end, text };
  return last ? insertion(at + last.end, `, ${text}`) : insertion(at + shape.argsStart, text);
}

/** The source with the fixtures written, and nothing else changed. */
export function withFixtures(source: string, path: string, writes: readonly InlineWrite[]): string {
  const calls = inlineCallsIn(source);
  const edits = writes.map((write) => {
    const edit = calls.length === write.total && editFor(source, calls[write.index]!, path, write);
    if (!edit) throw new Error('it has changed while its tests ran. Run them again');
    return edit;
  });
  return applyEdits(source, edits);
}
