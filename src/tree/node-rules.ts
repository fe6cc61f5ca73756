// What a profile knows of one kind of document, beyond what options can say. The normalizer applies it.

import type { Attribute, Document, Element, Node, Text } from './nodes';

/** What an attribute value stands for, such as the part that a relationship id leads to. */
export interface Reference {
  /** What is compared in the place of the written value. */
  readonly value: string;
  /** What a report says after the written value. */
  readonly meaning: string;
  /** What `format` prints in the place of the written value, if not `value`. */
  readonly label?: string;
}

/** An element that a value leads to, such as the style of a cell. It is compared in the place of the value. */
export interface Target {
  readonly element: Element;
  /** What applies without the value. A report names only what differs from that. */
  readonly usual?: Element | undefined;
  /** What `format` prints, if not the element. */
  readonly label?: string | undefined;
}

/** What a text stands for, such as the string that an index leads to. Reports show it in the place of the text. */
export interface TextMeaning {
  readonly value: string;
  /** What a report says after it. With a meaning it equals no plain text. */
  readonly meaning?: string;
  /** What is compared, where that is not `value`: `1.5` for the number `1.50`. */
  readonly normal?: string;
  /** The element in another document that `value` is the text of. */
  readonly origin?: Element;
  /** Whether all the nodes of `origin` are compared, and not only its text. */
  readonly isRich?: boolean;
}

/** Runs the selectors of one option on a document. */
export type Finder = (document: Document) => ReadonlySet<Node | Attribute>;

/** Each rule gives nothing, or false, for a node that it does not know. */
export interface NodeRules {
  readonly ignoresElement?: (element: Element) => boolean;
  readonly ignoresContentOf?: (element: Element) => boolean;
  readonly ignoresAttribute?: (attribute: Attribute, element: Element) => boolean;
  readonly hasUnorderedChildren?: (element: Element) => boolean;
  /** The `xml:space` that an element is read with. */
  readonly spaceIn?: (element: Element) => 'preserve' | 'default' | undefined;
  readonly referenceOf?: (attribute: Attribute, element: Element) => Reference | Target | undefined;
  /** The one way in which a value is written for the comparison, such as `1` for `true`. */
  readonly spellingOf?: (attribute: Attribute, element: Element) => string | undefined;
  /** The text that an empty element stands for. It must be the same node each time. */
  readonly impliedTextOf?: (element: Element) => Text | undefined;
  /** Whether the attribute says what holds without it, so that the other side may lack it. */
  readonly statesDefault?: (attribute: Attribute, element: Element) => boolean;
  /** What a selector such as `Sales!B1` finds in a document. */
  readonly cellsAt?: (selector: string, document: Document) => Element[];
  /** The texts that count as selected too, because they stand for selected nodes. */
  readonly textsSelectedBy?: (find: Finder, document: Document) => Text[];
  readonly meaningOf?: (text: Text) => TextMeaning | undefined;
  /** Where two neighbours compare as one element, the children that the second adds to the first. */
  readonly continuationOf?: (
    first: Element,
    second: Element,
    childrenOf: (element: Element) => readonly Node[],
  ) => readonly Node[] | undefined;
  /** Whether it is a stretch of a sentence with one formatting. A report cuts such runs alike on both sides. */
  readonly isRun?: (element: Element) => boolean;
  /** The sibling that a program always changes along with this element, so that a report names only that. */
  readonly twinOf?: (element: Element) => string | undefined;
  /** What a report adds to a value in an element, such as the date that a number is. */
  readonly noteOn?: (value: Text | Attribute, element: Element) => string | undefined;
  /** Where a node is, in the words of the program that opens the file. */
  readonly placeOf?: (node: Element | undefined) => string | undefined;
}

/** New values for some attributes and texts of a document. Each function gives nothing for one that stays. */
export interface Rewriting {
  readonly attribute?: (attribute: Attribute, element: Element) => string | undefined;
  readonly text?: (text: Text) => string | undefined;
}

type Rule = (...args: unknown[]) => unknown;

/** For each question, the first of the rules that has an answer gives it. */
export function combineRules<T extends NodeRules | Rewriting = NodeRules>(
  ...all: readonly (NoInfer<T> | false | undefined)[]
): T {
  const combined: Record<string, Rule> = {};
  for (const rules of all) {
    for (const [name, rule] of Object.entries((rules || {}) as Record<string, Rule>)) {
      const earlier = combined[name];
      combined[name] = earlier ? (a, b, c) => earlier(a, b, c) || rule(a, b, c) : rule;
    }
  }
  return combined as NodeRules as T;
}
