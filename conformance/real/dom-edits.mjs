// One edit of each kind that the report knows, made on a DOM.

const elementsIn = (node) => [...node.childNodes].filter(({ nodeType }) => nodeType === 1);
const textsIn = (element) =>
  [...element.childNodes].filter((node) => node.nodeType === 3 && node.data.trim());
const attributesOf = (element) =>
  [...element.attributes].filter(({ name }) => !name.startsWith('xmlns'));
const childOfType = (element, type) => [...element.childNodes].find((n) => n.nodeType === type);
const like = (element, name) => element.ownerDocument.createElementNS(element.namespaceURI, name);
const nextElement = (element) =>
  elementsIn(element.parentNode)[elementsIn(element.parentNode).indexOf(element) + 1];
const isNamed = (names) => (element) =>
  element.ownerDocument.contentType !== 'text/html' || names.includes(element.localName);
const isInline = isNamed(['a', 'b', 'code', 'em', 'i', 'span', 'strong', 'var']);
const isBlock = isNamed(['div', 'dl', 'h2', 'h3', 'p', 'pre', 'ul']);
const holdsProse = (each) => textsIn(each).length > 0 && isNamed(['dd', 'li', 'p', 'td'])(each);

function replaceTags(element, other) {
  for (const attribute of [...element.attributes]) {
    if (attribute.name !== 'xmlns') other.setAttributeNode(element.removeAttributeNode(attribute));
  }
  while (element.firstChild) other.appendChild(element.firstChild);
  element.parentNode.replaceChild(other, element);
}

/**
 * `fits` tells the elements that it can be made on. `places` gives what it may touch: nodes, their
 * `tags` alone, or the point `after` one. `options` are needed for it to count.
 */
export const EDITS = {
  text: {
    fits: (each) => textsIn(each).length > 0,
    places: (each) => [{ node: textsIn(each)[0] }],
    make(each) {
      const [text] = textsIn(each);
      text.replaceData(0, text.length, text.data.replace(/\S+(?=\s*$)/, 'changed'));
    },
  },
  whitespace: {
    fits: (each) => holdsProse(each) && /\w \w/.test(textsIn(each)[0].data),
    places: (each) => [{ node: textsIn(each)[0] }],
    make(each) {
      const [text] = textsIn(each);
      text.replaceData(0, text.length, text.data.replace(/(?<=\w) (?=\w)/, ''));
    },
  },
  'attribute value': {
    fits: (each) => attributesOf(each).length > 0,
    places: (tags) => [{ tags }],
    make: (each) =>
      each.setAttribute(attributesOf(each)[0].name, `${attributesOf(each)[0].value}2`),
  },
  'attribute unexpected': {
    places: (tags) => [{ tags }],
    make: (each) => each.setAttribute('data-new', 'a & b'),
  },
  'attribute missing': {
    fits: (each) => attributesOf(each).length > 0,
    places: (tags) => [{ tags }],
    make: (each) => each.removeAttributeNode(attributesOf(each).at(-1)),
  },
  'attribute order': {
    options: { attributeOrder: 'respect' },
    fits: (each) => attributesOf(each).length > 1,
    places: (tags) => [{ tags }],
    make: (each) => each.setAttributeNode(each.removeAttributeNode(attributesOf(each)[0])),
  },
  missing: {
    places: (node) => [{ node }],
    make: (each) => each.parentNode.removeChild(each),
  },
  unexpected: {
    fits: (each) => isBlock(each) || isInline(each),
    places: (after) => [{ after }],
    make(each) {
      const copy = each.cloneNode(true);
      copy.setAttribute('data-copy', 'yes');
      each.parentNode.insertBefore(copy, each.nextSibling);
    },
  },
  'moved among siblings': {
    fits: (each) => nextElement(each) && textsIn(each.parentNode).length === 0,
    places: (node) => [{ node }, { node: nextElement(node) }],
    make: (each) => each.parentNode.insertBefore(nextElement(each), each),
  },
  'moved to another parent': {
    fits: (each) =>
      isBlock(each) &&
      isNamed(['div'])(each.parentNode) &&
      each.parentNode.parentNode.nodeType === 1,
    places: (node) => [{ node }, { after: node.parentNode }],
    make: (each) => each.parentNode.parentNode.insertBefore(each, each.parentNode.nextSibling),
  },
  'moved end tag': {
    fits: (each) =>
      isInline(each) &&
      each.firstChild &&
      each.nextSibling?.nodeType === 3 &&
      each.nextSibling.data.trim(),
    places: (tags) => [{ tags }, { node: tags.nextSibling }],
    make: (each) => each.appendChild(each.nextSibling),
  },
  'wrapper added': {
    fits: holdsProse,
    places: (each) => [{ node: textsIn(each)[0] }],
    make(each) {
      const [text] = textsIn(each);
      each.insertBefore(like(each, 'mark'), text).appendChild(text);
    },
  },
  'wrapper lost': {
    fits: (each) => isInline(each) && each.firstChild,
    places: (tags) => [{ tags }],
    make(each) {
      while (each.firstChild) each.parentNode.insertBefore(each.firstChild, each);
      each.parentNode.removeChild(each);
    },
  },
  name: {
    fits: isInline,
    places: (tags) => [{ tags }],
    make: (each) => replaceTags(each, like(each, each.prefix ? `${each.prefix}:mark` : 'mark')),
  },
  namespace: {
    format: 'XML',
    places: (tags) => [{ tags }],
    make: (each) =>
      replaceTags(each, each.ownerDocument.createElementNS('urn:new', `new:${each.localName}`)),
  },
  comment: {
    options: { comments: 'respect' },
    fits: (each) => childOfType(each, 8),
    places: (each) => [{ node: childOfType(each, 8) }],
    make: (each) => childOfType(each, 8).appendData(' changed '),
  },
  'processing instruction': {
    format: 'XML',
    options: { processingInstructions: 'respect' },
    places: (after) => [{ after }],
    make(each) {
      const instruction = each.ownerDocument.createProcessingInstruction('new', 'a="1"');
      each.parentNode.insertBefore(instruction, each.nextSibling);
    },
  },
  cdata: {
    format: 'XML',
    options: { cdata: 'respect' },
    fits: (each) => textsIn(each).length > 0,
    places: (each) => [{ node: textsIn(each)[0] }],
    make(each) {
      const [text] = textsIn(each);
      each.replaceChild(each.ownerDocument.createCDATASection(text.data), text);
    },
  },
  doctype: {
    options: { doctype: 'respect' },
    fits: (each) => each.ownerDocument.doctype,
    places: (each) => [{ node: each.ownerDocument.doctype }],
    inMarkup: (markup) =>
      markup.replace(/(<!DOCTYPE \S+?)(?: [^[>]*)?(?=[[>])/i, '$1 SYSTEM "new.dtd"'),
  },
  'parse warning': {
    format: 'HTML',
    fits: isNamed(['p']),
    places: (after) => [{ after }],
    make: (each) => each.after('STRAY'),
    inMarkup: (markup) => markup.replace('STRAY', '</abbr>'),
  },
  custom: {
    options: {
      attributeWhitespace: 'ignore',
      isEquivalent: (a, b, verdict) => verdict && (a.type !== 'attribute' || a.text === b.text),
    },
    fits: (each) => attributesOf(each).length > 0,
    places: (tags) => [{ tags }],
    make: (each) =>
      each.setAttribute(attributesOf(each)[0].name, `${attributesOf(each)[0].value} `),
  },
};
