import { byKey } from '../base/arrays';
import type { Rules } from '../compare/rules';
import type { ElementItem, Valued } from '../normalize/items';
import { declarationName, isDeclaration } from '../tree/namespaces';
import { type Name, prefixOf, XML_NAMESPACE, XSI_NAMESPACE } from '../tree/nodes';

/** The prefixes that are declared in what has been printed. */
export type Scope = ReadonlyMap<string, string>;

const USUAL_PREFIXES = new Map([
  [XML_NAMESPACE, 'xml'],
  [XSI_NAMESPACE, 'xsi'],
  ['http://www.w3.org/1999/xlink', 'xlink'],
]);

/** The names of a start tag, with prefixes that owe nothing to the source unless those count. */
export function spellNames(
  element: ElementItem,
  outer: Scope,
  rules: Rules,
  isHtml: boolean,
): { name: string; attributes: [string, Valued][]; scope: Scope } {
  const own = rules.attributeOrder
    ? element.attributes
    : element.attributes.toSorted(
        byKey(({ namespace, localName }) => `${namespace}\0${localName}`),
      );
  if (isHtml) {
    return { name: element.name, attributes: own.map((each) => [each.name, each]), scope: outer };
  }

  const scope = new Map(outer);
  const declarations: [string, Valued][] = [];
  const freePrefix = (namespace: string): string => {
    let n = 1;
    while ((scope.get(`ns${n}`) ?? namespace) !== namespace) n++;
    return USUAL_PREFIXES.get(namespace) ?? `ns${n}`;
  };
  const spell = (named: Name, isAttribute: boolean): string => {
    const { localName, namespace } = named;
    const prefix = rules.prefixes
      ? prefixOf(named)
      : isAttribute && namespace
        ? freePrefix(namespace)
        : '';
    if ((prefix || !isAttribute) && prefix !== 'xml' && (scope.get(prefix) ?? '') !== namespace) {
      scope.set(prefix, namespace);
      declarations.push([declarationName(prefix), { value: namespace }]);
    }
    return prefix ? `${prefix}:${localName}` : localName;
  };
  const name = spell(element, false);
  const attributes = own.map((each): [string, Valued] => {
    if (!isDeclaration(each)) return [spell(each, true), each];
    return rules.prefixes ? [`(${each.name})`, each] : ['(in scope)', { value: each.localName }];
  });
  return { name, attributes: [...declarations, ...attributes], scope };
}
