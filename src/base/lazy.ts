/** Runs `create` on the first call and remembers its result. */
export function lazy<T>(create: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: create() }).value;
}
