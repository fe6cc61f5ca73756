// Finds the user's call of a matcher or modifier in its source file, from the stack.

import { tagOf } from '../../src/base/tag';
import { withoutVitePrefix } from '../../src/node/path';
import { type CallShape, shapeOfCall } from '../../src/snapshots/call-shape';
import { offsetAt, sourceAt } from './source';
import { type Callee, type Frame, framesAbove, framesOf, isPlaceCertain } from './stack';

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

function isUserFrame(frame: string): boolean {
  const inHome = HOME === undefined ? undefined : frame.split(HOME)[1];
  return (
    !RUNNER_FRAME.test(frame) &&
    !OWN_FRAME.test(frame) &&
    !/^(?:dist|matchers|src)[\\/]/.test(inHome ?? '')
  );
}

function callerFrame(from: Callee | Error): Frame | undefined {
  const frames = typeof from === 'function' ? framesAbove(from, 3 * FRAMES) : framesOf(from);
  return frames.find(({ text }) => isUserFrame(text) && !NODE_FRAME.test(text));
}

/** Makes the stack of an error start at the line that called `callee`, or the runner that did. */
export function startAtCaller<T>(error: T, callee: Callee): T {
  if (tagOf(error) !== 'Error') return error;
  const frames = framesAbove(callee, FRAMES + Error.stackTraceLimit).map(({ text }) => text);
  const first = frames.findIndex(isUserFrame);
  // After an `await`, the runner knows the user's line better than the stack does.
  if (first < 0 || NODE_FRAME.test(frames[first]!)) return error;
  const { name, message } = error as Error;
  return Object.assign(error as T & Error, {
    stack: [`${name}: ${message}`, ...frames.slice(first)].join('\n'),
  });
}

export function isInWaitFor(): boolean {
  return framesAbove(isInWaitFor, 5 * FRAMES).some(({ text }) => WAITING_FRAME.test(text));
}

/** Bun tells a matcher nothing of asymmetric use, but its stack names the matcher that compares. */
export function isInEqualityMatcherOfBun(): boolean {
  const [first] = framesAbove(isInEqualityMatcherOfBun, FRAMES).filter(({ text }) =>
    /^\s+at to\w+ \(unknown\)/.test(text),
  );
  return /at to(?:\w*Equal|MatchObject|HaveProperty|Have\w+With|Contain\w*Values?) /.test(
    first?.text ?? '',
  );
}

/** In `at name (path:1:2)` both the name and the path may hold " (", so each split is a guess. */
function pathsIn(place: string, isBracketed: boolean): string[] {
  if (!isBracketed) return [place];
  return [...place.matchAll(/ \(/g)].map(({ index }) => place.slice(index + 2));
}

/** Where the name of a call starts, for the place that a stack gives. */
function offsetOfCall(source: string, line: number, column: number, step: string): number {
  const at = offsetAt(source, line, column);
  // The place of `step?.()` is its parenthesis.
  const name = new RegExp(`${step}\\??\\.?$`).exec(
    source.slice(Math.max(0, at - step.length - 2), at),
  );
  if (name) return at - name[0].length;
  // A source map may point at the dot before a name, or at the `)` before `.resolves`. Some count a byte order mark.
  const lead = /\)?\s*\.?\s*re(?:solves|jects)\s*\.\s*|\??\.|\s|/y;
  lead.lastIndex = at;
  return lead.test(source) ? lead.lastIndex : at;
}

/** The usual reason why a call is not where the stack says. */
export const SOURCE_MAPS_ADVICE =
  'If the test is compiled, turn on source maps: for ts-jest, set "sourceMap": true in tsconfig.json';

export interface CallSite extends CallShape {
  /** A path, or the URL of a file or of a script in a browser. */
  readonly path: string;
  readonly source: string;
  /** Of the name of the call, from which the offsets of its shape count. */
  readonly offset: number;
  /** False if the code was compiled without a source map, so that this may be another call of the same name. */
  readonly isCertain: boolean;
}

/**
 * The call of `step` in the user's source, if that can be read and has it where the stack says.
 * The stack is that above a function, or that of an error.
 */
export function callSiteOf(step: string, from: Callee | Error): CallSite | undefined {
  const frame = callerFrame(from);
  const [, place, line, column, bracket] =
    /^\s+at (?:async )?(.+):(\d+):(\d+)(\)?)$/.exec(frame?.text ?? '') ?? [];
  if (!frame || !place) return undefined;
  for (const path of pathsIn(place, bracket === ')').map(withoutVitePrefix)) {
    const source = sourceAt(path);
    if (source === undefined) continue;
    const siteAt = (offset: number): CallSite | undefined => {
      const shape = shapeOfCall(source.slice(offset), step, path);
      return shape && { ...shape, path, source, offset, isCertain: isPlaceCertain(frame) };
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
