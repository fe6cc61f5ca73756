// Splits a script into tokens, without those that a formatter may add or remove.

import { type AnyNode, type Options, parse, type Token, tokenizer, tokTypes } from 'acorn';
import { bisect } from '../base/arrays';
import { isNestedTooDeeply } from './nesting';
import type { Code, Unit } from './types';

const LINE_BREAK = /[\n\r\u2028\u2029]/;

function unitOf(token: Token, text: string): Unit {
  const { type, start, end, value } = token as Token & { value: unknown };
  const spelling = text.slice(start, end);
  const isByValue = type === tokTypes.string;
  const key = isByValue
    ? JSON.stringify(value)
    : type === tokTypes.num && typeof value === 'number'
      ? String(value)
      : spelling;
  return { key, start, end };
}

function visit(value: unknown, visitor: (node: AnyNode) => void): void {
  if (typeof value !== 'object' || value === null) return;
  if ('type' in value) visitor(value as AnyNode);
  for (const inner of Object.values(value)) visit(inner, visitor);
}

/** The tokens of a script that parses, without those that a formatter may add or take. */
class Tokens {
  readonly units: Unit[] = [];
  /** The offsets of tokens that a formatter may add or remove, such as trailing commas. */
  readonly ignorable = new Set<number>();
  private readonly keys = new Map<number, string>();
  private readonly expressions: AnyNode[] = [];

  note(node: AnyNode): void {
    if (node.type === 'ParenthesizedExpression') this.dropPair(node.start, node.end);
    else if (node.type.endsWith('Expression')) this.expressions.push(node);

    if (
      node.type === 'NewExpression' &&
      node.arguments.length === 0 &&
      node.end > node.callee.end
    ) {
      this.dropPair(this.units[this.indexAt(node.callee.end)]!.start, node.end);
    } else if (node.type === 'ArrowFunctionExpression' && node.params.length === 1) {
      const [{ start, end }] = node.params as [AnyNode];
      const next = this.indexAt(end);
      const before = this.units[this.indexAt(start) - 1];
      const after = this.units[next + Number(this.units[next]!.key === ',')]!;
      if (after.key === ')') this.dropPair(before!.start, after.end);
    } else if (node.type === 'DoWhileStatement') {
      const last = this.units[this.indexAt(node.end - 1)]!;
      if (last.key === ';') this.ignorable.add(last.start);
    } else if (node.type === 'ArrayExpression' || node.type === 'ArrayPattern') {
      // In `[a, ,]` the last comma makes an empty slot, so it counts.
      const comma = this.units[this.indexAt(node.end - 1) - 1]!;
      if (node.elements.at(-1) === null) this.ignorable.delete(comma.start);
    } else if (
      node.type === 'Property' &&
      node.key.type === 'Identifier' &&
      !node.computed &&
      !node.shorthand
    ) {
      this.keys.set(node.key.start, JSON.stringify(node.key.name));
    } else if (node.type === 'ExpressionStatement' && node.directive !== undefined) {
      this.keys.set(node.start, `directive ${node.directive}`);
    } else if (node.type === 'Program' || node.type === 'BlockStatement') {
      for (const { type, start } of node.body) {
        if (type === 'EmptyStatement') this.ignorable.add(start);
      }
    }
  }

  /** In place of the parentheses that were written, each expression gets a pair. */
  result(): Unit[] {
    const isIgnorable = ({ start, end }: Unit): boolean => end > start && this.ignorable.has(start);
    const keys = this.units.map(
      ({ key, start, end }) => (end > start && this.keys.get(start)) || key,
    );
    for (const { start, end } of this.expressions) {
      let [first, last] = [this.indexAt(start), this.indexAt(end) - 1];
      while (isIgnorable(this.units[first]!)) first++;
      while (isIgnorable(this.units[last]!) || this.units[last]!.start === this.units[last]!.end) {
        last--;
      }
      keys[first] = `\0${keys[first]!}`;
      keys[last] = `${keys[last]!}\0`;
    }
    return this.units.flatMap((unit, i) => (isIgnorable(unit) ? [] : { ...unit, key: keys[i]! }));
  }

  private dropPair(start: number, end: number): void {
    this.ignorable.add(start).add(end - 1);
  }

  /** Of the first token that ends after this offset. */
  private indexAt(offset: number): number {
    return bisect(this.units, ({ end }) => end > offset);
  }
}

/** The parser tells just which line breaks end a statement. Each stands as the semicolon that it is. */
function parsed(text: string, options: Options): Code {
  const tokens = new Tokens();
  const { units, ignorable } = tokens;
  const program = parse(text, {
    ...options,
    preserveParens: true,
    onToken: (token) => token.type !== tokTypes.eof && units.push(unitOf(token, text)),
    onInsertedSemicolon: (end) => units.push({ key: ';', start: end, end }),
    onTrailingComma: (start) => ignorable.add(start),
  });
  visit(program, (node) => tokens.note(node));
  const written = units
    .filter(({ key, start }) => key !== ',' || !ignorable.has(start))
    .map(({ key }) => key);
  return { noun: 'token', units: tokens.result(), tokens: written };
}

/** Without a grammar, a line break counts wherever a statement could end. */
function tokenised(text: string, options: Options): Code {
  const all = Array.from(tokenizer(text, options), (token) => unitOf(token, text));
  const units = all.flatMap((unit, i) => {
    const previous = all[i - 1];
    const mayEnd = previous && !/^[;,{([]$/.test(previous.key) && !/^[;,})\]]$/.test(unit.key);
    return mayEnd && LINE_BREAK.test(text.slice(previous.end, unit.start))
      ? [{ key: '\n', start: previous.end, end: unit.start }, unit]
      : unit;
  });
  return { noun: 'token', units };
}

export function readScript(text: string, isModule: boolean): Code | undefined {
  const options: Options = { ecmaVersion: 'latest', sourceType: isModule ? 'module' : 'script' };
  for (const read of [parsed, tokenised]) {
    try {
      const code = read(text, options);
      return isNestedTooDeeply(code.tokens ?? code.units.map(({ key }) => key)) ? undefined : code;
    } catch (error) {
      // A long chain such as `1+1+…` is a tree too deep for the stack.
      if ((error as Error).name === 'RangeError') return undefined;
      if ((error as Error).name !== 'SyntaxError') throw error;
    }
  }
  return undefined;
}
