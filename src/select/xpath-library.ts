// What the package exports beyond its typings. Its version is pinned for the sake of this.

import library from 'xpath';
import type { DomView } from './dom-view';
import type { Names } from './engine';

export interface Context {
  readonly namespaceResolver: { getNamespace: Names['resolve'] };
}

/** The fields of all kinds of expression: an operation, a call, a path or a literal. */
export interface Expression {
  evaluate(context: Context): object;
  readonly lhs?: Expression;
  readonly rhs?: Expression;
  readonly functionName?: string;
  readonly arguments?: Expression[];
  readonly filter?: Expression;
  readonly filterPredicates?: Expression[];
  readonly locationPath?: LocationPath;
}

interface LocationPath {
  readonly absolute: boolean;
  steps: Step[];
}

export interface Step {
  readonly axis: number;
  readonly nodeTest: object;
  readonly predicates: Expression[];
}

interface NodeSet {
  nodes: DomView[];
  size: number;
  tree: unknown;
  members?: Set<DomView>;
  strings?: Set<string>;
  add(node: DomView): void;
  stringForNode(node: DomView): string;
  equals: (this: NodeSet, other: object) => object;
}

type Axis = 'CHILD' | 'DESCENDANT' | 'SELF' | `${'FOLLOWING' | 'PRECEDING'}${'' | 'SIBLING'}`;

interface XPathLibrary {
  XNodeSet: { new (): NodeSet; prototype: NodeSet };
  XNumber: new (value: number) => Expression & { num: number };
  XBoolean: new (value: boolean) => object;
  AndOperation: new () => Expression;
  OrOperation: new () => Expression;
  Step: (new (axis: number, nodeTest: object, predicates: Expression[]) => Step) &
    Record<Axis, number>;
  LocationPath: new (absolute: boolean, steps: Step[]) => LocationPath;
  PathExpr: {
    new (filter: undefined, predicates: undefined, path: LocationPath): Expression;
    applySteps: (steps: Step[], context: Context, nodes: DomView[]) => DomView[];
  };
  NodeTest: { nameSpaceMatches(prefix: string | null, context: Context, node: DomView): boolean };
  parse(text: string): {
    readonly expression: { readonly expression: Expression };
    evaluate(options: object): unknown;
  };
}

/** The build bundles a copy of the engine for us alone, so changes to it reach nobody else. */
export const xpath = library as unknown as XPathLibrary;
