import { getOrCreate } from '../../base/maps';
import type { Attribute, Draft } from '../../tree/nodes';

export interface AttributeDeclaration {
  /** Any type but CDATA has its spaces trimmed and collapsed. */
  readonly isTokens: boolean;
  readonly defaultValue: string | undefined;
}

/** What the DTD says about the attributes of each element. */
export class AttributeLists {
  private readonly byElement = new Map<string, Map<string, AttributeDeclaration>>();

  get isEmpty(): boolean {
    return this.byElement.size === 0;
  }

  declare(element: string, name: string, declaration: AttributeDeclaration): void {
    const list = getOrCreate(
      this.byElement,
      element,
      () => new Map<string, AttributeDeclaration>(),
    );
    if (!list.has(name)) list.set(name, declaration);
  }

  /** Normalises the attributes that an element has, and returns the defaults that it lacks. */
  apply(element: string, attributes: readonly Draft<Attribute>[]): Attribute[] {
    const given = new Map(attributes.map((attribute) => [attribute.name, attribute]));
    const defaults: Attribute[] = [];
    for (const [name, { isTokens, defaultValue: value }] of this.byElement.get(element) ?? []) {
      let attribute = given.get(name);
      if (!attribute && value !== undefined) {
        attribute = { name, localName: name, namespace: '', value, isDefault: true };
        defaults.push(attribute);
      }
      if (attribute && isTokens) {
        attribute.value = attribute.value.split(' ').filter(Boolean).join(' ');
      }
    }
    return defaults;
  }
}
