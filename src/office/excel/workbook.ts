// The tables of one workbook, and the rules by which its sheets are read through them.

import { combineRules, type NodeRules } from '../../tree/node-rules';
import type { Element } from '../../tree/nodes';
import type { Equivalence, Package } from '../package';
import { partOfType, rootOfPart } from '../relationships';
import { CellStyles, STYLE_TABLES } from './cell-styles';
import { sharedStringRules, STRING_TABLE } from './shared-strings';

export const STRINGS = ['sharedStrings', 'xl/sharedStrings.xml'] as const;
export const STYLES = ['styles', 'xl/styles.xml'] as const;

export class Workbook {
  /** Nothing where the options ignore the part. Its indexes then compare as they are written. */
  readonly styles: CellStyles | undefined;
  readonly strings: Element | undefined;
  /** The rules that leave out the entries of the tables. */
  readonly tableRules: NodeRules;
  /** The rules that read each index as the entry that it leads to. */
  readonly indexRules: NodeRules;

  constructor(file: Package, other: Package, areEquivalent: Equivalence) {
    const [readsStrings, readsStyles] = [STRINGS, STYLES].map(([type, name]) =>
      [file, other].every((each) => !each.isIgnored(partOfType(each, type, name))),
    );
    this.styles = readsStyles
      ? new CellStyles(rootOfPart(file, ...STYLES), areEquivalent)
      : undefined;
    this.strings = readsStrings ? rootOfPart(file, ...STRINGS) : undefined;
    this.tableRules = combineRules(readsStrings && STRING_TABLE, readsStyles && STYLE_TABLES);
    this.indexRules = combineRules(
      this.styles?.rules,
      readsStrings && sharedStringRules(this.strings),
    );
  }
}
