import { Input } from '../src/assertions/inputs';
import { loadReporter } from '../src/assertions/load-reporter';
import { FixtureFile } from '../src/node/fixture-file';
import { resolveFixturePath } from '../src/node/path';
import { settingsOfFixture } from '../src/assertions/stored/analyse';
import type { Format } from '../src/tree/nodes';
import type { Assertion } from './chain/assertion';
import { FixtureAssertion } from './fixtures/fixture-assertion';
import { StoredFixture } from './fixtures/stored-fixture';
import type { Runner } from './runners';

export function fileAssertion(
  format: Format,
  value: unknown,
  path: unknown,
  runner: Runner,
  hasOptions: boolean,
): Assertion {
  const received = new Input(value, format, 'received');
  const file = new FixtureFile(resolveFixturePath(path, runner.testPath), received);
  const fixture = new StoredFixture('file', file, runner, (layers) => {
    const settings = settingsOfFixture(format, layers);
    const analysis = file.exists ? file.analyse(settings) : undefined;
    // With nothing to compare, broken input is still an error.
    if (!analysis) received.document(settings);
    return {
      settings,
      matches: analysis?.equivalent ?? false,
      describe: analysis && (() => loadReporter().describeComparison(analysis)),
      receivedText: () => received.reading(settings).source.text,
      hasComeToMatch: () => file.hasComeToMatch(settings),
      prepare() {
        const bytes = file.bytesFor(settings, analysis);
        return { text: bytes.toString('latin1'), write: () => file.write(bytes) };
      },
    };
  });
  return new FixtureAssertion(fixture, runner, hasOptions);
}
