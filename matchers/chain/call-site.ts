import { lazy } from '../../src/base/lazy';
import { host, readBytes } from '../../src/files/file-system';

const tokenizer = lazy(() => require('./next-call') as typeof import('./next-call'));

const RUNNER_FRAME = /node_modules[\\/](?:expect|@jest|vitest|@vitest|chai)[\\/]/;
const FRAMES = 10;

export type Callee = (...args: never[]) => unknown;

/** The first frame above `callee` that is not the runner's, as the source maps give it. */
function callerFrame(callee: Callee): string | undefined {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = FRAMES;
  Error.captureStackTrace(holder, callee);
  Error.stackTraceLimit = limit;
  return String(holder.stack)
    .split('\n')
    .find((line) => /^\s+at /.test(line) && !RUNNER_FRAME.test(line));
}

/** In `at name (path:1:2)` both the name and the path may hold " (", so each split is a guess. */
function pathsIn(place: string, isBracketed: boolean): string[] {
  if (!isBracketed) return [place];
  return [...place.matchAll(/ \(/g)].map(({ index }) => place.slice(index + 2));
}

function read(path: string): string | undefined {
  try {
    return readBytes(path.startsWith('file:') ? host().fileURLToPath(path) : path).toString();
  } catch {
    return undefined;
  }
}

function sourceFrom(source: string, line: number, column: number): string {
  const lineEnd = /\r\n|[\r\n\u2028\u2029]/g;
  for (let n = 1; n < line; n++) if (!lineEnd.test(source)) return '';
  // Some source maps point at the dot before a name, and some count a byte order mark.
  return source.slice(lineEnd.lastIndex + column - 1).replace(/^[\s.]/, '');
}

/**
 * The method that the user's source calls on the result of `step`: the empty string if none, and
 * nothing if the source cannot be read or does not have that step where the stack says.
 */
export function methodAfter(step: string, callee: Callee): string | undefined {
  const frame = /^\s+at (?:async )?(.+):(\d+):(\d+)(\)?)$/.exec(callerFrame(callee) ?? '');
  if (!frame) return undefined;
  const [, place, line, column, bracket] = frame;
  for (const path of pathsIn(place!, bracket === ')')) {
    const source = read(path);
    if (source === undefined) continue;
    const mayHoldJsx = !/\.[cm]?ts$/.test(path);
    return tokenizer().nextCall(sourceFrom(source, Number(line), Number(column)), step, mayHoldJsx);
  }
  return undefined;
}
