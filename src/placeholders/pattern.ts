import { isNumber, isWithin, splitAtNumbers } from '../base/numbers';
import { commonSubsequence } from '../base/sequences';
import { isBlank } from '../tree/whitespace';
import type { Part } from './holes';
import { escapeBraces } from './placeholder';

const WORD_EDGES = /([ \t\r\n]+)/;

const isLiteral = (part: Part): part is string => typeof part === 'string';
const labelOf = (part: Part): string => (isLiteral(part) ? part : part.label);

function matchParts(parts: readonly Part[], text: string): boolean {
  const [only] = parts;
  if (parts.length === 1 && !isLiteral(only!)) return only!.matches(text);
  const known = new Map<number, boolean>();
  /** Once `{{any}}` has failed from a place, it would from every later one. */
  const hopelessFrom = parts.map(() => Infinity);
  const matchesFrom = (index: number, start: number): boolean => {
    const key = index * (text.length + 1) + start;
    if (!known.has(key)) known.set(key, tryFrom(index, start));
    return known.get(key)!;
  };
  const tryFrom = (index: number, start: number): boolean => {
    const part = parts[index];
    const next = parts[index + 1];
    if (part === undefined) return start === text.length;
    if (isLiteral(part)) {
      return text.startsWith(part, start) && matchesFrom(index + 1, start + part.length);
    }
    if (next === undefined) return part.matches(text.slice(start));
    const last = Math.min(text.length, hopelessFrom[index]! - 1);
    const isBeforeLast = isLiteral(next) && index === parts.length - 2;
    for (
      let end = isBeforeLast ? Math.max(start, text.length - next.length) : start;
      end <= last;
      end++
    ) {
      if (isLiteral(next) && (end = text.indexOf(next, end)) < 0) break;
      if (matchesFrom(index + 1, end) && part.matches(text.slice(start, end))) return true;
    }
    if (part.isAny) hopelessFrom[index] = Math.min(start, last + 1);
    return false;
  };
  return tryFrom(0, 0);
}

function withTolerance(part: Part, tolerance: number): Part[] {
  if (!isLiteral(part)) return [part];
  return splitAtNumbers(part).map((piece, i) => {
    const matches = (text: string): boolean => isNumber(text) && isWithin(piece, text, tolerance);
    return i % 2 ? { label: piece, matches, identity: piece } : piece;
  });
}

/** A text or attribute value with placeholders in it. */
export class Pattern {
  private readonly loosened: readonly Part[];

  constructor(
    readonly parts: readonly Part[],
    private readonly tolerance?: number,
  ) {
    this.loosened =
      tolerance === undefined ? parts : parts.flatMap((part) => withTolerance(part, tolerance));
  }

  get label(): string {
    return this.parts.map(labelOf).join('');
  }

  get words(): Pattern[] {
    return this.tokens().filter(({ label }) => !isBlank(label));
  }

  /** The whole words that stand clear of every placeholder. */
  get literalWords(): string {
    if (this.parts.length === 1 && !this.isLiteral) return '';
    return this.words.flatMap((word) => (word.isLiteral ? word.label : [])).join(' ');
  }

  get isLiteral(): boolean {
    return this.parts.every(isLiteral);
  }

  /** Whether `{{any}}` is the part at this index. */
  hasAnyAt(index: number): boolean {
    const part = this.parts.at(index);
    return typeof part === 'object' && part.isAny === true;
  }

  matches(text: string): boolean {
    return matchParts(this.loosened, text);
  }

  /** The text for a fixture, with every `{{…}}` of this pattern that still matches its place. */
  keepIn(text: string, matchesAll = this.matches(text)): string {
    if (this.isPrintable && matchesAll) return this.printed;
    const tokens = this.tokens();
    const pieces = text.split(WORD_EDGES).filter((piece) => piece !== '');
    const spelt = pieces.map(escapeBraces);
    const fits = (token: Pattern, piece: string): boolean =>
      isBlank(token.label) === isBlank(piece) && token.matches(piece);
    for (const [i, j] of commonSubsequence(tokens, pieces, fits)) {
      const token = tokens[i]!;
      if (token.isPrintable && !token.isLiteral) spelt[j] = token.printed;
    }
    return spelt.join('');
  }

  private get isPrintable(): boolean {
    return this.parts.every((part) => isLiteral(part) || part.isInline);
  }

  private get printed(): string {
    return this.parts.map((part) => (isLiteral(part) ? escapeBraces(part) : part.label)).join('');
  }

  /** The words and the gaps between them, each as a pattern. */
  private tokens(): Pattern[] {
    const tokens: Part[][] = [[]];
    for (const part of this.parts) {
      const pieces = isLiteral(part) ? part.split(WORD_EDGES) : [part];
      pieces.forEach((piece, i) => {
        if (i % 2) tokens.push([piece], []);
        else if (piece !== '') tokens.at(-1)!.push(piece);
      });
    }
    return tokens
      .filter((parts) => parts.length > 0)
      .map((parts) => new Pattern(parts, this.tolerance));
  }
}
