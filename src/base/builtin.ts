/** One of Node's modules, past any mock of it. A browser has none. */
export function builtin(name: string): unknown {
  const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  return (
    node?.getBuiltinModule?.(name) ??
    (typeof module === 'object' ? module.require(name) : undefined)
  );
}
