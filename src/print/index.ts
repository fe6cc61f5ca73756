// In: a tree and the settings. Out: markup that means the same under them.
import { Layout } from '../normalize/layout';
import type { PrintSettings, Settings } from '../options/settings';
import type { Selections } from '../select';
import type { Document } from '../tree/nodes';
import { NodeWriter, type WriterOptions } from './node-writer';
import { PrettyPrinter } from './pretty';
import { Rows } from './rows';

export type { WriterOptions };

export function indentOf({ indent }: Settings['report']): string {
  return typeof indent === 'string' ? indent : ' '.repeat(indent);
}

/** Gives a function that makes a printer for the document. A printer can be used only once. */
export function printersFor(
  document: Document,
  settings: PrintSettings,
  selections: Selections,
  writer: NodeWriter,
): () => PrettyPrinter {
  const layout = new Layout(document, settings, selections, true);
  const dissolved = selections.find(
    [...settings.ignoreNodes, ...settings.unwrapElements],
    document,
  );
  const rows = new Rows(layout, (element) => dissolved?.has(element) === true);
  const { keepsText = false, wrapsTags = false } = settings;
  const style = {
    indent: indentOf(settings.report),
    keepsText,
    wrapsTags,
    keepsTopLevelGaps: settings.hasClosedList === true,
    isForFixture: wrapsTags && !settings.usesVersion1Rules,
  };
  return () => new PrettyPrinter(writer, layout, rows, style);
}

/** The lines of the indented document. A line feed inside a line is content, and must not be indented. */
export function printPretty(
  document: Document,
  settings: PrintSettings,
  selections: Selections,
  options: WriterOptions,
): string[] {
  const printer = printersFor(document, settings, selections, new NodeWriter(document, options))();
  return printer.print(document, options.excerpt ?? document.children);
}

/** Prints the document without adding or removing any whitespace. */
export function printExact(document: Document, options: WriterOptions): string {
  const declaration = options.excerpt ? '' : document.declaration;
  return (
    declaration + new NodeWriter(document, options).exact(options.excerpt ?? document.children)
  );
}
