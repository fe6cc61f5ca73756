// Brings the entries of an Office file and of its stored folder to the same names, ids, indexes and addresses.
// Then the usual update changes only what was edited.

import { lazy } from '../../base/lazy';
import { getOrCreate } from '../../base/maps';
import { bySide, type Side } from '../../base/markup-error';
import type { OfficeFiles } from '../../office';
import { oppositeCells, type TableChange, TableSlots } from '../../office/excel/table-slots';
import { STRINGS, STYLES } from '../../office/excel/workbook';
import { childElements } from '../../office/namespaces';
import { pagesOf } from '../../office/pages';
import { partOfType } from '../../office/relationships';
import { Renaming } from '../../office/renaming';
import { profileAlone } from '../../options/layers';
import { detectEncoding, encode } from '../../parse/encoding';
import { escapeBraces } from '../../placeholders/placeholder';
import { referenceTo } from '../../tree/escape';
import { combineRules, type Rewriting } from '../../tree/node-rules';
import { attributeOf, type Document, documentOf, type Element } from '../../tree/nodes';
import { Ranges } from '../../tree/ranges';
import { applyEdits, type Edit, insertion } from '../../update/edits';
import { attributeEdit, rewriteEdits } from '../../update/rewrite';
import { analyse, type Analysis } from '../analysis';
import { inputsOf } from '../inputs';
import { updatedBytes } from '../stored';
import type { EntryPair, ZipPairing } from './pairing';

export class FolderUpdate {
  private readonly renaming: Renaming;
  /** Nothing while all the sheets match, since they then need no other strings or styles. */
  private readonly slots: TableSlots | undefined;

  constructor(
    private readonly pairing: ZipPairing,
    private readonly office: OfficeFiles,
  ) {
    const { files } = pairing;
    this.renaming = new Renaming(files, office.names!, office.notes!);
    const isSheet = (name: string): boolean => pagesOf(files.received).get(name)?.kind === 'sheet';
    const styles = partOfType(files.received, ...STYLES);
    const changesTables = pairing.pairs.some(({ received, equivalent }) => {
      const name = received && !equivalent && pairing.ownName('received', received);
      return name && (isSheet(name) || name === styles);
    });
    if (!changesTables) return;
    const opposites = pairing.pairs.flatMap((pair) => {
      const names = pairing.namesOf(pair);
      if (!names || !isSheet(names[1])) return [];
      const sheets = {
        expected: files.expected.parse(names[0]),
        received: files.received.parse(names[1]),
      };
      return oppositeCells(sheets, pairing.insertions()!.moves.shiftsIn('expected', names[0]));
    });
    const workbooks = bySide((side) => office.workbooks[side]());
    this.slots = new TableSlots(workbooks, office.areSameInTables, new Map(opposites));
  }

  /** What the folder calls an entry of received. */
  nameOf(name: string): string {
    return this.renaming.nameOf(name);
  }

  /** An entry of received, with the ids and indexes of the folder. */
  receivedBytes(name: string): Uint8Array {
    return this.rewritten('received', name, this.rewritingOf(name));
  }

  /** An entry of the folder with the strings and styles that received needs, and with the addresses that have moved. */
  folderBytes({ equivalent }: EntryPair, name: string): Uint8Array {
    const { files, insertions } = this.pairing;
    const isTable = [STRINGS, STYLES].some(
      ([type, usual]) => name === partOfType(files.expected, type, usual),
    );
    if (isTable && this.slots) return this.withNewEntries(name, this.slots);
    const { moves } = insertions()!;
    const hasMoved = !equivalent && moves.sheets.length > 0;
    return hasMoved
      ? this.rewritten('expected', name, moves.rewritingOf(name))
      : files.expected.bytesOf(name)!;
  }

  /** The comparison of two documents that `folderBytes` and `receivedBytes` gave. */
  analyse({ settings }: Analysis, names: readonly [string, string], folder: Uint8Array): Analysis {
    const inputs = inputsOf(settings.format, this.receivedBytes(names[1]), folder);
    return analyse(inputs, { ...settings, nodeRules: this.office.rulesFor(names, true) });
  }

  private rewritingOf(name: string): Rewriting {
    return combineRules<Rewriting>(this.slots?.rewriting, this.renaming.rewritingOf(name));
  }

  private rewritten(side: Side, name: string, rewriting: Rewriting): Uint8Array {
    const file = this.pairing.files[side];
    const [bytes, document] = [file.bytesOf(name)!, file.parse(name)];
    const edits = document ? rewriteEdits(document, rewriting) : [];
    if (edits.length === 0) return bytes;
    const encoding = detectEncoding(bytes, 'xml', this.pairing.context.settings.encoding);
    return encode(applyEdits(document!.source.text, edits), encoding, referenceTo);
  }

  /** Splices entries of received into the text of the tables, and has the usual update indent them. */
  private withNewEntries(name: string, slots: TableSlots): Uint8Array {
    const { files, context } = this.pairing;
    const old = files.expected.bytesOf(name)!;
    const workbook = this.office.workbooks.expected();
    const isStyles = name === partOfType(files.expected, ...STYLES);
    const root = isStyles ? workbook.styles?.styleSheet : workbook.strings;
    if (!root) return old;
    const document = documentOf(root);
    const markupOf = this.markupOfEntries();
    const edits = slots.changes
      .filter(({ table }) => documentOf(table) === document)
      .flatMap((change) => tableEdits(change, markupOf));
    if (isStyles && slots.newFormats) {
      edits.push(insertion(new Ranges(document).content(root).start, markupOf(slots.newFormats)));
    }
    if (edits.length === 0) return old;
    const { limits, report, encoding } = context.settings;
    const settings = { ...profileAlone('xml', 'recommended'), limits, report, encoding };
    return updatedBytes(
      analyse(inputsOf('xml', applyEdits(document.source.text, edits), old), settings),
      old,
    );
  }

  /** Gives an entry of received as it is written, with the indexes of the folder. */
  private markupOfEntries(): (entry: Element) => string {
    const known = new Map<Document, (entry: Element) => string>();
    const printerFor = (document: Document): ((entry: Element) => string) => {
      const ranges = new Ranges(document);
      const edits = lazy(() => rewriteEdits(document, this.slots!.rewriting));
      return (entry) => applyEdits(document.source.text, edits(), ranges.of(entry));
    };
    return (entry) => {
      const markup = getOrCreate(known, documentOf(entry), printerFor)(entry);
      return this.pairing.context.settings.placeholders ? escapeBraces(markup) : markup;
    };
  }
}

function tableEdits(
  { table, replaced, added }: TableChange,
  markupOf: (entry: Element) => string,
): Edit[] {
  const document = documentOf(table);
  const ranges = new Ranges(document);
  const edits = Array.from(replaced, ([old, entry]): Edit => ({
    ...ranges.of(old),
    text: markupOf(entry),
  }));
  if (added.length === 0) return edits;
  const text = added.map(markupOf).join('');
  const { end } = ranges.startTag(table);
  const last = childElements(table, added[0]!.localName).at(-1);
  edits.push(
    ranges.closesItself(table)
      ? { start: end - '/>'.length, end, text: `>${text}</${table.name}>` }
      : insertion(last ? ranges.of(last).end : end, text),
  );
  const counts = ['count', 'uniqueCount'].flatMap((name) => {
    const count = Number(attributeOf(table, name));
    return Number.isInteger(count)
      ? attributeEdit(document, table, name, String(count + added.length))
      : [];
  });
  return [...edits, ...counts];
}
