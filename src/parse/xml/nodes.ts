// Nodes as small as they can be, since keeping its tree is half of the time that a large document takes.
import { NONE } from '../../base/arrays';
import { sharedSlice } from '../../base/slices';
import {
  type Attribute,
  documentOf,
  type Element,
  isText,
  type Name,
  type Node,
  type Parent,
} from '../../tree/nodes';
import { isWhitespace, withLineFeeds } from '../../tree/whitespace';

/** A list, or its only member, which is smaller than a list around it. */
type Packed<T> = T | readonly T[];

const pack = <T>(list: readonly T[]): Packed<T> => (list.length === 1 ? list[0]! : list);
const unpack = <T>(packed: Packed<T>): readonly T[] =>
  Array.isArray(packed) ? (packed as T[]) : [packed as T];

abstract class Named implements Name {
  constructor(public named: Name) {}

  get name(): string {
    return this.named.name;
  }

  get localName(): string {
    return this.named.localName;
  }

  get namespace(): string {
    return this.named.namespace;
  }
}

export class XmlAttribute extends Named implements Attribute {
  declare isDefault?: boolean;
  declare written?: string;

  constructor(
    named: Name,
    public value: string,
  ) {
    super(named);
  }
}

/** Its indentation becomes nodes only when `children` is first read, which most comparisons never do. */
export class XmlElement extends Named implements Element {
  private nodes: Packed<Node> = NONE;
  private readonly packedAttributes: Packed<Attribute>;
  /** Where its end tag starts, while `nodes` lacks the indentation. Else zero. */
  private indentedUntil = 0;
  declare written?: string;

  constructor(
    named: Name,
    attributes: readonly Attribute[],
    readonly parent: Parent,
    readonly offset: number,
  ) {
    super(named);
    this.packedAttributes = pack(attributes);
  }

  get type(): 'element' {
    return 'element';
  }

  get attributes(): readonly Attribute[] {
    return unpack(this.packedAttributes);
  }

  get children(): readonly Node[] {
    if (this.indentedUntil > 0) this.addIndentation();
    return unpack(this.nodes);
  }

  get withoutIndentation(): readonly Node[] | undefined {
    return this.indentedUntil > 0 ? unpack(this.nodes) : undefined;
  }

  /** Notes that whitespace between two of its tags was left out of its nodes. */
  skipSpace(): void {
    this.indentedUntil = 1;
  }

  close(nodes: readonly Node[], endTag: number): void {
    this.nodes = pack(nodes);
    if (this.indentedUntil === 0) return;
    this.indentedUntil = endTag;
    // Whitespace beside text, or in an otherwise empty element, is content, so make its nodes now.
    if (nodes.length === 0 || nodes.some(isText)) this.addIndentation();
  }

  private addIndentation(): void {
    const { text } = documentOf(this).source;
    const nodes: Node[] = [];
    const addSpaceBefore = (end: number): void => {
      let offset = end;
      while (isWhitespace(text.charCodeAt(offset - 1))) offset--;
      if (offset === end || nodes.at(-1)?.type === 'text') return;
      const value = withLineFeeds(sharedSlice(text, offset, end));
      nodes.push({ type: 'text', value, parent: this, offset });
    };
    for (const node of unpack(this.nodes)) {
      addSpaceBefore(node.offset);
      nodes.push(node);
    }
    addSpaceBefore(this.indentedUntil);
    this.nodes = nodes.slice();
    this.indentedUntil = 0;
  }
}
