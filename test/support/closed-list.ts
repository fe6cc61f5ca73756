// Judges, without any of our code, whether two documents differ only by what `generator` may forgive.
// Each function gives a form that is the same for two such documents.
import { spawnSync } from 'node:child_process';
import { type DefaultTreeAdapterTypes, parse } from 'parse5';

/** `--noblanks` keeps indentation that is written as a reference, so a first pass resolves references. */
const XMLLINT = 'xmllint --nonet --c14n - | xmllint --nonet --c14n --noblanks -';
const NOT_INSTALLED = 127;

function xmllint(input: string): string {
  const { stdout, stderr, status } = spawnSync('sh', ['-c', XMLLINT], { input, encoding: 'utf8' });
  if (status === null || status === NOT_INSTALLED) throw new Error(`Cannot run xmllint. ${stderr}`);
  return stdout;
}

/** The canonical form by xmllint, after the XML declaration, which that form leaves out. */
export function xmlForm(xml: string): string {
  const declaration = /^<\?xml\s[^>]*/
    .exec(xml)?.[0]
    .replace(/['"\s]/g, '')
    .toLowerCase();
  return declaration + xmllint(xml);
}

const BOOLEAN = /^(?:required|selected|checked|disabled)$/;

function valueOf(name: string, value: string): string {
  if (name === 'class' || name === 'rel') {
    return [...new Set(value.trim().split(/\s+/))].sort().join(' ');
  }
  if (BOOLEAN.test(name) && value.toLowerCase() === name) return '';
  if (name !== 'style') return value;
  const declarations = value.replace(/\s+/g, '').split(';').filter(Boolean);
  return declarations
    .map((each) => each.replace(/^(?!--)[^:]*/, (property) => property.toLowerCase()))
    .join(';');
}

function treeOf(node: DefaultTreeAdapterTypes.Node, isExact: boolean): string {
  if ('value' in node) return isExact ? node.value : node.value.replace(/[ \t\r\n\f]/g, '');
  if ('data' in node) return `<!--${node.data}-->`;
  if ('publicId' in node) return JSON.stringify([node.name, node.publicId, node.systemId]);
  const attributes = ('attrs' in node ? node.attrs : [])
    .map(({ name, value }) => `${name}=${valueOf(name, value)}`)
    .filter((each) => !/^(?:class|style)=$/.test(each));
  const holdsExactText = isExact || /^(?:script|style|pre|textarea)$/.test(node.nodeName);
  const children = node.childNodes.map((child) => treeOf(child, holdsExactText));
  return `<${node.nodeName} ${JSON.stringify(attributes.sort())}>${children.join('')}</>`;
}

/** The tree by parse5, without the whitespace that Chromium judges. */
export const htmlForm = (html: string): string => treeOf(parse(html), false);

/** For Chromium: the text that a page shows, and the styles that it has read. */
export const SHOWN = `(html) => {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const page = frame.contentDocument;
  page.write(html);
  page.close();
  const styles = [...page.querySelectorAll('*')].map(({ style }) => style.cssText.replace(/\\s*,\\s*/g, ','));
  const shown = JSON.stringify([page.title, page.body.innerText, styles]);
  frame.remove();
  return shown;
}`;
