import { analyseZips, type ZipAnalysis } from '../src/assertions/zip';
import { filesOf, ZipInput } from '../src/assertions/zip/entries';
import { describeZips } from '../src/assertions/zip/message';
import { entrySettings } from '../src/assertions/zip/settings';
import { archiveOf, type Files, updatedFiles } from '../src/assertions/zip/stored';
import { byKey } from '../src/base/arrays';
import { FixtureFolder, type Listed } from '../src/node/fixture-folder';
import { resolveFixturePath } from '../src/node/path';
import type { Assertion } from './chain/assertion';
import { FixtureAssertion } from './fixtures/fixture-assertion';
import { StoredFixture } from './fixtures/stored-fixture';
import type { Runner } from './runners';

function textOf(files: Iterable<readonly [string, Uint8Array]>): string {
  return [...files]
    .sort(byKey(([name]) => name))
    .map(([name, bytes]) => `${name}\n${Buffer.from(bytes).toString('latin1')}`)
    .join('\n');
}

export function zipFolderAssertion(
  value: unknown,
  path: unknown,
  runner: Runner,
  hasOptions: boolean,
): Assertion {
  const input = new ZipInput(value, 'received');
  const folder = new FixtureFolder(resolveFixturePath(path, runner.testPath, 'a fixture folder'));
  const stored: Files = folder.listed?.files ?? new Map();
  const fixture = new StoredFixture('folder', folder, runner, (given) => {
    const layers = [...given];
    const settings = entrySettings('xml', layers);
    const received = input.archive(settings);
    const compareWith = (listed: Listed | undefined): ZipAnalysis => {
      const expected = archiveOf(listed?.files ?? stored, layers);
      return analyseZips({ received, expected }, layers, {
        olderFolders: listed?.isOlder ? ['expected'] : [],
      });
    };
    const analysis = compareWith(folder.listed);
    return {
      settings,
      matches: folder.exists && analysis.equivalent,
      describe: folder.exists ? () => describeZips(analysis) : undefined,
      receivedText: () => textOf(filesOf(received)),
      hasComeToMatch: () => compareWith(folder.read()).equivalent,
      prepare() {
        const files = updatedFiles(stored, received, layers);
        return { text: textOf(files), write: () => folder.write(files) };
      },
    };
  });
  return new FixtureAssertion(fixture, runner, hasOptions);
}
