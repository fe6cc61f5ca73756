// The lines and the indentation that an inline fixture has around it in a test file.

/** A fixture on lines of its own: its text, the indentation of its first line, and that of its end. */
export const BLOCK = /^\n(([ \t]*)[^]*)\n([ \t]*)$/;

export function dedent(fixture: string): string {
  const [, body, indent] = BLOCK.exec(fixture) ?? [];
  if (body === undefined) return fixture;
  const lines = body.split('\n');
  const isIndented = lines.every((line) => line === '' || line.startsWith(indent!));
  return isIndented ? lines.map((line) => line.slice(indent!.length)).join('\n') : body;
}
