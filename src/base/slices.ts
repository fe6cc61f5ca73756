/** V8 keeps one copy of each property name, and compares such strings by their address. */
export function intern(text: string): string {
  return Object.keys({ __proto__: null, [text]: true })[0]!;
}

const BITS = 12;
const LONGEST = 64;

const recent = new Array<string>(2 ** BITS).fill('');

/** For what a document repeats, such as names and indentation: a slice that is mostly no new string. */
export function sharedSlice(text: string, start: number, end: number): string {
  if (end - start > LONGEST) return text.slice(start, end);
  let hash = 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash + text.charCodeAt(i), 0x9e3779b1);
  const slot = hash >>> (32 - BITS);
  const known = recent[slot]!;
  let length = 0;
  if (known.length === end - start) {
    while (length < known.length && known.charCodeAt(length) === text.charCodeAt(start + length))
      length++;
  }
  return length === end - start && length > 0
    ? known
    : (recent[slot] = intern(text.slice(start, end)));
}
