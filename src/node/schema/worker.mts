// In: a schema and a document. Out: what libxml2 finds wrong. It runs in a worker, since libxml2
// loads with top-level `await`, and a matcher cannot wait for a promise.
import { pathToFileURL } from 'node:url';
import {
  ParseOption,
  RelaxNGValidator,
  XmlDocument,
  XmlLibError,
  XsdValidator,
} from 'libxml2-wasm';
import type { Problem, Reply, Request } from './messages.js';
import { SchemaFiles } from './schema-files.mjs';
import { addSchemaOfAll, memberOf } from './schema-list.mjs';

import { forgetErrorNodes, stepsOfErrors } from './error-nodes.mjs';

const RELAX_NG = 'http://relaxng.org/ns/structure/1.0';
const XML_SCHEMA = 'http://www.w3.org/2001/XMLSchema';
const MOST_KEPT = 20;

const PARSE =
  ParseOption.XML_PARSE_NOENT |
  ParseOption.XML_PARSE_DTDATTR |
  ParseOption.XML_PARSE_NO_XXE |
  ParseOption.XML_PARSE_BIG_LINES |
  ParseOption.XML_PARSE_HUGE;

function problemsOf(error: unknown): Problem[] {
  if (!(error instanceof XmlLibError)) throw error;
  const problems = error.details.flatMap(({ level, message, file, line }, i) =>
    level > 1 ? { message: message.trim(), file, line, steps: stepsOfErrors[i] } : [],
  );
  return problems.length > 0 ? problems : [{ message: error.message.trim(), line: 0 }];
}

interface Compiled {
  readonly files: SchemaFiles;
  /** libxml2 keeps pointers into it. */
  readonly source: XmlDocument;
  readonly validator: XsdValidator | RelaxNGValidator;
}

function compile({ schemas, locations }: Request): Compiled | Reply {
  const files = new SchemaFiles(locations);
  const parsed = new Set<XmlDocument>();
  const parse = (url: string): XmlDocument => {
    const document = XmlDocument.fromBuffer(files.open(url) ?? new Uint8Array(), {
      url,
      option: PARSE,
    });
    parsed.add(document);
    return document;
  };
  const isRelaxNg = ({ root }: XmlDocument): boolean => root.namespaceUri === RELAX_NG;
  try {
    const given = schemas.map(({ text, path }) => {
      const url = pathToFileURL(path).href;
      if (text !== undefined) files.add(url, text);
      return { url, document: parse(url) };
    });
    for (const { root } of parsed) {
      const { name, namespaceUri: namespace } = root;
      if (![RELAX_NG, XML_SCHEMA].includes(namespace)) {
        return { kind: 'no-schema', name, namespace };
      }
    }
    if (given.length > 1 && [...parsed].some(isRelaxNg)) return { kind: 'relax-ng-in-list' };
    const source =
      given.length > 1
        ? parse(
            addSchemaOfAll(
              given.map(({ url, document }) => memberOf(url, document)),
              files,
            ),
          )
        : given[0]!.document;
    const validator = files.whileOpen(() =>
      (isRelaxNg(source) ? RelaxNGValidator : XsdValidator).fromDoc(source),
    );
    if (files.refusal) {
      validator.dispose();
      return files.refusal;
    }
    parsed.delete(source);
    return { files, source, validator };
  } catch (error) {
    return files.refusal ?? { kind: 'bad-schema', problems: problemsOf(error) };
  } finally {
    for (const document of parsed) document.dispose();
  }
}

const compiled = new Map<string, Compiled>();

function forget(key: string): void {
  compiled.get(key)?.validator.dispose();
  compiled.get(key)?.source.dispose();
  compiled.delete(key);
}

function compiledFor(request: Request): Compiled | Reply {
  const key = JSON.stringify([request.schemas, request.locations]);
  const known = compiled.get(key);
  if (known?.files.areUnchanged) return known;
  forget(key);
  if (compiled.size >= MOST_KEPT) forget(compiled.keys().next().value!);
  const result = compile(request);
  if ('validator' in result) compiled.set(key, result);
  return result;
}

export function answer(request: Request): Reply {
  const schema = compiledFor(request);
  if ('kind' in schema) return schema;
  const problems: Problem[][] = [];
  for (const text of request.documents) {
    let document: XmlDocument | undefined;
    try {
      document = XmlDocument.fromString(text, { encoding: 'utf-8', option: PARSE });
      forgetErrorNodes();
      schema.validator.validate(document);
      problems.push([]);
    } catch (error) {
      if (!document) return { kind: 'bad-document', problems: problemsOf(error) };
      problems.push(problemsOf(error));
    } finally {
      document?.dispose();
    }
  }
  return { kind: 'validated', problems };
}
