import { syntaxOf } from '../languages/html-attributes';
import { withoutClasses } from '../normalize/attribute-rules';
import { FRAMEWORK_MARKS } from '../options/profiles';
import { cdataSection, escapeAttribute, escapeText } from '../tree/escape';
import { isForeign, isHtmlElement, NEWLINE_EATERS, RAW_TEXT_ELEMENTS } from '../tree/html-elements';
import {
  asideMarkup,
  attributeMarkup,
  emptyTagEnd,
  endTagMarkup,
  startTagMarkup,
} from '../tree/markup';
import { declarationOf, declarationsNeededBy } from '../tree/namespaces';
import {
  type Aside,
  type Attribute,
  type Document,
  type Element,
  nameFieldsOf,
  type Node,
  type Text,
  XMLNS_NAMESPACE,
} from '../tree/nodes';
import { trimAndCollapse, withLineFeeds } from '../tree/whitespace';

export interface WriterOptions {
  /** Text to print in place of an attribute's value, a text, or the content of an element. */
  readonly overrides?: ReadonlyMap<Node | Attribute, string>;
  /** Applied to all other texts and attribute values. */
  readonly respell?: ((text: string) => string) | undefined;
  /** The nodes that are printed, if not the whole document. They cannot rely on its DTD. */
  readonly excerpt?: readonly Node[] | undefined;
  /** Whether the markup will be read with a default namespace from `namespaceBindings`. */
  readonly hasDefaultNamespace?: boolean;
  /** Whether the attributes and classes that frameworks add are left out. */
  readonly omitsMarks?: boolean | undefined;
  /** Tags to print in place of those of elements. */
  readonly tags?: ReadonlyMap<Element, Tag>;
}

export type Tag = Pick<Element, 'name' | 'attributes'>;

/** Writes single nodes as markup. The printers decide where lines break. */
export class NodeWriter {
  private readonly isHtml: boolean;
  private readonly tops: ReadonlySet<Node>;

  constructor(
    private readonly document: Document,
    private readonly options: WriterOptions,
  ) {
    this.isHtml = document.source.format === 'html';
    this.tops = new Set(options.excerpt);
  }

  /** Whether the element is written as one tag, such as `<br>` or `<a/>`. */
  isEmptyTag(element: Element): boolean {
    if (this.isHtml && !isForeign(element)) return emptyTagEnd(element, true) !== undefined;
    return element.children.length === 0 && this.fixedContent(element) === undefined;
  }

  /** `separator` stands before each attribute. */
  startTag(element: Element, isEmpty = this.isEmptyTag(element), separator = ' '): string {
    const { name, attributes } = this.options.tags?.get(element) ?? element;
    const inherited = this.tops.has(element) ? declarationsNeededBy(element) : [];
    const written = [...this.undeclarationOn(element), ...inherited, ...attributes]
      .filter(({ isDefault }) => !isDefault || this.options.excerpt)
      .flatMap((attribute) => (this.options.omitsMarks ? this.withoutMarks(attribute) : attribute))
      .map((attribute) => this.attribute(attribute));
    const end = isEmpty ? emptyTagEnd(element, this.isHtml) : '>';
    return startTagMarkup(name, written, end, separator);
  }

  endTag(element: Element): string {
    return endTagMarkup((this.options.tags?.get(element) ?? element).name);
  }

  /** Text to print instead of the element's children, if there is any. */
  fixedContent(element: Element): string | undefined {
    const override = this.options.overrides?.get(element);
    return override ?? (this.options.excerpt ? undefined : element.written);
  }

  valueOf(holder: Text | Attribute): string {
    const { overrides, respell } = this.options;
    return overrides?.get(holder) ?? respell?.(holder.value) ?? holder.value;
  }

  text(node: Text, value = this.valueOf(node)): string {
    if (node.type === 'cdata') return cdataSection(value);
    if (this.isHtml && isHtmlElement(node.parent, RAW_TEXT_ELEMENTS)) return value;
    return escapeText(value, this.document.source.format);
  }

  aside({ type, value, written, offset }: Aside): string {
    if (type === 'doctype' && written) return withLineFeeds(written);
    // To other readers `<![endif]>` and `<?php ?>` are more than the comments that HTML sees.
    const asWritten = ['<!', '<'].map((opening) => `${opening}${value}>`);
    const { text } = this.document.source;
    const isBogus = this.isHtml && type === 'comment' && !text.startsWith('<!--', offset);
    return (
      (isBogus && asWritten.find((each) => text.startsWith(each, offset))) ||
      asideMarkup(type, value)
    );
  }

  /** The content of an element with every character as it is. */
  exactContent(element: Element): string {
    const content = this.fixedContent(element) ?? this.exact(element.children);
    const losesNewline =
      this.isHtml && isHtmlElement(element, NEWLINE_EATERS) && content.startsWith('\n');
    return losesNewline ? `\n${content}` : content;
  }

  exact(nodes: readonly Node[]): string {
    let markup = '';
    for (const node of nodes) {
      if (node.type === 'element') {
        markup += this.startTag(node);
        if (!this.isEmptyTag(node)) markup += this.exactContent(node) + this.endTag(node);
      } else {
        markup +=
          node.type === 'text' || node.type === 'cdata'
            ? this.text(node)
            : this.aside(node as Aside);
      }
    }
    return markup;
  }

  /**
   * Gives `xmlns=""` for a top element, which would otherwise be read in the default namespace of
   * `namespaceBindings`.
   */
  private undeclarationOn(element: Element): Attribute[] {
    const isTop =
      this.tops.has(element) || (!this.options.excerpt && element.parent.type === 'document');
    if (!this.options.hasDefaultNamespace || this.isHtml || !isTop || declarationOf(element, '')) {
      return [];
    }
    return [{ name: 'xmlns', localName: 'xmlns', namespace: XMLNS_NAMESPACE, value: '' }];
  }

  private withoutMarks(attribute: Attribute): Attribute | [] {
    const { name, value } = attribute;
    if (FRAMEWORK_MARKS.ignoreAttributes.some((mark) => mark.test(name))) return [];
    if (name !== 'class' || this.options.overrides?.has(attribute)) return attribute;
    const kept = withoutClasses(value, FRAMEWORK_MARKS.ignoreClasses);
    if (kept === trimAndCollapse(value)) return attribute;
    return kept ? { ...nameFieldsOf(attribute), value: kept } : [];
  }

  private attribute(attribute: Attribute): string {
    const { name, written } = attribute;
    const value = this.valueOf(attribute);
    if (written && value === attribute.value && !this.options.excerpt) return `${name}=${written}`;
    if (value === '' && this.isHtml && syntaxOf(name) === 'boolean') return name;
    return attributeMarkup(name, escapeAttribute(value, this.document.source.format));
  }
}
