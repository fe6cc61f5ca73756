// libxml2-wasm works out an XPath for each error by counting siblings, which is quadratic.
// This keeps the error's node from it, and finds the way to that node with each parent counted once.

import { XmlErrorStruct, XmlTreeCommonStruct as Tree } from 'libxml2-wasm/lib/libxml2.mjs';

const ELEMENT = 1;
const nodeOf = XmlErrorStruct.node.bind(XmlErrorStruct);

/** For each error since `forgetErrorNodes`, the index of each element on the way to its own. */
export const stepsOfErrors: number[][] = [];
const indexes = new Map<number, number>();

function indexOf(element: number): number {
  if (!indexes.has(element)) {
    let count = 0;
    for (let at = Tree.children(Tree.parent(element)); at !== 0; at = Tree.next(at)) {
      if (Tree.type(at) === ELEMENT) indexes.set(at, count++);
    }
  }
  return indexes.get(element)!;
}

XmlErrorStruct.node = (error) => {
  const steps: number[] = [];
  for (let at = nodeOf(error); at !== 0; at = Tree.parent(at)) {
    if (Tree.type(at) === ELEMENT && Tree.parent(at) !== 0) steps.unshift(indexOf(at));
  }
  stepsOfErrors.push(steps);
  return 0;
};

/** Call it before each validation, since libxml2 uses the addresses of freed nodes again. */
export function forgetErrorNodes(): void {
  stepsOfErrors.length = 0;
  indexes.clear();
}
