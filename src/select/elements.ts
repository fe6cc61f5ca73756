import type { Element } from '../tree/nodes';
import { type View, walkView } from '../tree/view';

/** A set of the elements of a document: a one or a zero for each, in document order. */
export type Mask = Uint8Array;

export type Link = 'parent' | 'previous';

/** The elements of a document, for steps that take a whole set of them in one pass. */
export class Elements {
  readonly all: Element[] = [];
  /** For each element the index of its parent and of its previous sibling, or -1. */
  private readonly links: Record<Link, number[]> = { parent: [], previous: [] };

  constructor(view: View) {
    /** The elements from the top down to the one last met. */
    const open: number[] = [];
    walkView(view, (node, parent) => {
      if (node.type !== 'element') return;
      let previous = -1;
      while (open.length > 0 && this.all[open.at(-1)!] !== parent) previous = open.pop()!;
      this.links.parent.push(open.at(-1) ?? -1);
      this.links.previous.push(previous);
      open.push(this.all.push(node) - 1);
    });
  }

  filled(value: 0 | 1): Mask {
    return new Uint8Array(this.all.length).fill(value);
  }

  /** The elements whose link leads into the set: at once, or if `isFar` after any number of steps. */
  after(set: Mask, link: Link, isFar: boolean): Mask {
    const found = this.filled(0);
    this.links[link].forEach((linked, i) => {
      if (linked >= 0) found[i] = set[linked]! | (isFar ? found[linked]! : 0);
    });
    return found;
  }

  /** The elements to which a link leads from the set. */
  before(set: Mask, link: Link, isFar: boolean): Mask {
    const found = this.filled(0);
    const links = this.links[link];
    for (let i = links.length - 1; i >= 0; i--) {
      if (links[i]! >= 0 && (set[i] || (isFar && found[i]))) found[links[i]!] = 1;
    }
    return found;
  }

  /** The elements of the set whose index passes the test. The index counts only siblings in the set. */
  atPlace(set: Mask, fits: (place: number) => boolean, fromEnd: boolean, byName: boolean): Mask {
    const found = this.filled(0);
    const counts = new Map<string | number, number>();
    for (let n = 0; n < set.length; n++) {
      const i = fromEnd ? set.length - 1 - n : n;
      if (!set[i]) continue;
      const parent = this.links.parent[i]!;
      const key = byName ? `${parent} ${this.all[i]!.localName}` : parent;
      const place = counts.get(key) ?? 0;
      counts.set(key, place + 1);
      found[i] = Number(fits(place));
    }
    return found;
  }
}
