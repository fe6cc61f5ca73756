import type { Attribute, Node } from '../tree/nodes';
import type { View } from '../tree/view';

export type Selected = Node | Attribute;

/** What an XPath such as `count(//a)` gives. */
export type Scalar = string | number | boolean;

/** What names mean in all the documents of a comparison. */
export interface Names {
  namespaceOf(prefix: string): string | undefined;
  /** Throws for a prefix that is not bound. */
  readonly resolve: (prefix: string) => string;
  hasElement(prefix: string, localName: string): boolean;
}

/** Throws a plain error, whose message is the cause, for a selector that it cannot run. */
export type Engine = (selector: string, view: View, names: Names) => Selected[] | Scalar;
