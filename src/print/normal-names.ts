import { byKey } from '../base/arrays';
import type { Rules } from '../compare/rules';
import type { ElementItem, Valued } from '../normalize/items';
import { isDeclaration } from '../tree/namespaces';
import { type Name, prefixOf, XSI_NAMESPACE } from '../tree/nodes';
import { Prefixes, type Scope } from '../tree/prefixes';

const USUAL_PREFIXES = new Map([
  [XSI_NAMESPACE, 'xsi'],
  ['http://www.w3.org/1999/xlink', 'xlink'],
]);

export type PrintRules = Pick<Rules, 'elementOrder' | 'attributeOrder' | 'prefixes'>;

/** The names in a start tag. Unless prefixes count, they are chosen anew, so that equivalent documents print alike. */
export function spellNames(
  element: ElementItem,
  outer: Scope,
  rules: PrintRules,
  isHtml: boolean,
): { name: string; attributes: [string, Valued][]; scope: Scope } {
  const own = element.attributes.filter(({ mayBeAbsent }) => !mayBeAbsent);
  if (!rules.attributeOrder) {
    own.sort(byKey(({ namespace, localName }) => `${namespace}\0${localName}`));
  }
  if (isHtml) {
    return { name: element.name, attributes: own.map((each) => [each.name, each]), scope: outer };
  }

  const prefixes = new Prefixes(outer);
  const spell = (named: Name, isAttribute: boolean): string => {
    const { localName, namespace } = named;
    const chosen =
      isAttribute && namespace && (USUAL_PREFIXES.get(namespace) ?? prefixes.free(namespace));
    const prefix = rules.prefixes ? prefixOf(named) : chosen || '';
    return isAttribute && !prefix ? localName : prefixes.prefixed(prefix, named);
  };
  const name = spell(element, false);
  const attributes = own.map((each): [string, Valued] => {
    if (!isDeclaration(each)) return [spell(each, true), each];
    return rules.prefixes ? [`(${each.name})`, each] : ['(in scope)', { value: each.localName }];
  });
  const declarations = prefixes.declarations.map((each): [string, Valued] => [each.name, each]);
  return { name, attributes: [...declarations, ...attributes], scope: prefixes.scope };
}
