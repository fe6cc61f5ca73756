// In Excel, a cell holds the index of its style, and a style the indexes of its font, fill and border.
// Each compares by what it leads to. So the tables themselves are left out, but for the default style.

import { getOrCreate } from '../../base/maps';
import type { NodeRules, Reference } from '../../tree/node-rules';
import { type Attribute, attributeOf, type Element } from '../../tree/nodes';
import { markupKey } from '../markup-key';
import { childElements, EXCEL, isNamed } from '../namespaces';
import { entryAt, isCell } from './shared-strings';

/** The table that each kind of index leads into. */
const TABLES = new Map([
  ['fontId', 'fonts'],
  ['fillId', 'fills'],
  ['borderId', 'borders'],
  ['xfId', 'cellStyleXfs'],
]);

/** The first font sets the width of columns, and the first style is that of a cell which names none. */
const WITH_DEFAULT = ['fonts', 'cellXfs'];
const WITHOUT_DEFAULT = ['numFmts', 'fills', 'borders'];

function isStyleIndex({ name }: Attribute, element: Element): boolean {
  if (name === 's') return isCell(element) || isNamed(element, EXCEL, 'row');
  return name === 'style' && isNamed(element, EXCEL, 'col');
}

const isTable = (node: Element['parent'], names: readonly string[]): boolean =>
  node.type === 'element' &&
  names.includes(node.localName) &&
  isNamed(node.parent, EXCEL, 'styleSheet');

export class CellStyles {
  private readonly tables: ReadonlyMap<string, Element[]>;
  private readonly numberFormats: ReadonlyMap<string | undefined, string | undefined>;
  private readonly styles = new Map<string, Reference>();

  /** `numbers` is shared by both files. It gives each style a short value, since every cell compares it. */
  constructor(
    styleSheet: Element | undefined,
    private readonly numbers: Map<string, string>,
  ) {
    this.tables = new Map(
      childElements(styleSheet).map((table) => [table.localName, childElements(table)]),
    );
    this.numberFormats = new Map(
      this.tables
        .get('numFmts')
        ?.map((each) => [attributeOf(each, 'numFmtId'), attributeOf(each, 'formatCode')]),
    );
  }

  readonly rules: NodeRules = {
    ignoresElement: (element) =>
      isTable(element, WITHOUT_DEFAULT) ||
      (isTable(element.parent, WITH_DEFAULT) &&
        element !== element.parent.children.find(({ type }) => type === 'element')),
    ignoresAttribute: (attribute, element) =>
      attribute.name === 'count'
        ? isTable(element, WITH_DEFAULT)
        : // A row or a column with the default style still hides that of the other.
          attribute.name === 's' &&
          isCell(element) &&
          this.styleAt(attribute.value).value === this.styleAt('0').value,
    referenceOf: (attribute, element) => {
      const { name, value } = attribute;
      if (isStyleIndex(attribute, element)) return this.styleAt(value);
      if ((name !== 'numFmtId' && !TABLES.has(name)) || !EXCEL.includes(element.namespace)) {
        return undefined;
      }
      // A format in a conditional style brings its own code, and its number means nothing.
      const code = element.localName === 'numFmt' ? attributeOf(element, 'formatCode') : undefined;
      const target = code === undefined ? this.describe(name, value) : 'the format beside it';
      return { value: target, meaning: `which is ${target}` };
    },
  };

  /** What an index such as `fontId` leads to, in markup. */
  describe(name: string, index: string): string {
    if (name === 'numFmtId') {
      const code = this.numberFormats.get(index);
      return code === undefined ? `built-in format ${index}` : `format ${JSON.stringify(code)}`;
    }
    const entry = entryAt(this.tables.get(TABLES.get(name)!) ?? [], index);
    if (!entry) return `${name} ${index} that leads nowhere`;
    return name === 'xfId'
      ? `based on ${this.nameOfStyle(index)} (${this.partsOf(entry, false).join(', ')})`
      : markupKey(entry);
  }

  private nameOfStyle(index: string): string {
    const named = this.tables
      .get('cellStyles')
      ?.find((each) => attributeOf(each, 'xfId') === index);
    return JSON.stringify((named && attributeOf(named, 'name')) ?? '');
  }

  private partsOf(style: Element, mayHaveBase: boolean): string[] {
    const indexes = ['numFmtId', 'fontId', 'fillId', 'borderId', ...(mayHaveBase ? ['xfId'] : [])];
    const parts = indexes.flatMap((name) => {
      const index = attributeOf(style, name);
      return index === undefined ? [] : this.describe(name, index);
    });
    return [...parts, markupKey(style, { counts: ({ name }) => !indexes.includes(name) })];
  }

  private styleAt(index: string): Reference {
    return getOrCreate(this.styles, index, () => {
      const all = this.tables.get('cellXfs') ?? [];
      const style = entryAt(all, index);
      if (!style) return { value: `${index} (nowhere)`, meaning: 'which leads nowhere' };
      const [parts, usual] = [this.partsOf(style, true), this.partsOf(all[0]!, true)];
      const label = parts.filter((part) => !usual.includes(part)).join(', ') || 'the default style';
      const value = getOrCreate(this.numbers, parts.join('\0'), () => `style ${this.numbers.size}`);
      return { value, meaning: `which is ${label}`, label };
    });
  }
}
