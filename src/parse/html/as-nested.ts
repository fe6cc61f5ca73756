// A DOM may nest elements in ways that the HTML parser would rearrange, as a <div> in a <p>.
import { foreignContent, html, type Token, Tokenizer, TokenizerMode } from 'parse5';
import { names, NEWLINE_EATERS, RAW_TEXT_ELEMENTS, VOID_ELEMENTS } from '../../tree/html-elements';
import type { Document } from '../../tree/nodes';
import { isBlank } from '../../tree/whitespace';
import type { ParseContext } from '../context';
import type { Context } from '../fragment-context';
import { Adapter, type ElementDraft, type ParentDraft, parserNamespaceOf } from './tree-adapter';

const { NS } = html;
type Child = ParentDraft['children'][number];

/** For a parent, the element that HTML implies around each run of these children. */
const IMPLIED_IN: Readonly<Record<string, readonly (readonly [string, ReadonlySet<string>])[]>> = {
  table: [
    ['colgroup', names('col')],
    ['tbody', names('tr td th')],
  ],
  tbody: [['tr', names('td th')]],
  thead: [['tr', names('td th')]],
  tfoot: [['tr', names('td th')]],
};

/** Builds the tree that the tags spell, and repairs nothing. */
class NestedReader {
  readonly document;
  /** Whether every element has its own end tag, in its place. */
  isWellNested = true;
  private readonly adapter: Adapter;
  private readonly tokenizer: Tokenizer;
  private current: ParentDraft;
  private losesLineFeed = false;

  constructor(
    context: ParseContext,
    private readonly within: Context,
  ) {
    const adapter = (this.adapter = new Adapter(context));
    this.current = this.document = adapter.createDocument();
    const onText = (token: Token.CharacterToken): void => this.text(token);
    this.tokenizer = new Tokenizer(
      { sourceCodeLocationInfo: true },
      {
        onStartTag: (tag) => this.startTag(tag),
        onEndTag: ({ tagName }) => this.endTag(tagName),
        onComment: ({ data, location }) => {
          adapter.tokenOffset = location!.startOffset;
          this.append(adapter.createCommentNode(data));
        },
        onDoctype: ({ name, publicId, systemId, location }) => {
          adapter.tokenOffset = location!.startOffset;
          adapter.setDocumentType(this.document, name ?? '', publicId ?? '', systemId ?? '');
        },
        onEof: () => (this.isWellNested &&= this.current === this.document),
        onCharacter: onText,
        onWhitespaceCharacter: onText,
        onNullCharacter: () => (this.isWellNested = false),
        onParseError: ({ code }) => {
          this.isWellNested &&= !/^(?:eof-|duplicate-attribute|end-tag-with)/.test(code);
        },
      },
    );
  }

  read(text: string): void {
    this.tokenizer.write(text, true);
    if (this.within === 'page') this.completePage();
  }

  private append(child: Child): void {
    this.adapter.appendChild(this.current, child);
    this.losesLineFeed = false;
  }

  private text({ chars, location }: Token.CharacterToken): void {
    const text = this.losesLineFeed ? chars.replace(/^\n/, '') : chars;
    this.adapter.textOffset = location!.startOffset;
    this.losesLineFeed = false;
    if (text !== '') this.adapter.insertText(this.current, text);
  }

  private namespaceFor(tag: Token.TagToken): html.NS {
    const { current, within } = this;
    const name = tag.tagName;
    tag.tagID = html.getTagID(name);
    if (VOID_ELEMENTS.has(name) || foreignContent.causesExit(tag)) return NS.HTML;
    if (name === 'svg' || name === 'math') return name === 'svg' ? NS.SVG : NS.MATHML;
    if (current.type === 'document') {
      if (current.context) return parserNamespaceOf(current.context);
      return within === 'svg' ? NS.SVG : within === 'math' ? NS.MATHML : NS.HTML;
    }
    const { namespace, attributes } = current;
    const holdsHtml = foreignContent.isIntegrationPoint(
      html.getTagID(current.name),
      namespace,
      attributes,
    );
    return holdsHtml ? NS.HTML : namespace;
  }

  private startTag(tag: Token.TagToken): void {
    const namespace = this.namespaceFor(tag);
    const isHtml = namespace === NS.HTML;
    if (namespace === NS.SVG) {
      foreignContent.adjustTokenSVGTagName(tag);
      foreignContent.adjustTokenSVGAttrs(tag);
    }
    const name = tag.tagName;
    const element = this.adapter.createElement(name, namespace, tag.attrs);
    element.offset = tag.location!.startOffset;
    this.append(element);
    if (isHtml ? VOID_ELEMENTS.has(name) : tag.selfClosing) return;
    this.isWellNested &&= !tag.selfClosing;
    this.current = element;
    if (!isHtml) return;
    this.losesLineFeed = NEWLINE_EATERS.has(name);
    if (RAW_TEXT_ELEMENTS.has(name)) this.tokenizer.state = TokenizerMode.RAWTEXT;
    if (name === 'textarea' || name === 'title') this.tokenizer.state = TokenizerMode.RCDATA;
  }

  private endTag(name: string): void {
    const { current } = this;
    this.losesLineFeed = false;
    if (current.type === 'document' || current.name.toLowerCase() !== name) {
      this.isWellNested = false;
      return;
    }
    this.completeTable(current);
    this.current = current.parent as ParentDraft;
  }

  private implied(name: string, parent: ParentDraft, children: Child[]): ElementDraft {
    const element = Object.assign(this.adapter.createElement(name, NS.HTML, []), {
      parent,
      children,
    });
    for (const child of children) child.parent = element;
    return element;
  }

  private completeTable(parent: ElementDraft): void {
    const rules = Object.hasOwn(IMPLIED_IN, parent.name) && IMPLIED_IN[parent.name];
    if (!rules) return;
    const children = parent.children.splice(0);
    const wrapperOf = (child: Child): string | undefined =>
      child.type === 'element' ? rules.find(([, held]) => held.has(child.name))?.[0] : undefined;
    const endsRun = (child: Child): boolean =>
      child.type === 'element' && /^(?:caption|colgroup|tbody|tfoot|thead|tr)$/.test(child.name);
    let open: ElementDraft | undefined;
    const wrappers: ElementDraft[] = [];
    for (const child of children) {
      const name = wrapperOf(child);
      if (name === undefined ? endsRun(child) : name !== open?.name) open = undefined;
      if (name !== undefined && !open) {
        wrappers.push((open = this.implied(name, parent, [])));
        parent.children.push(open);
      }
      this.adapter.appendChild(open ?? parent, child);
    }
    for (const wrapper of wrappers) this.completeTable(wrapper);
  }

  /** Gives a page the `<html>`, `<head>` and `<body>` that it lacks, as the parser does. */
  private completePage(): void {
    const { document } = this;
    const named = ({ children }: ParentDraft, name: string): ElementDraft | undefined =>
      children.find(
        (child): child is ElementDraft => child.type === 'element' && child.name === name,
      );
    const takeFrom = (parent: ParentDraft, stays: (child: Child) => boolean): Child[] => {
      const all = parent.children.filter(
        (child) => child.type !== 'text' || parent !== document || !isBlank(child.value),
      );
      const first = all.findIndex((child) => !stays(child));
      parent.children = first < 0 ? all : all.slice(0, first);
      return first < 0 ? [] : all.slice(first);
    };
    let root = named(document, 'html');
    const loose = takeFrom(document, ({ type }) => root !== undefined || type === 'doctype');
    if (!root) document.children.push((root = this.implied('html', document, loose)));
    const head = named(root, 'head');
    if (!named(root, 'body')) {
      const content = takeFrom(root, (child) => child === head);
      root.children.push(this.implied('body', root, content));
    }
    if (!head) root.children.unshift(this.implied('head', root, []));
  }
}

/** The tree that the tags spell, if each element has its end tag in its place. */
export function parseAsNested(context: ParseContext, within: Context): Document | undefined {
  const reader = new NestedReader(context, within);
  reader.read(context.source.text);
  return reader.isWellNested ? { ...reader.document, keepsNesting: true } : undefined;
}
