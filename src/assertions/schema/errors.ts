// In: a document, and what libxml2 found wrong in it. Out: the errors, with their places in our tree.

import { getOrCreate } from '../../base/maps';
import type { Document, Element, Parent } from '../../tree/nodes';
import { Paths } from '../../tree/path';
import { positionAt } from '../../tree/position';
import type { ValidationError } from '../types';

export interface Validated {
  readonly document: Document;
  readonly problems: readonly {
    readonly message: string;
    readonly line: number;
    /** The way to its element: for each level, the index among the elements there. */
    readonly steps?: readonly number[] | undefined;
    /** Under `within`, the selected element at which the steps start. */
    readonly root?: Element | undefined;
  }[];
}

/** Gives the element that the steps of a problem lead to. */
export function elementFinder(
  document: Document,
): (problem: Validated['problems'][number]) => Element | undefined {
  const known = new Map<Parent, Element[]>();
  const elementsIn = ({ children }: Parent): Element[] =>
    children.filter((node) => node.type === 'element');
  return ({ steps = [], root }) => {
    let found = root;
    for (const step of steps.slice(root ? 1 : 0)) {
      found = getOrCreate(known, found ?? document, elementsIn)[step] ?? found;
    }
    return found;
  };
}

export function errorsOf({ document, problems }: Validated): ValidationError[] {
  const [find, paths] = [elementFinder(document), new Paths()];
  return problems.map((problem) => {
    const [{ message, line }, node] = [problem, find(problem)];
    // libxml2 keeps a line in 16 bits, and past that guesses it from a text nearby.
    const isGuessed = node && positionAt(document.source, node.offset).line >= 0xffff;
    return {
      message,
      path: paths.of({ node: node ?? document }),
      line: isGuessed ? positionAt(document.source, node.offset).line : line,
    };
  });
}
