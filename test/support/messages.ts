import { stripVTControlCharacters } from 'node:util';

/** What a user gets who copies the fixture from a terminal, indented by Jest, into backticks. */
export function pastedFixture(message: string): string {
  if (message.includes('as a fixture, is the empty string')) return '';
  const printed = /, as a fixture:\n\n([^]*)$/.exec(message)![1];
  return new Function(`return \`${printed.replaceAll('\n', '\n    ')}\``)();
}

export function thrownBy(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export function messageOf(action: () => unknown): string {
  return stripVTControlCharacters(thrownBy(action).message);
}

const plain = (text: string) => text;

/** A runner's colours, turned off. */
export const utils = {
  EXPECTED_COLOR: plain,
  RECEIVED_COLOR: plain,
  DIM_COLOR: plain,
  INVERTED_COLOR: plain,
};
