import { byKey } from '../base/arrays';
import { exactNumber } from '../base/numbers';
import { isNestedTooDeeply } from './nesting';
import type { Code, Unit } from './types';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;

function scalarOf(token: string): string {
  if (token.startsWith('"')) return JSON.stringify(JSON.parse(token));
  // `JSON.parse` would round a long number.
  return /^[-\d]/.test(token) ? exactNumber(token) : token;
}

/** A unit for each scalar and bracket, with the members of objects in the order of their keys. */
export function readJson(text: string): Code | undefined {
  try {
    JSON.parse(text);
  } catch {
    return undefined;
  }
  if (isNestedTooDeeply(Array.from(text.matchAll(TOKEN), ([token]) => token))) return undefined;
  const tokens = text.matchAll(TOKEN);
  const next = (): RegExpExecArray => tokens.next().value!;

  const read = (token: RegExpExecArray, name: string, start: number, place: string): Unit[] => {
    const [spelling] = token;
    const end = token.index + spelling.length;
    if (spelling !== '{' && spelling !== '[') {
      return [{ key: name + scalarOf(spelling), start, end, place }];
    }
    const members: [name: string, units: Unit[]][] = [];
    let first = next();
    for (; first[0] !== '}' && first[0] !== ']'; first = next()) {
      const key = spelling === '{' ? (JSON.parse(first[0]) as string) : undefined;
      const step =
        key === undefined
          ? `[${members.length}]`
          : /^[\w@$-]+$/.test(key)
            ? `.${key}`
            : `[${JSON.stringify(key)}]`;
      const label = key === undefined ? '' : `${JSON.stringify(key)}:`;
      members.push([
        label,
        read(key === undefined ? first : next(), label, first.index, place + step),
      ]);
    }
    return [
      { key: name + spelling, start, end, place },
      ...members.sort(byKey(([label]) => label)).flatMap(([, units]) => units),
      { key: first[0], start: first.index, end: first.index + 1, place },
    ];
  };
  const first = next();
  return { noun: 'JSON value', units: read(first, '', first.index, '$') };
}
