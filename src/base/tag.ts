/** The built-in kind of a value. Unlike `instanceof` it holds across realms, and Jest makes many. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
