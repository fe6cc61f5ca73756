// libxml2 compiles one schema. This writes the one that brings a list of them together.
import type { XmlDocument } from 'libxml2-wasm';
import type { SchemaFiles } from './schema-files.mjs';

const XS = 'http://www.w3.org/2001/XMLSchema';

export interface Member {
  readonly url: string;
  readonly namespace: string;
  readonly imports: readonly string[];
}

export function memberOf(url: string, schema: XmlDocument): Member {
  const namespace = schema.root.attr('targetNamespace')?.value ?? '';
  return {
    url,
    namespace,
    imports: schema.find('/*/xs:import/@namespace', { xs: XS }).map(({ content }) => content),
  };
}

const attribute = (name: string, value: string): string =>
  value && ` ${name}="${value.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;

const schemaOf = (namespace: string, content: readonly string[]): string =>
  `<schema xmlns="${XS}"${attribute('targetNamespace', namespace)}>${content.join('')}</schema>`;

/** Adds that schema to `files`, and gives its URL. */
export function addSchemaOfAll(members: readonly Member[], files: SchemaFiles): string {
  // libxml2 skips the import of a namespace that it has. So what is imported comes first, and need not be fetched.
  const [seen, namespaces] = [new Set<string>(), [] as string[]];
  const visit = (namespace: string): void => {
    const own = members.filter((each) => each.namespace === namespace);
    if (seen.has(namespace) || own.length === 0) return;
    seen.add(namespace);
    for (const imported of own.flatMap(({ imports }) => imports)) visit(imported);
    namespaces.push(namespace);
  };
  for (const { namespace } of members) visit(namespace);
  const imports = namespaces.map((namespace, i) => {
    const includes = members
      .filter((each) => each.namespace === namespace)
      .map(({ url }) => `<include${attribute('schemaLocation', url)}/>`);
    files.add(`list:/${i}`, schemaOf(namespace, includes));
    return `<import${attribute('namespace', namespace)} schemaLocation="list:/${i}"/>`;
  });
  files.add('list:/all', schemaOf('urn:markup-matchers:list', imports));
  return 'list:/all';
}
