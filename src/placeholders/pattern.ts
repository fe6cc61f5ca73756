// In: a text with placeholders. Out: a pattern that tests received values.
import { getOrCreate } from '../base/maps';
import { splitAtNumbers } from '../base/numbers';
import { EXACT, sameText, type TextRule } from '../base/text-rule';
import { isBlank } from '../tree/whitespace';
import type { Part } from './holes';
import { NO_NUMERAL, type Placeholder } from './placeholder';

const WORD_EDGES = /([ \t\r\n]+)/;

const isLiteral = (part: Part): part is string => typeof part === 'string';
export const isAny = (part: Part | undefined): boolean =>
  typeof part === 'object' && part.isAny === true;
const labelOf = (part: Part): string => (isLiteral(part) ? part : part.label);

/** The places in the text at which the part at `index` can end, if it starts at `start`. */
function* endsOf(
  parts: readonly Part[],
  index: number,
  text: string,
  start: number,
  last: number,
  mayEndAt: (end: number) => boolean,
): Generator<number, void> {
  const [part, next] = [parts[index]!, parts[index + 1]];
  if (isLiteral(part)) {
    if (text.startsWith(part, start)) yield start + part.length;
    return;
  }
  const isBeforeLast = next !== undefined && isLiteral(next) && index === parts.length - 2;
  const only =
    next === undefined ? text.length : isBeforeLast ? text.length - next.length : undefined;
  // Check the fixed end first, which can rule out the placeholder without trying every length.
  if (only === undefined ? part.edges?.mayStartAt(text, start) === false : !mayEndAt(only)) return;
  for (let end = Math.max(start, only ?? start); end <= last; end++) {
    if (next !== undefined && isLiteral(next) && (end = text.indexOf(next, end)) < 0) return;
    if (end - start > (part.maxLength ?? Infinity)) return;
    if (!mayEndAt(end)) continue;
    const piece = text.slice(start, end);
    if (part.matches(piece)) yield end;
    else if (part.forbidden?.test(piece)) return;
  }
}

function matchParts(parts: readonly Part[], text: string): boolean {
  const [only] = parts;
  if (only === undefined) return text === '';
  if (parts.length === 1 && !isLiteral(only)) return only.matches(text);
  const tried = new Set<number>();
  /** If `{{any}}` has failed from one index it fails from every later one, so those are skipped. */
  const anyTriedFrom = parts.map(() => text.length + 1);
  // A stack of our own, with an entry for each part, since one text may hold thousands.
  const stack: Generator<number, void>[] = [];
  const keyOf = (index: number, place: number): number => index * (text.length + 1) + place;
  const ends = new Map<number, boolean>();
  const enter = (index: number, start: number): void => {
    if (tried.has(keyOf(index, start))) return;
    tried.add(keyOf(index, start));
    const part = parts[index]!;
    const edges = isLiteral(part) ? undefined : part.edges;
    const mayEndAt = (end: number): boolean =>
      !edges || (end >= 0 && getOrCreate(ends, keyOf(index, end), () => edges.mayEndAt(text, end)));
    stack.push(endsOf(parts, index, text, start, anyTriedFrom[index]! - 1, mayEndAt));
    if (isAny(parts[index])) anyTriedFrom[index] = Math.min(start, anyTriedFrom[index]!);
  };
  enter(0, 0);
  while (stack.length > 0) {
    const { done, value: end } = stack.at(-1)!.next();
    if (done) stack.pop();
    else if (stack.length < parts.length) enter(stack.length, end);
    else if (end === text.length) return true;
  }
  return false;
}

/** Each piece of a literal that the rule lets vary becomes a placeholder for all that equals it. */
function loosen(part: Part, rule: TextRule): Part[] {
  if (!isLiteral(part)) return [part];
  return (rule.tolerance === undefined ? [part] : splitAtNumbers(part)).map((piece, i) => {
    const varying = {
      label: piece,
      matches: (text: string) => sameText(piece, text, rule),
      identity: piece,
    };
    if (i % 2) return { ...varying, forbidden: NO_NUMERAL };
    // No way of folding text makes a character more than three.
    return rule.fold && piece !== '' ? { ...varying, maxLength: 3 * piece.length } : piece;
  });
}

/** A text or attribute value with placeholders in it. */
export class Pattern {
  private readonly loosened: readonly Part[];

  constructor(
    readonly parts: readonly Part[],
    readonly rule: TextRule = EXACT,
  ) {
    this.loosened = rule === EXACT ? parts : parts.flatMap((part) => loosen(part, rule));
  }

  get label(): string {
    return this.parts.map(labelOf).join('');
  }

  get words(): Pattern[] {
    return this.tokens().filter(({ label }) => !isBlank(label));
  }

  /** The words that no placeholder touches. */
  get literalWords(): string {
    if (this.parts.length === 1 && !this.isLiteral) return '';
    return this.words.flatMap((word) => (word.isLiteral ? word.label : [])).join(' ');
  }

  get isLiteral(): boolean {
    return this.parts.every(isLiteral);
  }

  /** Whether `{{any}}` is the part at this index. */
  hasAnyAt(index: number): boolean {
    return isAny(this.parts.at(index));
  }

  matches(text: string): boolean {
    return matchParts(this.loosened, text);
  }

  /** The pattern for a part of the label, if that has a placeholder. It takes each that starts there. */
  slice(start: number, end = Infinity): Pattern | undefined {
    let offset = 0;
    const parts = this.parts.flatMap((part): Part | [] => {
      const at = offset;
      offset += labelOf(part).length;
      if (!isLiteral(part)) return at >= start && at < end ? part : [];
      return part.slice(Math.max(start - at, 0), Math.max(end - at, 0)) || [];
    });
    return parts.every(isLiteral) ? undefined : new Pattern(parts, this.rule);
  }

  get placeholders(): Placeholder[] {
    return this.parts.filter((part) => typeof part !== 'string');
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
    return tokens.filter((parts) => parts.length > 0).map((parts) => new Pattern(parts, this.rule));
  }
}
