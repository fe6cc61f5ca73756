// In: an Office file. Out: one document with the roots of all its XML entries, as they are compared, for `toHaveXmlNode`.
// So a cell holds its string, runs are joined, and a table has only the entries that are used.

import { getOrCreate } from '../../base/maps';
import { Filter } from '../../normalize/filter';
import { OfficeFiles } from '../../office';
import { refuseUnknownSheets } from '../../office/excel/cell-selectors';
import { isCell, valueHolderOf } from '../../office/excel/cells';
import { STRINGS, STYLES } from '../../office/excel/workbook';
import { PARAGRAPH_SPACES } from '../../office/open-document';
import { partOfType } from '../../office/relationships';
import { profileAlone } from '../../options/layers';
import { selectorsOf, type Settings } from '../../options/settings';
import { type Archive, NESTED } from '../../parse/zip';
import { Selections } from '../../select';
import type { NodeRules } from '../../tree/node-rules';
import {
  type Document,
  type Draft,
  type Element,
  isText,
  nameFieldsOf,
  type Node,
  type Parent,
  type Text,
  walk,
} from '../../tree/nodes';
import type { Place } from '../../tree/path';
import { comparerUnder } from './comparer';
import { isBytes, ZipInput } from './entries';
import { ZipPackage } from './package';

/** Where a node stands in its entry, and what a reader calls that place, such as `Sales!B1`. */
interface WrittenPlace {
  readonly place: Place;
  readonly entry: string;
  readonly name: string | undefined;
}

/** All the XML entries of a file as one document. */
export interface WholeFile {
  readonly document: Document;
  readonly settings: Settings;
  /** For a cell, the child with its value, if it has one. For any other element, itself. */
  valueHolderOf(element: Element): Element | undefined;
  writtenPlaceOf(place: Place): WrittenPlace;
}

/** The copy keeps what these options leave out, since a selector runs before anything is ignored. */
const NOTHING_LEFT_OUT = { ignoreNodes: [], ignoreContentOf: [], unwrapElements: [] };

interface Entry {
  readonly name: string;
  readonly document: Document;
  readonly rules: NodeRules;
}

/** Copies the entries into one document, and remembers where each node came from. */
class Copier {
  readonly document: Document;
  readonly originals = new Map<Node, readonly [Node, Entry]>();
  private readonly copies = new Map<Element, Element>();
  private readonly roots: Node[] = [];
  private readonly topEntries: Entry[] = [];
  /** The entries of tables that something refers to, and the elements around them. */
  private readonly used = new Set<Parent>();

  constructor(private readonly settings: Settings) {
    const source = { format: 'xml', side: 'received', text: '', isDom: true } as const;
    this.document = {
      type: 'document',
      source,
      children: this.roots,
      declaration: '',
      warnings: [],
    };
  }

  add(file: ZipPackage, prefix = ''): void {
    const { settings } = this;
    const comparer = comparerUnder(() => ({
      ...profileAlone('xml', 'office'),
      limits: settings.limits,
    }));
    const office = new OfficeFiles({ expected: file, received: file }, comparer, {});
    const tables = [STRINGS, STYLES].map(([type, name]) => partOfType(file, type, name));
    const names = [...file.names].sort();
    // The tables come last, when it is known what is used.
    for (const name of [...names.filter((each) => !tables.includes(each)), ...tables]) {
      const [content, document] = [file.archive.get(name), file.parse(name)];
      if (content && !isBytes(content)) this.addNested(content, prefix + name + NESTED);
      if (!document) continue;
      const entry = {
        name: prefix + name,
        document,
        rules: office.rulesFor([name, name]).received,
      };
      if (prefix === '') this.topEntries.push(entry);
      this.addEntry(entry);
    }
  }

  cellsAt(selector: string): Element[] {
    return this.topEntries
      .flatMap(({ rules, document }) => rules.cellsAt?.(selector, document) ?? [])
      .flatMap((cell) => this.copies.get(cell) ?? []);
  }

  private addNested(archive: Archive, prefix: string): void {
    this.add(new ZipPackage(archive, 'received', this.settings), prefix);
  }

  private addEntry(entry: Entry): void {
    const { document, rules } = entry;
    const received: NodeRules = {
      ...rules,
      ignoresElement: (element) => !this.used.has(element) && rules.ignoresElement!(element),
    };
    const settings = {
      ...this.settings,
      ...NOTHING_LEFT_OUT,
      nodeRules: { expected: received, received },
    };
    const filter = new Filter(document, settings, new Selections([document], settings));
    const roots = document.children.filter(({ type }) => type === 'element');
    for (const root of this.copyAll(roots, this.document, entry, filter)) this.roots.push(root);
  }

  private copyAll(nodes: readonly Node[], parent: Parent, entry: Entry, filter: Filter): Node[] {
    const copies: Node[] = [];
    for (const node of nodes) {
      const { offset } = node;
      if (node.type === 'element') {
        this.noteTargetsOf(node, entry.rules);
        const { attributes } = node;
        const copy = {
          type: node.type,
          ...nameFieldsOf(node),
          attributes,
          children: [] as Node[],
          parent,
          offset,
        };
        copy.children = this.copyAll(filter.contentOf(node), copy, entry, filter);
        this.copies.set(node, copy);
        copies.push(copy);
      } else if (isText(node)) {
        const { origin, value = node.value, normal = value } = entry.rules.meaningOf?.(node) ?? {};
        if (origin) this.noteUsed(origin, entry.rules);
        const last = copies.at(-1);
        if (last?.type === 'text') (last as Draft<Text>).value += normal;
        else copies.push({ type: 'text', value: normal, parent, offset });
      } else copies.push({ type: node.type, value: node.value, parent, offset });
      getOrCreate(this.originals, copies.at(-1)!, () => [node, entry] as const);
    }
    return copies;
  }

  private noteTargetsOf(element: Element, rules: NodeRules): void {
    for (const attribute of element.attributes) {
      const reference = rules.referenceOf?.(attribute, element);
      if (reference && 'element' in reference) this.noteUsed(reference.element, rules);
    }
  }

  private noteUsed(element: Element, rules: NodeRules): void {
    if (this.used.has(element)) return;
    for (let at: Parent = element; at.type === 'element'; at = at.parent) this.used.add(at);
    this.noteTargetsOf(element, rules);
    walk(element, (node) => node.type === 'element' && this.noteTargetsOf(node, rules));
  }
}

/** `selector` is what the assertion looks for. It is an error if it names a sheet that the file lacks. */
export function wholeFileOf(bytes: unknown, settings: Settings, selector: string): WholeFile {
  // `within` narrows the whole file, once its entries are joined.
  const ofEntries = { ...settings, within: [] };
  const archive = new ZipInput(bytes, 'received').archive(settings);
  const file = new ZipPackage(archive, 'received', ofEntries);
  refuseUnknownSheets([selector, ...settings.within, ...selectorsOf(settings)], [file]);
  const whole = new Copier(ofEntries);
  whole.add(file);
  const rules: NodeRules = { ...PARAGRAPH_SPACES, cellsAt: (each) => whole.cellsAt(each) };
  return {
    document: whole.document,
    settings: { ...settings, takesCells: true, nodeRules: { expected: rules, received: rules } },
    valueHolderOf: (element) => (isCell(element) ? valueHolderOf(element) : element),
    writtenPlaceOf(place): WrittenPlace {
      const [node, { name, rules: own }] = whole.originals.get(place.node as Node)!;
      const holder = node.type === 'element' ? node : (node.parent as Element);
      return { place: { ...place, node }, entry: name, name: own.placeOf?.(holder) };
    },
  };
}
