import { NONE } from '../../base/arrays';
import { getOrCreate } from '../../base/maps';
import type { Attribute, Draft } from '../../tree/nodes';

export interface AttributeDeclaration {
  /** Any type but CDATA has its spaces trimmed and collapsed. */
  readonly isTokens: boolean;
  readonly defaultValue: string | undefined;
}

type Default = Pick<Attribute, 'name' | 'value'>;

interface List {
  readonly byName: Map<string, AttributeDeclaration>;
  readonly defaults: Default[];
}

const asTokens = (value: string): string => value.split(' ').filter(Boolean).join(' ');

/** What the DTD says about the attributes of each element. */
export class AttributeLists {
  private readonly byElement = new Map<string, List>();

  get isEmpty(): boolean {
    return this.byElement.size === 0;
  }

  declare(element: string, name: string, declaration: AttributeDeclaration): void {
    const { byName, defaults } = getOrCreate(this.byElement, element, (): List => ({
      byName: new Map(),
      defaults: [],
    }));
    if (byName.has(name)) return;
    byName.set(name, declaration);
    const { isTokens, defaultValue } = declaration;
    if (defaultValue === undefined) return;
    const value = isTokens ? asTokens(defaultValue) : defaultValue;
    defaults.push({ name, value });
  }

  /** Normalises the attributes that an element has, and returns the defaults that it lacks. */
  apply(element: string, attributes: readonly Draft<Attribute>[]): readonly Default[] {
    const list = this.byElement.get(element);
    if (!list) return NONE;
    for (const attribute of attributes) {
      if (list.byName.get(attribute.name)?.isTokens) attribute.value = asTokens(attribute.value);
    }
    if (list.defaults.length === 0) return NONE;
    const given = new Set(attributes.map(({ name }) => name));
    return list.defaults.filter(({ name }) => !given.has(name));
  }
}
