// Shows both sides of each comparison in an XPath that gives false, such as `sum(//a) = //t`.

import { quote } from '../../base/characters';
import { count } from '../../base/wording';
import type { Selected } from '../../select';
import { textOf } from '../../tree/nodes';
import type { Selection } from '.';

const STRING_OR_BRACKET = /"[^"]*"|'[^']*'|[[\]()]/.source;

/** As in 0.30000000000000004. */
const ROUNDING_ERROR = /\.\d*(?:0{6}|9{6})\d{1,4}$/;

/** The parts between the operators that stand outside all brackets and strings. */
function splitAt(expression: string, operator: RegExp): string[] {
  const tokens = expression.matchAll(new RegExp(`${STRING_OR_BRACKET}|(${operator.source})`, 'g'));
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, 1: isOperator, index } of tokens) {
    depth += Number(token === '(' || token === '[') - Number(token === ')' || token === ']');
    if (!isOperator || depth > 0) continue;
    parts.push(expression.slice(start, index).trim());
    start = index + token.length;
  }
  return [...parts, expression.slice(start).trim()];
}

function describeNodes(nodes: readonly Selected[]): string {
  const texts = nodes
    .slice(0, 5)
    .map((node) => quote('value' in node ? node.value : textOf(node), 40));
  const more = nodes.length > texts.length ? ', …' : '';
  return nodes.length === 0
    ? 'finds nothing'
    : `finds ${count(nodes.length, 'node')}: ${texts.join(', ')}${more}`;
}

export function operandLines({ selector, selections, document }: Selection): string[] {
  const operands = splitAt(selector, /(?<=[\s)\]])(?:and|or)(?=[\s(])/)
    .map((part) => splitAt(part, /[!<>]?=|[<>]/))
    .filter((sides) => sides.length > 1)
    .flat()
    .filter((operand) => !/^(?:-?[\d.]+|"[^"]*"|'[^']*')$/.test(operand));
  const results = [...new Set(operands)].map(
    (operand) =>
      [operand, selections.evaluate(`(${operand.replace(/^@/, '//@')})`, document)] as const,
  );
  const lines = results.map(([operand, result]) =>
    typeof result === 'object'
      ? `${quote(operand, 200)} ${describeNodes(result)}`
      : `${quote(operand, 200)} gives ${typeof result === 'string' ? quote(result) : result}`,
  );
  const hasRoundingError = results.some(
    ([, result]) => typeof result === 'number' && ROUNDING_ERROR.test(String(result)),
  );
  const advice = 'XPath 1.0 counts in floating point. Compare money in cents: round(… * 100).';
  return [...lines, ...(hasRoundingError ? [advice] : [])];
}
