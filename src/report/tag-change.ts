import { shorten, visible } from '../base/characters';
import type { Finding } from '../explain/finding';
import type { AttributeItem, ElementItem } from '../normalize/items';
import { declarationName } from '../tree/namespaces';
import { type Name, prefixOf } from '../tree/nodes';
import { type Both, contrast } from './contrast';
import { attributeSnippet, escapeValue } from './snippets';
import type { Style } from './style';

/** How many differing attributes one line shows. */
const MAX_CHANGES = 8;

/**
 * The name and the attributes of two start tags, without their brackets. Whatever did not count is
 * spelt as in received on both sides, so that the two differ only where there is a difference.
 */
export function tagChange(
  [expectedElement, receivedElement]: Both<ElementItem>,
  findings: readonly Finding[],
  style: Style,
): { names: Both<string>; attributes: Both<string> } {
  const { width, palette } = style;
  const marked = (attribute: AttributeItem): string =>
    palette.mark(attributeSnippet(attribute, width));
  const declarations = (expected: Name, received: Name): Both<string> => {
    const uris = contrast([expected.namespace, received.namespace], escapeValue, style);
    const name = visible(declarationName(prefixOf(received)));
    return [`${name}="${uris[0]}"`, `${name}="${uris[1]}"`];
  };

  const changeOf = ({ kind, detail, expected, received }: Finding): Both<string> => {
    const [own, partner] = [expected?.attribute, received?.attribute];
    if (!own || !partner) return [own ? marked(own) : '', partner ? marked(partner) : ''];
    if (kind === 'namespace') {
      if (detail || own.name !== partner.name) return [marked(own), marked(partner)];
      const [a, b] = declarations(own, partner);
      return [
        `${a} ${attributeSnippet(partner, width)}`,
        `${b} ${attributeSnippet(partner, width)}`,
      ];
    }
    const [a, b] = contrast([own.value, partner.value], escapeValue, style, own.pattern);
    return [`${visible(partner.name)}="${a}"`, `${visible(partner.name)}="${b}"`];
  };

  const onAttributes = findings.filter(
    ({ expected, received }) => (received ?? expected)!.attribute,
  );
  const shown = onAttributes.slice(0, width === Infinity ? undefined : MAX_CHANGES);
  const byAttribute = new Map(shown.map((finding) => [finding.received?.attribute, finding]));
  const onTag = (kind: Finding['kind']): Finding | undefined =>
    findings.find((finding) => finding.kind === kind && !finding.received?.attribute);

  const namespace = onTag('namespace');
  const parts: Both<string>[] =
    namespace && !namespace.detail ? [declarations(expectedElement, receivedElement)] : [];
  let room = width;
  for (const attribute of receivedElement.attributes) {
    const finding = byAttribute.get(attribute);
    if (finding) {
      parts.push(changeOf(finding));
    } else if (room > 0 || parts.at(-1)![0] !== '…') {
      const text = room > 0 ? attributeSnippet(attribute, width) : '…';
      parts.push([text, text]);
      room -= text.length;
    }
  }
  for (const finding of shown) if (!finding.received) parts.push(changeOf(finding));

  const joined = (side: 0 | 1): string =>
    parts.map((part) => part[side] && ` ${part[side]}`).join('');
  const inOrder = ({ attributes }: ElementItem): string =>
    attributes
      .slice(0, width / 5)
      .map((attribute) => ` ${marked(attribute)}`)
      .join('');
  const name = visible(shorten(receivedElement.name, width));
  return {
    names:
      (onTag('name') ?? namespace?.detail)
        ? contrast([expectedElement.name, receivedElement.name], visible, style)
        : [name, name],
    attributes: onTag('attribute-order')
      ? [inOrder(expectedElement), inOrder(receivedElement)]
      : [joined(0), joined(1)],
  };
}
