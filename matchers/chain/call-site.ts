import { tagOf } from '../../src/base/tag';
import type { CallShape } from './call-shape';
import { sourceAt } from './source';
import { loadChainFailure } from '../../src/load';

const RUNNER_FRAME =
  /node_modules[\\/](?:expect|@jest|\.vite|vitest|@vitest|chai|playwright(?:-core)?)[\\/]|\((?:unknown|native|<anonymous>)[\d:]*\)$/;
const OWN_FRAME = /markup-matchers[\\/]dist[\\/]/;
const NODE_FRAME = /[ (]node:/;
const FRAMES = 10;

/** The loop of `waitFor`, in Testing Library and in Vitest. */
const WAITING_FRAME = /^\s+at (?:\S+\.)?checkCallback .*node_modules/;

/** The package's folder, which has another name where it is linked or aliased. A browser has none. */
const HOME =
  typeof __dirname === 'string'
    ? /^(.*[\\/])(?:dist|matchers.chain)$/.exec(__dirname)?.[1]
    : undefined;

function isUsers(frame: string): boolean {
  const inHome = HOME === undefined ? undefined : frame.split(HOME)[1];
  return (
    !RUNNER_FRAME.test(frame) &&
    !OWN_FRAME.test(frame) &&
    !/^(?:dist|matchers|src)[\\/]/.test(inHome ?? '')
  );
}

export type Callee = (...args: never[]) => unknown;

/** The frames above `callee`, as the source maps give them. */
function framesAbove(callee: Callee, count: number): string[] {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = count;
  // Older browsers lack it.
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(holder, callee);
  Error.stackTraceLimit = limit;
  return framesOf(holder);
}

function framesOf({ stack }: { stack?: unknown }): string[] {
  return String(stack)
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
}

function callerFrame(from: Callee | Error): string | undefined {
  const frames = typeof from === 'function' ? framesAbove(from, 3 * FRAMES) : framesOf(from);
  return frames.find((line) => isUsers(line) && !NODE_FRAME.test(line));
}

/** Makes the stack of an error start at the line that called `callee`, or the runner that did. */
export function startAtCaller(error: unknown, callee: Callee): unknown {
  if (tagOf(error) !== 'Error') return error;
  const frames = framesAbove(callee, FRAMES + Error.stackTraceLimit);
  const first = frames.findIndex(isUsers);
  // After an `await`, the runner knows the user's line better than the stack does.
  if (first < 0 || NODE_FRAME.test(frames[first]!)) return error;
  const { name, message } = error as Error;
  return Object.assign(error as Error, {
    stack: [`${name}: ${message}`, ...frames.slice(first)].join('\n'),
  });
}

export function isInWaitFor(): boolean {
  return framesAbove(isInWaitFor, 5 * FRAMES).some((line) => WAITING_FRAME.test(line));
}

/** In `at name (path:1:2)` both the name and the path may hold " (", so each split is a guess. */
function pathsIn(place: string, isBracketed: boolean): string[] {
  if (!isBracketed) return [place];
  return [...place.matchAll(/ \(/g)].map(({ index }) => place.slice(index + 2));
}

/** Where the name of a call starts, for the place that a stack gives. */
function offsetOfCall(source: string, line: number, column: number, step: string): number {
  const lineEnd = /\r\n|[\r\n\u2028\u2029]/g;
  for (let n = 1; n < line; n++) if (!lineEnd.test(source)) return source.length;
  const at = lineEnd.lastIndex + column - 1;
  // The place of `step?.()` is its parenthesis.
  const name = new RegExp(`${step}\\??\\.?$`).exec(
    source.slice(Math.max(0, at - step.length - 2), at),
  );
  if (name) return at - name[0].length;
  // Some source maps point at the dot before a name, and some count a byte order mark.
  const lead = /(?:\??\.|\s)?(?:re(?:solves|jects)\s*\.\s*)?/y;
  lead.lastIndex = at;
  return lead.test(source) ? lead.lastIndex : at;
}

export interface CallSite extends CallShape {
  /** A path, or the URL of a file or of a script in a browser. */
  readonly path: string;
  readonly source: string;
  /** Of the name of the call, from which the offsets of its shape count. */
  readonly offset: number;
}

/**
 * The call of `step` in the user's source, if that can be read and has it where the stack says.
 * The stack is that above a function, or that of an error.
 */
export function callSiteOf(step: string, from: Callee | Error): CallSite | undefined {
  const frame = /^\s+at (?:async )?(.+):(\d+):(\d+)(\)?)$/.exec(callerFrame(from) ?? '');
  if (!frame) return undefined;
  const [, place, line, column, bracket] = frame;
  for (const path of pathsIn(place!, bracket === ')')) {
    const source = sourceAt(path);
    if (source === undefined) continue;
    const siteAt = (offset: number): CallSite | undefined => {
      const shape = loadChainFailure().shapeOfCall(source.slice(offset), step, path);
      return shape && { ...shape, path, source, offset };
    };
    const at = offsetOfCall(source, Number(line), Number(column), step);
    // Babel maps a call that is the body of an arrow function to its end.
    const endingThere = (): CallSite | undefined => {
      const site = siteAt(Math.max(source.lastIndexOf(step, at), 0));
      return site && site.offset + site.end === at ? site : undefined;
    };
    return siteAt(at) ?? endingThere();
  }
  return undefined;
}
