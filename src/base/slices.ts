// Shares one copy of the strings that a document repeats, which saves memory and speeds up comparing them.

/** V8 keeps one copy of each property name, and compares such strings by their address. */
export function intern(text: string): string {
  return Object.keys({ __proto__: null, [text]: true })[0]!;
}

const BITS = 12;
const LONGEST = 64;

const recent = new Array<string>(2 ** BITS).fill('');
const misses = new Uint8Array(2 ** BITS);

/** For what a document repeats, such as names and indentation: a slice that is mostly the same string as last time. */
export function sharedSlice(text: string, start: number, end: number): string {
  const slice = text.slice(start, end);
  const { length } = slice;
  if (length < 2 || length > LONGEST) return slice;
  const sample =
    (length << 24) ^
    (slice.charCodeAt(0) << 17) ^
    (slice.charCodeAt(length >> 1) << 11) ^
    (slice.charCodeAt(length - 2) << 6) ^
    slice.charCodeAt(length - 1);
  const slot = Math.imul(sample, 0x9e3779b1) >>> (32 - BITS);
  if (recent[slot] === slice) return recent[slot];
  // Replace the cached string only now and then, or two names with one slot would be interned at every use.
  return ++misses[slot]! % 8 === 1 ? (recent[slot] = intern(slice)) : slice;
}
