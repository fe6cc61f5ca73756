// What a profile knows of one kind of document, beyond what options can say. The normalizer applies it.

import type { Attribute, Element, Node, Text } from './nodes';

/** What an attribute value stands for, such as the part that a relationship id leads to. */
export interface Reference {
  /** What is compared in the place of the written value. */
  readonly value: string;
  /** What a report says after the written value. */
  readonly meaning: string;
  /** What `format` prints in the place of the written value, if not `value`. */
  readonly label?: string;
}

/** What a text stands for, such as the string that an index leads to. Reports show it in the place of the text. */
export interface TextMeaning {
  readonly value: string;
  /** What a report says after it. With a meaning it equals no plain text. */
  readonly meaning?: string;
}

/** Each rule gives nothing, or false, for a node that it does not know. */
export interface NodeRules {
  readonly ignoresElement?: (element: Element) => boolean;
  readonly ignoresContentOf?: (element: Element) => boolean;
  readonly ignoresAttribute?: (attribute: Attribute, element: Element) => boolean;
  readonly hasUnorderedChildren?: (element: Element) => boolean;
  /** The `xml:space` that an element is read with. */
  readonly spaceIn?: (element: Element) => 'preserve' | 'default' | undefined;
  readonly referenceOf?: (attribute: Attribute, element: Element) => Reference | undefined;
  readonly meaningOf?: (text: Text) => TextMeaning | undefined;
  /** Where two neighbours compare as one element, the children that the second adds to the first. */
  readonly continuationOf?: (
    first: Element,
    second: Element,
    childrenOf: (element: Element) => readonly Node[],
  ) => readonly Node[] | undefined;
  /** Where a node is, in the words of the program that opens the file. */
  readonly placeOf?: (node: Element | undefined) => string | undefined;
}

type Rule = (...args: unknown[]) => unknown;

/** For each question, the first of the rules that has an answer gives it. */
export function combineRules(...all: readonly (NodeRules | false | undefined)[]): NodeRules {
  const combined: Record<string, Rule> = {};
  for (const rules of all) {
    for (const [name, rule] of Object.entries((rules || {}) as Record<string, Rule>)) {
      const earlier = combined[name];
      combined[name] = earlier ? (a, b, c) => earlier(a, b, c) || rule(a, b, c) : rule;
    }
  }
  return combined;
}
