import type { Attribute, Document, Node } from '../tree/nodes';

export type Selected = Node | Attribute;

/** Gives the namespace of a prefix, or throws. */
export type ResolvePrefix = (prefix: string) => string;

/** Throws a plain error, whose message is the cause, for a selector that it cannot run. */
export type Engine = (selector: string, document: Document, resolve: ResolvePrefix) => Selected[];
