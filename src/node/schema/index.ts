// In: a document and a schema, as the user gave them. Out: the document's validation errors.
import { Input } from '../../assertions/inputs';
import { partOf } from '../../assertions/parts';
import type { Validated } from '../../assertions/schema/errors';
import { partsToValidate } from '../../assertions/schema/parts';
import { readDocument } from '../../assertions/schema/well-formed';
import { builtin } from '../../base/builtin';
import { bytesOf } from '../../base/bytes';
import { quote, visible } from '../../base/characters';
import { MarkupError } from '../../base/markup-error';
import type { Settings } from '../../options/settings';
import type { Element } from '../../tree/nodes';
import { withLineFeeds } from '../../tree/whitespace';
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

/** libxml2 gets each text as UTF-8, whatever that declares, and counts only line feeds as lines. */
function forLibxml(text: string): string {
  return withLineFeeds(text).replace(/^\s*<\?xml\s[^>]*>/, (start) => start.replace(/[^\n]/g, ' '));
}

/** Each schema is markup, bytes, or a path from `testPath` or else from the working folder. */
function schemasOf(
  given: unknown,
  settings: Settings,
  testPath: string | undefined,
): Omit<Request, 'documents'> {
  const resolve = (path: unknown): string => resolveFixturePath(path, testPath, 'a schema');
  const locations = Object.fromEntries(
    Object.entries(settings.schemaLocations).map(([url, path]) => [url, resolve(path)]),
  );
  const list: readonly unknown[] = Array.isArray(given) ? given : [given];
  if (list.length === 0) throw schemaError('usage', 'The list of schemas is empty.');
  const schemas = list.map((schema, i) => {
    const isMarkup =
      typeof schema === 'string' ? /^\s*</.test(schema) : bytesOf(schema) !== undefined;
    if (!isMarkup) return { text: undefined, path: resolve(schema) };
    const { text } = new Input(schema, 'xml', 'expected').reading({
      ...settings,
      encoding: undefined,
    }).source;
    return {
      text: forLibxml(text.trimStart()),
      path: resolve(list.length > 1 ? `the schema no. ${i + 1}` : 'the schema'),
    };
  });
  return { schemas, locations };
}

function listed(problems: readonly Problem[]): string {
  const lines = problems.slice(0, 10).map(({ message, file, line }) => {
    const place = [
      file ? nameOfFile(file).replace(/.*[\\/](?=the schema(?: no\. \d+)?$)/, '') : [],
      line > 0 ? `line ${line}` : [],
    ].flat();
    return `\n  ${place.length > 0 ? `${place.join(', ')}: ` : ''}${visible(message)}`;
  });
  return lines.join('');
}

function whyNoSchema(name: string, namespace: string): string {
  if (/schematron$/.test(namespace)) {
    return 'It is Schematron. Check its rules with a package such as node-schematron.';
  }
  if (/\/wsdl\/?$/.test(namespace)) {
    return 'It is WSDL. Give the XML Schema that its <types> holds or imports.';
  }
  return `Its root is <${visible(name)}>, in ${namespace ? `the namespace ${quote(namespace, 200)}` : 'no namespace'}.`;
}

export function validateAgainst(
  received: Input,
  schema: unknown,
  settings: Settings,
  testPath?: string,
): Validated {
  if (!hasFiles()) throw new MarkupError('usage', IN_A_BROWSER);
  const document = readDocument(received, settings);
  const parts =
    settings.within.length > 0
      ? partsToValidate(document, partOf(document, settings).children as Element[])
      : undefined;
  const documents = (parts ?? [document.source]).map(({ text }) => forLibxml(text));
  const reply = askWorker(workerUrl(), { ...schemasOf(schema, settings, testPath), documents });
  switch (reply.kind) {
    case 'validated': {
      const problems = reply.problems.flatMap((own, i) => {
        const { root, lineOffset = 0 } = parts?.[i] ?? {};
        return own.map((problem) => ({
          ...problem,
          root,
          line: problem.line && problem.line + lineOffset,
        }));
      });
      return { document, problems };
    }
    case 'relax-ng-in-list':
      throw schemaError(
        'usage',
        'A list of schemas cannot hold RELAX NG. Give one grammar that includes the others.',
      );
    case 'no-schema':
      throw schemaError(
        'parse',
        `The schema is neither XML Schema nor RELAX NG. ${whyNoSchema(reply.name, reply.namespace)}`,
      );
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
