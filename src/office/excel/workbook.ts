// The tables of one workbook, and the rules by which its sheets are read through them.

import { combineRules, type NodeRules } from '../../tree/node-rules';
import { attributeOf, type Element } from '../../tree/nodes';
import { childElements } from '../namespaces';
import type { Equivalence, Package } from '../package';
import { mainPartOf, partOfType, rootOfPart } from '../relationships';
import { CellStyles, STYLE_TABLES } from './cell-styles';
import { numberRules } from './numbers';
import { SHARED_FORMULAS } from './shared-formulas';
import { sharedStringRules, STRING_TABLE } from './shared-strings';

export const STRINGS = ['sharedStrings', 'xl/sharedStrings.xml'] as const;
export const STYLES = ['styles', 'xl/styles.xml'] as const;

function startsIn1904(file: Package): boolean {
  const [properties] = childElements(childElements(file.parse(mainPartOf(file)))[0], 'workbookPr');
  return /^(?:1|true)$/.test((properties && attributeOf(properties, 'date1904')) ?? '');
}

export class Workbook {
  /** Undefined if the options ignore the part. Its indexes then compare as they are written. */
  readonly styles: CellStyles | undefined;
  readonly strings: Element | undefined;
  /** The rules that an update needs too: how numbers compare, and which entries of the tables are left out. */
  readonly basicRules: NodeRules;
  /** The rules that read the index of a string, a style or a shared formula as what it leads to. */
  readonly indexRules: NodeRules;

  constructor(file: Package, other: Package, areEquivalent: Equivalence) {
    const [readsStrings, readsStyles] = [STRINGS, STYLES].map(([type, name]) =>
      [file, other].every((each) => !each.isIgnored(partOfType(each, type, name))),
    );
    this.styles = readsStyles
      ? new CellStyles(rootOfPart(file, ...STYLES), areEquivalent)
      : undefined;
    this.strings = readsStrings ? rootOfPart(file, ...STRINGS) : undefined;
    this.basicRules = combineRules(
      readsStrings && STRING_TABLE,
      readsStyles && STYLE_TABLES,
      numberRules(this.styles, () => startsIn1904(file)),
    );
    this.indexRules = combineRules(
      SHARED_FORMULAS,
      this.styles?.rules,
      readsStrings && sharedStringRules(this.strings),
    );
  }
}
