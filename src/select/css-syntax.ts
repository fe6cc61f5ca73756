// css-what reads almost anything as a name, and a selector that finds nothing passes under `.not`.
import { quote } from '../base/characters';

const ESCAPE = String.raw`\\(?:[\da-f]{1,6}\s?|[^])`;
const LETTERS = String.raw`(?:[\w\u0080-\uFFFF-]|${ESCAPE})+`;
const NAME = String.raw`(?!-?\d|-(?![\w\u0080-\uFFFF\\-]))${LETTERS}`;
const PREFIX = String.raw`(?:(?:${NAME}|\*)?\|(?![=|]))?`;
const STRING = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'`;
const VALUE = String.raw`(?:${STRING}|(?:\\[^]|[^\]\s"'\\])+)`;

const sticky = (source: string): RegExp => new RegExp(source, 'iy');
const TYPE = sticky(String.raw`${PREFIX}(?:${NAME}|\*)`);
const QUALIFIER = sticky(
  String.raw`[.#]${LETTERS}|\[\s*${PREFIX}${NAME}\s*(?:[~|^$*!]?=\s*${VALUE}\s*[is]?\s*)?\]`,
);
const PSEUDO = sticky(`::?${NAME}`);
const COMBINATOR = sticky(String.raw`\s*[>+~,]\s*|\s+`);
/** The start of an argument that is a selector itself. */
const NESTED = sticky(
  String.raw`(?<=:(?:has|is|matches|not|where))\(|(?<=:nth-(?:last-)?child)\([^()]*?\sof\s`,
);
const ARGUMENT = sticky(String.raw`\((?:${STRING}|\([^()]*\)|[^()])*\)`);

/** The index of the first character that CSS does not allow where it stands, if any. */
function firstFault(selector: string): number | undefined {
  let [at, depth, mayHaveType] = [0, 0, true];
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const isFound = pattern.test(selector);
    if (isFound) at = pattern.lastIndex;
    return isFound;
  };
  while (at < selector.length) {
    if (take(COMBINATOR)) mayHaveType = true;
    else if ((mayHaveType && take(TYPE)) || take(QUALIFIER)) mayHaveType = false;
    else if (take(PSEUDO)) {
      mayHaveType = take(NESTED);
      if (mayHaveType) depth++;
      else take(ARGUMENT);
    } else if (selector[at] === ')' && depth-- > 0) [at, mayHaveType] = [at + 1, false];
    else return at;
  }
  return undefined;
}

/** Throws, with the cause, unless the selector has the grammar of CSS. */
export function checkCssSyntax(selector: string, written: string): void {
  const at = firstFault(selector);
  if (at === undefined) return;
  const looksLikeXPath = /\/|@|\[\s*\d|\[[^\]]*\(|^\.\.?$/.test(
    selector.replace(/"[^"]*"|'[^']*'/g, ''),
  );
  const advice = looksLikeXPath
    ? ` An XPath starts with a slash: did you mean ${quote(`//${written.trim()}`, 200)}?`
    : '';
  throw new Error(`${quote(selector.slice(at), 20)} is not CSS.${advice}`);
}
