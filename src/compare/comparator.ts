// Calls the user's `isEquivalent` function with read-only views of the nodes.

import { MarkupError } from '../base/markup-error';
import { showValue } from '../base/wording';
import { type AttributeItem, type ElementItem, sourceOf, type TextItem } from '../normalize/items';
import { patternOf } from '../normalize/readings';
import type { Comparator, MarkupNode } from '../options/types';
import { isDeclaration } from '../tree/namespaces';
import { type Element, type Name, type Parent, textOf } from '../tree/nodes';
import { Paths, type Place } from '../tree/path';

const TEXT_NAME: Name = { name: '#text', localName: '#text', namespace: '' };

class NodeView implements MarkupNode {
  readonly name: string;
  readonly localName: string;
  readonly namespace: string;
  // Private to the language, so that a comparator cannot reach the tree and change it.
  readonly #place: Place;
  readonly #paths: Paths;
  readonly #text: string | undefined;

  constructor(
    readonly type: MarkupNode['type'],
    place: Place,
    paths: Paths,
    text?: string,
  ) {
    const { name, localName, namespace } =
      place.attribute ?? (place.node.type === 'element' ? place.node : TEXT_NAME);
    this.name = name;
    this.localName = localName;
    this.namespace = namespace;
    this.#place = place;
    this.#paths = paths;
    this.#text = text;
    Object.freeze(this);
  }

  get attributes(): Readonly<Record<string, string>> {
    const all = this.type === 'element' ? (this.#place.node as Element).attributes : [];
    const entries = all
      .filter((each) => !isDeclaration(each))
      .map(({ name, value }) => [name, value]);
    return Object.freeze(Object.fromEntries(entries) as Record<string, string>);
  }

  get text(): string {
    return this.#text ?? textOf(this.#place.node);
  }

  get path(): string {
    return this.#paths.of(this.#place);
  }

  get parent(): MarkupNode | undefined {
    const { node, attribute } = this.#place;
    const parent = (attribute || node.type === 'document' ? node : node.parent) as Parent;
    return parent.type === 'element'
      ? new NodeView('element', { node: parent }, this.#paths)
      : undefined;
  }
}

/** Puts pairs to the user's `isEquivalent`. */
export class UserComparator {
  private readonly paths = new Paths();

  constructor(private readonly comparator: Comparator) {}

  onItems<T extends ElementItem | TextItem>(expected: T, received: T, verdict: boolean): boolean {
    if (sourceOf(expected).type === 'document') return verdict;
    const view = (item: ElementItem | TextItem): MarkupNode =>
      new NodeView(
        item.type,
        { node: sourceOf(item) },
        this.paths,
        item.type === 'text' ? item.value : undefined,
      );
    return this.ask(view(expected), view(received), verdict);
  }

  onAttributes(
    [expectedOwner, expected]: readonly [ElementItem, AttributeItem],
    [receivedOwner, received]: readonly [ElementItem, AttributeItem],
    verdict: boolean,
  ): boolean {
    const view = (owner: ElementItem, item: AttributeItem): MarkupNode => {
      const attribute = sourceOf(item);
      const text = patternOf(item)?.label ?? attribute.value;
      return new NodeView('attribute', { node: sourceOf(owner), attribute }, this.paths, text);
    };
    return this.ask(view(expectedOwner, expected), view(receivedOwner, received), verdict);
  }

  private ask(expected: MarkupNode, received: MarkupNode, verdict: boolean): boolean {
    const answer: unknown = this.comparator(expected, received, verdict) ?? verdict;
    if (typeof answer === 'boolean') return answer;
    const message = `isEquivalent must return true, false or undefined, not ${showValue(answer)}.`;
    throw new MarkupError('usage', message);
  }
}
