// Markup that another program reads first means more than its tree, so `format` must not rewrite it.
import { extname } from 'node:path';
import { quote } from '../base/characters';
import { errorAt } from '../parse/errors';
import { names } from '../tree/html-elements';
import { type Document, type Element, IMPLIED, walk } from '../tree/nodes';
import { partsOfTag } from '../tree/position';
import { withLineFeeds } from '../tree/whitespace';
import { usageError } from './flags';

const SOURCE_CODE = names(`
  .astro .cjs .cshtml .ejs .erb .gjs .gts .hbs .heex .j2 .jinja .js .jsp .jsx .liquid .marko .md .mdx
  .mjs .mustache .njk .php .razor .svelte .ts .tsx .twig .vue`);

/** Code that may open or close a branch, and code that stands for a value. */
const STATEMENT =
  /<%[^]*?%>|<\?(?:php\b|=|\s)[^]*?\?>|\{%[^]*?%\}|\{\{?[#/:][^{}]*\}\}?|@(?:if|for|switch) \(.*/g;
const EXPRESSION = /\{\{[^]{0,500}?\}\}|\$\{[^{}\n]{0,500}\}/g;
const TAG = /<\/?[a-z][^\s/>]*/gi;

/** Names that pages have long written with capitals, and in which those mean nothing. */
const PLAIN_NAME =
  /^(?:on[a-z]+|accesskey|[av]link|auto(?:complete|focus|play)|bgcolor|bordercolor|cell(?:padding|spacing)|char[Ss]et|(?:col|row)span|contenteditable|crossorigin|datetime|frameborder|hreflang|http-equiv|margin(?:height|width)|(?:max|min)length|no(?:validate|wrap)|readonly|spellcheck|srcset|tabindex|usemap|valign|allowfullscreen|inputmode|blockquote|textarea|t(?:body|head|foot))$/i;

export function refuseSourceCode(path: string): void {
  const extension = extname(path).toLowerCase();
  if (!SOURCE_CODE.has(extension)) return;
  throw usageError(
    `A ${extension} file is source code, which formatting as markup could break. If it is plain markup, give --format.`,
  );
}

function isCaseMeant(written: string): boolean {
  return /^.+[A-Z]/.test(written) && /[a-z]/.test(written) && !PLAIN_NAME.test(written);
}

/** The first name in a tag that HTML reads otherwise than a framework would. */
function misreadName(
  { source }: Document,
  element: Element,
): { name: string; offset: number } | undefined {
  const read = new Set([element.name, ...element.attributes.map(({ name }) => name)]);
  return partsOfTag(source, element.offset).find(
    ({ name, quotedValue }) =>
      /[{<]/.test(name) || quotedValue.startsWith('{') || (!read.has(name) && isCaseMeant(name)),
  );
}

/** Throws if the file is a template, and its formatted text would mean something else. */
export function refuseChangedTemplate(document: Document, formatted: string): void {
  const { source } = document;
  const refuse = (offset: number, cause: string): never => {
    throw errorAt('parse', source, offset, 'would not survive formatting', cause);
  };
  const text = source.text;
  const output = withLineFeeds(formatted);
  for (const pattern of [STATEMENT, EXPRESSION]) {
    let at = 0;
    for (const { 0: code, index } of text.matchAll(pattern)) {
      // Prose may hold a pair of braces with tags between them.
      if (pattern === EXPRESSION && code.search(TAG) >= 0) continue;
      at = output.indexOf(withLineFeeds(code), at) + 1;
      if (at === 0) refuse(index, `the template code ${quote(code, 40)} would be rewritten`);
    }
  }
  if (source.format === 'xml') return;

  const outsideCode = text.replace(/<(pre|code|script|style|textarea)\b[^]*?<\/\1/gi, (code) =>
    ' '.repeat(code.length),
  );
  const statement = outsideCode.search(STATEMENT);
  if (statement >= 0 && text.match(TAG)?.length !== output.match(TAG)?.length) {
    refuse(statement, 'it is a template, and a tag that is added could land in the wrong branch');
  }
  walk(document, (node) => {
    if (node.type !== 'element' || node.offset === IMPLIED) return;
    const part = misreadName(document, node);
    if (part) {
      refuse(
        part.offset,
        `${quote(part.name)} belongs to a template, and formatting would change it`,
      );
    }
  });
}
