import { takeFrom } from '../../base/arrays';
import type { Document, Element, Parent } from '../../tree/nodes';
import { positionAt } from '../../tree/position';
import { withLineFeeds } from '../../tree/whitespace';
import type { ParseContext } from '../context';
import { AttributeLists } from './attribute-lists';
import { DtdReader } from './dtd';
import { Entities, expandCharacterReference } from './entities';
import { Fault, placed } from './fault';
import * as grammar from './grammar';
import {
  AMPERSAND,
  APOSTROPHE,
  BANG,
  EQUALS,
  GREATER,
  LESS,
  QUESTION_MARK,
  QUOTE,
  SLASH,
} from './grammar';
import type { ScopedName } from './namespace-scope';
import { XmlAttribute } from './nodes';
import { Scanner } from './scanner';
import { TEXT_OUTSIDE_ROOT, TreeBuilder } from './tree-builder';

const NAME = new RegExp(grammar.NAME, 'uy');
const REFERENCE = new RegExp(grammar.REFERENCE.source, 'uy');
const CHARACTERS = /[^<&]*/y;
const IN_DOUBLE_QUOTES = /[^"<&\t\n\r]*/y;
const IN_SINGLE_QUOTES = /[^'<&\t\n\r]*/y;

/** Reads the tags and texts of a document, and of the entities in it, into a tree builder. */
export class XmlReader {
  private readonly builder: TreeBuilder;
  private readonly entities: Entities;
  private readonly attributeLists = new AttributeLists();
  private lastName: ScopedName | undefined;
  /** Without a declaration or a doctype it is a fragment, which may have several. */
  private hasOneRoot: boolean;
  private hasDoctype = false;
  private readonly hasReturns: boolean;
  /** Where the tag or text being read starts. It stands still inside an entity. */
  private start = 0;
  private isInEntity = false;
  /** The attributes of the tag being read. */
  private readonly attributes: XmlAttribute[] = [];
  /** Open elements whose content refers to entities. */
  private readonly referring = new Set<Parent>();

  constructor(
    private readonly context: ParseContext,
    private scanner: Scanner,
    declaration: string,
    private readonly isVersion11: boolean,
  ) {
    this.builder = new TreeBuilder(context, declaration, isVersion11);
    this.entities = new Entities(context.limits.maxEntityExpansion, context.entities);
    this.hasOneRoot = declaration !== '';
    this.hasReturns = scanner.text.includes('\r');
  }

  read(): Document {
    try {
      this.content();
      return this.builder.finish(this.entities, this.scanner.offset);
    } catch (error) {
      throw placed(error, this.start);
    }
  }

  private fail(cause: string, offset = this.scanner.offset): never {
    throw this.isInEntity ? new Fault(`in an entity here: ${cause}`) : Fault.at(offset, cause);
  }

  private need(what: string): never {
    return this.fail(
      this.scanner.isDone ? `the text ends before ${what}` : `${what} must come here`,
    );
  }

  private describe({ name, offset }: Element): string {
    const { source } = this.context;
    const hasLine = !source.isDom && !this.isInEntity;
    return `<${name}>${hasLine ? ` from line ${positionAt(source, offset).line}` : ''}`;
  }

  /** A CR in an entity came from a reference, and so is no line end. */
  private withLineFeeds(text: string): string {
    return this.hasReturns && !this.isInEntity ? withLineFeeds(text) : text;
  }

  /** Reads to the end of the document or entity, which must close just what it opens. */
  private content(): void {
    const { scanner, builder } = this;
    const outer = builder.current;
    while (!scanner.isDone) {
      if (!this.isInEntity) this.start = scanner.offset;
      if (!scanner.skip(LESS)) this.text();
      else if (scanner.skip(SLASH)) this.endTag(outer);
      else if (scanner.skip(QUESTION_MARK)) this.instruction();
      else if (!scanner.skip(BANG)) this.startTag();
      else if (scanner.take('--')) this.comment();
      else if (scanner.take('[CDATA[')) this.cdata();
      else if (scanner.take('DOCTYPE')) this.doctype();
      else this.fail('"<!" must start a comment, a CDATA section or a doctype');
    }
    if (builder.current !== outer) {
      this.fail(`${this.describe(builder.current as Element)} is never closed`);
    }
  }

  /** Documents repeat their names in order, so the next is guessed before it is looked up. */
  private name(): ScopedName | undefined {
    const { scanner, lastName } = this;
    const { offset } = scanner;
    let name = lastName?.next;
    if (!name || !scanner.skipWord(name.name) || !scanner.isAtEndOfName) {
      scanner.offset = offset;
      const written = scanner.take(NAME);
      if (written === undefined) return undefined;
      name = this.builder.scope.lookUp(written);
      if (lastName) lastName.next = name;
    }
    return (this.lastName = name);
  }

  private startTag(): void {
    const { scanner, builder } = this;
    const name = this.name() ?? this.fail('a "<" that starts no tag must be written "&lt;"');
    if (this.hasOneRoot && builder.isAfterRoot) {
      this.fail('a document with a declaration or a doctype may have only one root', this.start);
    }
    let isEmpty = false;
    for (
      let hasSpace = scanner.skipSpace();
      !scanner.skip(GREATER);
      hasSpace = scanner.skipSpace()
    ) {
      if (scanner.skip(SLASH)) {
        isEmpty = scanner.skip(GREATER) || this.need('">"');
        break;
      }
      if (!hasSpace) this.need('a space or the end of the tag');
      this.attribute();
    }
    if (!this.attributeLists.isEmpty) this.addDefaults(name.name);
    builder.open(name, takeFrom(this.attributes, 0), this.start);
    if (isEmpty) builder.close(scanner.offset);
  }

  private attribute(): void {
    const { scanner } = this;
    const name = this.name() ?? this.need('an attribute or the end of the tag');
    scanner.skipSpace();
    if (!scanner.skip(EQUALS)) this.fail(`the attribute "${name.name}" has no value`);
    scanner.skipSpace();
    const start = scanner.offset;
    const quote = scanner.skip(QUOTE) ? QUOTE : scanner.skip(APOSTROPHE) && APOSTROPHE;
    if (!quote) this.fail('unquoted attribute value');
    const plain = quote === QUOTE ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES;
    let value = scanner.take(plain)!;
    let hasEntities = false;
    while (!scanner.skip(quote)) {
      if (scanner.isDone) this.need(`the end of the attribute "${name.name}"`);
      if (scanner.take(this.isInEntity ? /[\t\n\r]/y : /\r\n|[\t\n\r]/y)) {
        value += ' ';
      } else if (scanner.isAt(LESS)) {
        this.fail('a "<" in an attribute value must be written "&lt;"');
      } else {
        const { character, replacement } = this.reference();
        hasEntities ||= character === undefined;
        value += character ?? this.entities.inAttribute(replacement);
      }
      value += scanner.take(plain)!;
    }
    const attribute = new XmlAttribute(name, value);
    if (hasEntities && !this.isInEntity) attribute.written = this.written(start, scanner.offset);
    this.addAttribute(attribute);
  }

  private addAttribute(attribute: XmlAttribute): void {
    if (this.attributes.push(attribute) > this.context.limits.maxAttributes) {
      throw Fault.past('maxAttributes');
    }
  }

  private addDefaults(element: string): void {
    for (const { name, value } of this.attributeLists.apply(element, this.attributes)) {
      this.entities.spend(name.length + value.length);
      const attribute = new XmlAttribute(this.builder.scope.lookUp(name), value);
      attribute.isDefault = true;
      this.addAttribute(attribute);
    }
  }

  private endTag(outer: Parent): void {
    const { scanner, builder } = this;
    const start = scanner.offset - '</'.length;
    const open = builder.current === outer ? undefined : (builder.current as Element);
    const isRight =
      open && scanner.skipWord(open.name) && (scanner.skipSpace(), scanner.skip(GREATER));
    if (!isRight) {
      scanner.offset = start + '</'.length;
      const name = scanner.take(NAME) ?? this.need('the name of an element');
      if (!scanner.take(/[ \t\r\n]*>/y)) this.need('">"');
      this.fail(
        `</${name}> ${open ? `does not close ${this.describe(open)}` : 'closes nothing'}`,
        start,
      );
    }
    const element = builder.close(start);
    if (this.referring.size > 0 && this.referring.delete(element)) {
      const startTag = new Scanner(scanner.text, element.offset);
      startTag.take(/(?:[^"'>]+|"[^"]*"|'[^']*')*>/y);
      element.written = this.written(startTag.offset, start);
    }
  }

  private written(start: number, end: number): string {
    return this.context.source.text.slice(start, end);
  }

  private text(): void {
    const { scanner, builder } = this;
    const { current } = builder;
    if (current.type === 'document' && !this.context.element) {
      const space = scanner.take(/[ \t\r\n]+/y) ?? this.fail(TEXT_OUTSIDE_ROOT);
      return builder.spaceAtTop(this.withLineFeeds(space), this.start);
    }
    const start = scanner.offset;
    const mayWait = current.type === 'element' && !this.isInEntity && !this.isVersion11;
    if (mayWait && scanner.skipSpace() && scanner.isAt(LESS)) return current.skipSpace();
    for (scanner.offset = start; ;) {
      const text = scanner.take(CHARACTERS)!;
      const cdataEnd = text.indexOf(']]>');
      if (cdataEnd >= 0) {
        const offset = scanner.offset - text.length + cdataEnd + ']]'.length;
        this.fail('the ">" of "]]>" must be written "&gt;"', offset);
      }
      builder.text(this.withLineFeeds(text), this.start);
      if (!scanner.isAt(AMPERSAND)) return;
      const { character, replacement } = this.reference();
      if (character === undefined) this.entity(replacement);
      else builder.text(character, this.start);
    }
  }

  /** What a reference stands for: a character, or the text of an entity, which may hold markup. */
  private reference(): { character?: string; replacement: string } {
    const { scanner, entities } = this;
    const start = scanner.offset;
    const name = scanner.take(REFERENCE)!.slice(1, -1);
    if (!name) this.fail(grammar.BARE_AMPERSAND, start);
    try {
      const character = name.startsWith('#')
        ? expandCharacterReference(name, this.isVersion11)
        : grammar.PREDEFINED_ENTITIES.get(name);
      if (character !== undefined) return { character, replacement: '' };
      if (!this.isInEntity) entities.admit(name);
      return { replacement: entities.replacementOf(name) };
    } catch (error) {
      throw this.isInEntity ? error : placed(error, start);
    }
  }

  private entity(replacement: string): void {
    const { scanner, isInEntity } = this;
    if (!isInEntity) this.referring.add(this.builder.current);
    [this.scanner, this.isInEntity] = [new Scanner(replacement), true];
    this.content();
    [this.scanner, this.isInEntity] = [scanner, isInEntity];
  }

  /** All up to `end`, which closes what has just been opened. */
  private section(end: string, what: string): string {
    const text = this.scanner.takeUntil(end) ?? this.fail(`${what} is never closed`, this.start);
    return this.withLineFeeds(text);
  }

  private comment(): void {
    const text = this.section('--', 'the comment');
    if (!this.scanner.skip(GREATER)) this.fail('a comment may not hold "--"');
    this.builder.aside('comment', text, this.start);
  }

  private cdata(): void {
    this.builder.cdata(this.section(']]>', 'the CDATA section'), this.start);
  }

  private instruction(): void {
    const { scanner } = this;
    const target = scanner.take(NAME) ?? this.need('the target of a processing instruction');
    if (target.toLowerCase() === 'xml') {
      this.fail('the XML declaration must come first', this.start);
    }
    const hasSpace = scanner.skipSpace();
    const body = this.section('?>', 'the processing instruction');
    if (target.includes(':') || (body && !hasSpace)) {
      throw new Fault('the target of a processing instruction must be a name without a colon');
    }
    this.builder.aside('processing-instruction', body ? `${target} ${body}` : target, this.start);
  }

  private doctype(): void {
    const { scanner, builder, start } = this;
    if (this.hasDoctype && !builder.hasRoot) this.fail('there is a second doctype', start);
    if (builder.hasRoot) this.fail('the doctype must come before the root element', start);
    this.hasDoctype = this.hasOneRoot = true;
    try {
      const value = new DtdReader(scanner, this.entities, this.attributeLists).readDoctype();
      builder.aside('doctype', value, start, this.written(start, scanner.offset));
    } catch (error) {
      scanner.skipSpace();
      throw placed(error, scanner.offset);
    }
  }
}
