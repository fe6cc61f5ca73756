import { getOrCreate } from '../src/base/maps';
import { versionOf } from '../src/fixtures/file-system';
import type { Format } from '../src/tree/nodes';
import { callSiteOf } from './chain/call-site';
import { isVitest, type Runner } from './runner';
import { Tally } from './tally';

interface Request {
  readonly fixture: () => string;
  readonly format: Format;
  readonly exists: boolean;
  readonly hasOptions: boolean;
}

/** For each run of a test file, what each call has been given. */
const written = new WeakMap<object, Map<string, string>>();

/** Jest 29 refuses to write anything if the project has Prettier 3. Without Prettier it writes well enough. */
function spareOldJest(runner: Runner): void {
  const state = runner.snapshotState!;
  if ('testFailing' in runner || !state._prettierPath || !runner.testPath) return;
  if (parseInt(versionOf(state._prettierPath, runner.testPath) ?? '') >= 3) {
    state._prettierPath = null;
  }
}

function writeInJest(runner: Runner, text: string, exists: boolean): void {
  spareOldJest(runner);
  // Jest's public way would put the text in quotes, as the string that it is.
  runner.snapshotState!._addSnapshot!('', text.includes('\n') ? `\n${text}\n` : text, {
    isInline: true,
    error: runner.error ?? new Error(),
    testIdentity: runner.currentTestIdentity?.(),
  });
  new Tally(runner, 'inline').count(exists ? 'updated' : 'added');
}

/** Hands the fixture to the runner, which writes the test file at the end. Returns why not, if it does not. */
export function writeInline(
  runner: Runner,
  { fixture, format, exists, hasOptions }: Request,
): string | undefined {
  const isAsymmetric = isVitest(runner)
    ? !runner.assertion && runner.writeInline
    : runner.promise === undefined;
  if (isAsymmetric) return 'an asymmetric matcher has no place for it';
  if (isVitest(runner) && !runner.writeInline) {
    return 'that takes markup-matchers/vitest and Vitest 4.1.3 or later. Paste it in, or use a fixture file';
  }
  const site = callSiteOf(format === 'xml' ? 'toMatchInlineXml' : 'toMatchInlineHtml', writeInline);
  if (site?.next) {
    return `an inline fixture takes options and no modifiers, such as .${site.next}()`;
  }
  if (isVitest(runner) && hasOptions && site && !site.startsWithObject) {
    return 'Vitest can write it only after options in braces, as in { ...options }';
  }

  const text = fixture();
  const calls = getOrCreate(written, runner.snapshotState!, () => new Map<string, string>());
  const earlier = site && calls.get(site.place);
  if (earlier !== undefined) {
    return earlier === text
      ? undefined
      : 'this call ran before with other content. Use a fixture file for each case';
  }
  if (site) calls.set(site.place, text);
  if (runner.writeInline) runner.writeInline(text, exists);
  else writeInJest(runner, text, exists);
  return undefined;
}
