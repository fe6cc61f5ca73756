import { hexOf } from '../../base/characters';
import type { MarkupError } from '../../base/markup-error';
import type { Parent } from '../../tree/nodes';
import { positionAt } from '../../tree/position';
import { wordsStart } from '../../tree/whitespace';
import type { ParseContext } from '../context';
import { errorAt, malformed, pastLimit } from '../errors';
import type { Fault } from './fault';
import { BARE_AMPERSAND, ILLEGAL_CHARACTER, REFERENCE } from './grammar';
import { TEXT_OUTSIDE_ROOT } from './tree-builder';

/** Where the parser stood when it stopped. */
export interface ParserPosition {
  /** The start of the token being read. */
  readonly start: number;
  /** How far the tokenizer had read. */
  readonly reached: number;
  /** The element that was open before the token. */
  readonly open: Parent;
}

export function errorOfFault(context: ParseContext, fault: Fault, offset: number): MarkupError {
  const { source, limits } = context;
  if (!fault.limit) return malformed(source, offset, fault.message);
  if (fault.limit !== 'entityDepth') return pastLimit(source, offset, limits, fault.limit);
  return errorAt('limit', source, offset, 'is past a limit', fault.message);
}

export function illegalCharacter(character: string): string {
  return `the character U+${hexOf(character)} is not allowed`;
}

function describe({ source }: ParseContext, open: Parent): string {
  if (open.type === 'document') return '';
  return `<${open.name}>${source.isDom ? '' : ` from line ${positionAt(source, open.offset).line}`}`;
}

/** saxes reads on from a bare `&` to the next `;`, and so complains far from the cause. */
function bareAmpersandIn(token: string): number | undefined {
  if (/^<[!?]/.test(token)) return undefined;
  for (const match of token.matchAll(REFERENCE)) if (match[1] === undefined) return match.index;
  return undefined;
}

/** Turns a complaint of saxes into the place and the cause that a reader needs. */
export function diagnose(
  context: ParseContext,
  complaint: string,
  at: ParserPosition,
): MarkupError {
  const { source } = context;
  const token = source.text.slice(at.start, at.reached);
  const last = token.slice(-1);
  const error = (cause: string, offset = at.reached - 1): MarkupError =>
    malformed(source, offset, cause);

  const ampersand = bareAmpersandIn(token);
  if (complaint === 'disallowed character.' && ILLEGAL_CHARACTER.test(last)) {
    return error(illegalCharacter(last));
  }
  if (ampersand !== undefined) return error(BARE_AMPERSAND, at.start + ampersand);
  if (complaint === 'disallowed character.' && last === '<') {
    return error('a "<" in an attribute value must be written "&lt;"');
  }
  if (complaint.startsWith('unclosed tag')) {
    return error(`${describe(context, at.open)} is never closed`, at.reached);
  }
  if (complaint === 'unexpected close tag.') {
    return error(`${token} does not close ${describe(context, at.open)}`, at.start);
  }
  if (complaint.startsWith('unmatched closing tag')) {
    return error(`${token} closes nothing`, at.start);
  }
  if (complaint.startsWith('text data outside')) {
    return error(TEXT_OUTSIDE_ROOT, at.start + wordsStart(token));
  }
  return error(complaint.replace(/\.$/, ''));
}
