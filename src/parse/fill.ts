import { MARKER_START } from '../placeholders/holes';
import { type Document, type Draft, isText, walk } from '../tree/nodes';
import { misplacedHole } from './errors';
import type { InputText } from './input';

/** Puts a template's strings into the parsed tree, where they can only be text. */
export function fillHoles(document: Document, { source, holes }: InputText): void {
  const keepBraces = source.side === 'expected';
  const fill = (holder: Draft<{ value: string }>): void => {
    holder.value = holes.fill(holder.value, { keepBraces });
  };
  for (const { lost } of document.warnings) {
    lost?.attributes.forEach(fill);
    lost?.children.filter(isText).forEach(fill);
  }
  walk(document, (node) => {
    let markup = '';
    if (node.type === 'element') {
      node.attributes.forEach(fill);
      markup = node.name + node.attributes.map(({ name }) => name).join('');
    } else if (isText(node)) {
      fill(node);
    } else {
      markup = (node as Draft<typeof node>).value = holes.fill(node.value);
    }
    if (markup.includes(MARKER_START)) throw misplacedHole(source, node.offset);
  });
}
