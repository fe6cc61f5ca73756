/** Runs `create` on the first call and remembers its result. */
/* @__NO_SIDE_EFFECTS__ */
export function lazy<T>(create: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: create() }).value;
}
