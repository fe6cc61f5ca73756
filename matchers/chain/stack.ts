// Reads a V8 stack trace, and tells whether its lines and columns are those of the files on disk.
import { builtin } from '../../src/base/builtin';
import { getOrCreate } from '../../src/base/maps';
import { offsetAt, sourceAt } from './source';

export interface Frame {
  /** As in `    at name (path:1:2)`, after any source map. */
  readonly text: string;
  /** The place in the code that runs. Absent if the runner maps no stacks, or has read this one. */
  readonly site: NodeJS.CallSite | undefined;
}

interface StackHolder {
  readonly stack?: unknown;
}

type Formatter = (error: Error, sites: NodeJS.CallSite[]) => unknown;

const errors = Error as { prepareStackTrace?: Formatter };

/** What Node formats stacks with. Jest 30 sets it outside the sandbox in which tests run. */
function currentFormatter(): Formatter | undefined {
  const vm = builtin('node:vm') as Partial<typeof import('node:vm')> | undefined;
  return (
    errors.prepareStackTrace ??
    (vm?.runInThisContext?.('Error') as typeof errors | undefined)?.prepareStackTrace
  );
}

// V8 formats a stack only once, so its call sites can be had only at the first reading.
const framesByHolder = new WeakMap<StackHolder, Frame[]>();

export function framesOf(holder: StackHolder): Frame[] {
  return getOrCreate(framesByHolder, holder, () => {
    const [own, format] = [errors.prepareStackTrace, currentFormatter()];
    let sites: NodeJS.CallSite[] = [];
    if (format) errors.prepareStackTrace = (error, all) => format(error, (sites = all));
    try {
      const lines = String(holder.stack)
        .split('\n')
        .filter((line) => /^\s+at /.test(line));
      return lines.map((text, i) => ({
        text,
        site: sites.length === lines.length ? sites[i] : undefined,
      }));
    } finally {
      if (format) errors.prepareStackTrace = own;
    }
  });
}

export type Callee = (...args: never[]) => unknown;

export function framesAbove(callee: Callee, count: number): Frame[] {
  const holder = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = count;
  // Older browsers lack it.
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(holder, callee);
  Error.stackTraceLimit = limit;
  return framesOf(holder);
}

const FAR_COLUMN = 999_999_937;

/** A source map moves a column far past the end of a line back into it. Without one it stays. */
function hasSourceMap(site: NodeJS.CallSite): boolean {
  const changed: Record<PropertyKey, unknown> = {
    __proto__: null,
    getColumnNumber: () => FAR_COLUMN,
    toString: () => String(FAR_COLUMN),
  };
  const probe = new Proxy(site, {
    get(target, name) {
      const member: unknown = changed[name] ?? Reflect.get(target, name);
      return typeof member === 'function' ? (member.bind(target) as unknown) : member;
    },
  });
  // Some formatters take the length of Node's module wrapper off the column, so its last digits may change.
  const stack = String(currentFormatter()?.(new Error(), [probe]));
  return !stack.includes(String(FAR_COLUMN).slice(0, -3));
}

/** How many more characters come before the call in the code that runs than in its file. */
function surplusBefore(site: NodeJS.CallSite, keepsBom = false): number {
  const written = sourceAt(site.getFileName() ?? '') ?? '';
  const source = keepsBom ? written : written.replace(/^\uFEFF/, '');
  return site.getPosition() - offsetAt(source, site.getLineNumber()!, site.getColumnNumber()!);
}

/** Jest 29 puts the same wrapper before every module, ours included. */
function wrapperLength(): number | undefined {
  const site = framesAbove(framesAbove, 1)[0]?.site;
  return site && surplusBefore(site);
}

/**
 * Whether a frame gives the true place in its file: a source map has put it there, or the file runs
 * as it is. Code that is compiled without a map has other lines, which may hold a similar call.
 */
export function isPlaceCertain({ site }: Frame): boolean {
  if (!site || hasSourceMap(site)) return true;
  return [false, true].some((keepsBom) => {
    const surplus = surplusBefore(site, keepsBom);
    return surplus === 0 || surplus === wrapperLength();
  });
}
