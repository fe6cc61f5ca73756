import { escapeCharacter, INVISIBLE } from '../base/characters';

/**
 * One line of a fixture for a template literal. A line feed in it counts, and is escaped because
 * runners indent every line of a message.
 */
export function forTemplateLiteral(line: string, isFirst: boolean): string {
  // Only lines that the printer indented start with layout. A space at the very start counts.
  const indent = isFirst ? '' : /^[ \t]*/.exec(line)![0];
  const content = line
    .slice(indent.length)
    .replace(/[\\`]|\$\{/g, '\\$&')
    .replace(INVISIBLE, escapeCharacter)
    .replace(/^ | $/g, escapeCharacter)
    // Jest takes a line that starts with "at " for the start of the stack.
    .replace(/^a(?=t(?: |$))/, escapeCharacter);
  return indent + content;
}
