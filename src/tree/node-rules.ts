import type { Attribute, Element, Node } from './nodes';

/** What a value stands for, such as the part that a relationship id leads to. */
export interface Reference {
  /** What is compared in the place of the written value. */
  readonly value: string;
  /** What a report says after the written value. */
  readonly meaning: string;
}

/** What a profile knows of one kind of document, beyond what options can say. The normalizer applies it. */
export interface NodeRules {
  ignoresAttribute(attribute: Attribute, element: Element): boolean;
  ignoresContentOf(element: Element): boolean;
  /** The children as they are to be compared. Gives `children` itself where nothing changes. */
  contentOf(element: Element, children: readonly Node[]): readonly Node[];
  hasUnorderedChildren(element: Element): boolean;
  referenceOf(attribute: Attribute, element: Element): Reference | undefined;
}
