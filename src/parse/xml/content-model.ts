// Checks the syntax of `<!ELEMENT>` declarations.

import { Fault } from './fault';
import { NAME } from './grammar';
import type { Scanner } from './scanner';

const ELEMENT_NAME = new RegExp(NAME, 'uy');
const QUANTIFIER = /[?*+]/y;

function skipMixed(scanner: Scanner): void {
  let hasNames = false;
  for (scanner.skipSpace(); scanner.take('|'); scanner.skipSpace()) {
    scanner.skipSpace();
    scanner.need(ELEMENT_NAME, 'a name');
    hasNames = true;
  }
  scanner.need(')');
  if (hasNames) scanner.need('*');
  else scanner.take('*');
}

function skipGroups(scanner: Scanner): void {
  /** For each open group, the separator that it has settled on. */
  const open: (string | undefined)[] = [undefined];
  for (;;) {
    for (scanner.skipSpace(); scanner.take('('); scanner.skipSpace()) open.push(undefined);
    scanner.need(ELEMENT_NAME, 'a name');
    scanner.take(QUANTIFIER);
    for (scanner.skipSpace(); scanner.take(')'); scanner.skipSpace()) {
      scanner.take(QUANTIFIER);
      open.pop();
      if (open.length === 0) return;
    }
    const separator = scanner.need(/[|,]/y, '",", "|" or ")"');
    if ((open.pop() ?? separator) !== separator) throw new Fault('a group mixes "," and "|"');
    open.push(separator);
  }
}

/** Checks the grammar of what an `<!ELEMENT>` allows. Nothing is validated against it. */
export function skipContentModel(scanner: Scanner): void {
  if (scanner.take(/EMPTY|ANY/y)) return;
  scanner.need('(', 'EMPTY, ANY or "("');
  scanner.skipSpace();
  if (scanner.take('#PCDATA')) skipMixed(scanner);
  else skipGroups(scanner);
}
