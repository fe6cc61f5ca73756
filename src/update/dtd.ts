// What an update does about the fixture's DTD: entities that hold markup, and default attributes.

import type { Aside, Document } from '../tree/nodes';
import { applyEdits, type Edit, withoutOverlaps } from './edits';

type Entities = NonNullable<Document['entities']>;

const SKIPPED = /<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->|<\?[^]*?\?>|<(?:"[^"]*"|'[^']*'|[^>])*>/.source;
const REFERENCE_IN_CONTENT = new RegExp(`${SKIPPED}|&([^#;\\s]+);`, 'g');

function referencesWithMarkup(text: string, start: number, entities: Entities): Edit[] {
  return [...text.slice(start).matchAll(REFERENCE_IN_CONTENT)].flatMap(
    ({ 0: reference, 1: name, index }) => {
      const replacement = name && entities.declaredText(name);
      if (!replacement) return [];
      const markup = applyEdits(replacement, referencesWithMarkup(replacement, 0, entities));
      return markup.includes('<')
        ? { start: start + index, end: start + index + reference.length, text: markup }
        : [];
    },
  );
}

/**
 * Nodes that come from an entity have no place in the fixture to edit. So each such reference is
 * written out first, and put back at the end unless an edit has touched it.
 */
export class ExpandedEntities {
  /** The fixture with those references written out. */
  readonly text: string;
  /** The edits that would put the references back, in order. */
  private folds: Edit[];

  constructor({ source, children, entities }: Document) {
    const hasSubset = children.some(
      (node) => node.type === 'doctype' && node.written?.includes('<!ENTITY'),
    );
    const root = children.find(({ type }) => type === 'element');
    const expansions =
      entities && root && hasSubset ? referencesWithMarkup(source.text, root.offset, entities) : [];
    this.text = applyEdits(source.text, expansions);
    let shift = 0;
    this.folds = expansions.map(({ start, end, text }) => {
      const fold = {
        start: start + shift,
        end: start + shift + text.length,
        text: source.text.slice(start, end),
      };
      shift += text.length - (end - start);
      return fold;
    });
  }

  /** Moves the places of the references along with a round of edits. */
  follow(edits: readonly Edit[]): void {
    if (this.folds.length === 0) return;
    const made = withoutOverlaps(edits);
    let [next, shift] = [0, 0];
    this.folds = this.folds.flatMap((fold) => {
      for (; next < made.length && made[next]!.end <= fold.start; next++) {
        shift += made[next]!.text.length - (made[next]!.end - made[next]!.start);
      }
      const isTouched = next < made.length && made[next]!.start < fold.end;
      return isTouched ? [] : { ...fold, start: fold.start + shift, end: fold.end + shift };
    });
  }

  withReferences(edited: string): string {
    return applyEdits(edited, this.folds);
  }
}

const ATTRIBUTE_LIST = /<!--[^]*?-->|<!ATTLIST\s+(\S+)((?:"[^"]*"|'[^']*'|[^>])*)>/dg;
const DEFINITION =
  /(\S+)\s+(?:NOTATION\s+)?(?:\([^)]*\)|\w+)\s+(#REQUIRED|#IMPLIED|(?:#FIXED\s+)?(?:"[^"]*"|'[^']*'))/dg;

/** Takes a default out of the DTD. The next round writes it into the elements that still need it. */
export function withoutDefault({ children }: Document, element: string, attribute: string): Edit[] {
  const doctype = children.find((node): node is Aside => node.type === 'doctype');
  for (const list of doctype?.written?.matchAll(ATTRIBUTE_LIST) ?? []) {
    const definition =
      list[1] === element
        ? [...list[2]!.matchAll(DEFINITION)].find(([, name]) => name === attribute)
        : undefined;
    if (!definition) continue;
    const offset = doctype!.offset + list.indices![2]![0];
    const [start, end] = definition.indices![2]!;
    return [{ start: offset + start, end: offset + end, text: '#IMPLIED' }];
  }
  return [];
}
