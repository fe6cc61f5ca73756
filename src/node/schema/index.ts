// In: a document and a schema, as the user gave them. Out: the document's validation errors.
import { Input } from '../../assertions/inputs';
import type { Validated } from '../../assertions/schema/errors';
import { readDocument } from '../../assertions/schema/well-formed';
import { builtin } from '../../base/builtin';
import { bytesOf } from '../../base/bytes';
import { quote, visible } from '../../base/characters';
import { MarkupError } from '../../base/markup-error';
import type { Settings } from '../../options/settings';
import { causeOf, hasFiles, host } from '../file-system';
import { resolveFixturePath } from '../path';
import { askWorker } from './ask-worker';
import type { Problem, Request } from './messages';

const IN_A_BROWSER = 'A browser cannot validate against a schema. Run this test in Node.';

function workerUrl(): string {
  const { createRequire } = builtin('node:module') as typeof import('node:module');
  const { pathToFileURL } = builtin('node:url') as typeof import('node:url');
  const manifest = createRequire(__filename).resolve('markup-matchers/package.json');
  return new URL('dist/schema-worker.mjs', pathToFileURL(manifest).href).href;
}

function schemaError(code: 'usage' | 'parse', message: string): MarkupError {
  return new MarkupError(code, message, { side: 'expected' });
}

function nameOfFile(url: string): string {
  const { path, fileURLToPath } = host();
  return visible(url.startsWith('file:') ? path.relative('.', fileURLToPath(url)) : url);
}

/** The schema is markup, bytes, or a path from `testPath` or else from the working folder. */
function schemaOf(
  schema: unknown,
  settings: Settings,
  testPath: string | undefined,
): Omit<Request, 'document'> {
  const resolve = (given: unknown): string => resolveFixturePath(given, testPath, 'a schema');
  const locations = Object.fromEntries(
    Object.entries(settings.schemaLocations).map(([url, path]) => [url, resolve(path)]),
  );
  const isMarkup =
    typeof schema === 'string' ? /^\s*</.test(schema) : bytesOf(schema) !== undefined;
  if (!isMarkup) return { schema: undefined, path: resolve(schema), locations };
  const { text } = new Input(schema, 'xml', 'expected').reading({
    ...settings,
    encoding: undefined,
  }).source;
  return { schema: text.trimStart(), path: resolve('the schema'), locations };
}

function listed(problems: readonly Problem[]): string {
  const lines = problems.slice(0, 10).map(({ message, file, line }) => {
    const place = [
      file ? nameOfFile(file).replace(/.*[\\/](?=the schema$)/, '') : [],
      line > 0 ? `line ${line}` : [],
    ].flat();
    return `\n  ${place.length > 0 ? `${place.join(', ')}: ` : ''}${visible(message)}`;
  });
  return lines.join('');
}

/** libxml2 takes no whitespace before the declaration, and counts only line feeds as lines. */
function forLibxml(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*<\?xml\s[^>]*>/, (start) => start.replace(/[^\n]/g, ' '));
}

export function validateAgainst(
  received: Input,
  schema: unknown,
  settings: Settings,
  testPath?: string,
): Validated {
  if (!hasFiles()) throw new MarkupError('usage', IN_A_BROWSER);
  const document = readDocument(received, settings);
  const request = schemaOf(schema, settings, testPath);
  const reply = askWorker(workerUrl(), {
    ...request,
    document: forLibxml(document.source.text),
  });
  switch (reply.kind) {
    case 'validated':
      return { document, problems: reply.problems };
    case 'bad-schema':
      throw schemaError(
        'parse',
        `The schema is not valid XML Schema 1.0 or RELAX NG:${listed(reply.problems)}`,
      );
    case 'bad-document':
      throw new MarkupError('parse', `Received cannot be validated:${listed(reply.problems)}`, {
        side: 'received',
      });
    case 'unmapped':
      throw schemaError(
        'usage',
        `The schema refers to ${quote(reply.url, 300)}, and nothing is fetched. Save that file, and give its path under this URL in the option schemaLocations.`,
      );
    case 'unreadable':
      throw schemaError(
        'usage',
        `Cannot read the schema ${visible(host().path.relative('.', reply.path))}: ${causeOf({ message: reply.cause })}.`,
      );
  }
}
