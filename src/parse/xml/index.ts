import { SaxesParser } from 'saxes';
import { takeFrom } from '../../base/arrays';
import type { Attribute, Document, Draft, Element, Parent } from '../../tree/nodes';
import { findAttribute } from '../../tree/position';
import { wordsStart } from '../../tree/whitespace';
import type { ParseContext } from '../context';
import { malformed } from '../errors';
import { AttributeLists } from './attribute-lists';
import { diagnose, errorOfFault, illegalCharacter } from './diagnose';
import { DtdReader } from './dtd';
import { Entities } from './entities';
import { Fault } from './fault';
import { BARE_AMPERSAND, ILLEGAL_CHARACTER, IS_LOCAL_NAME, PREDEFINED_ENTITIES } from './grammar';
import { Scanner } from './scanner';
import { TEXT_OUTSIDE_ROOT, TreeBuilder } from './tree-builder';

const DECLARATION = /<\?xml[ \t\r\n][^>]*>/y;
const PROLOG_ITEM = /[ \t\r\n]+|<!--[^]*?-->|<\?[^]*?\?>/y;

/** Encloses the name of an entity in the text that saxes hands over. XML cannot hold it. */
const ENTITY_MARK = '\uFFFF';

function findDoctype(text: string, start: number): number | undefined {
  const prolog = new Scanner(text, start);
  while (prolog.take(PROLOG_ITEM));
  return text.startsWith('<!DOCTYPE', prolog.offset) ? prolog.offset : undefined;
}

/** Feeds the tokens of a document, and of the entities in it, to a tree builder. */
class XmlReader {
  private readonly text: string;
  private readonly builder: TreeBuilder;
  private readonly entities: Entities;
  private readonly attributeLists = new AttributeLists();
  private readonly version: '1.0' | '1.1';
  private readonly doctypeOffset: number | undefined;
  private readonly saxes: SaxesParser;
  /** How much of the text saxes was never given: leading whitespace and the doctype. */
  private skipped: number;
  /** Where the token being read starts. It stands still inside an entity. */
  private start: number;
  private entityDepth = 0;
  private hasEntityMarks = false;
  /** Those of the tag being read. */
  private readonly attributes: Draft<Attribute>[] = [];
  /** The last element closed, and where its end tag starts. */
  private closed: Element | undefined;
  private closedAt = 0;
  /** Open elements whose content refers to entities. */
  private readonly referring = new Set<Parent>();

  constructor(private readonly context: ParseContext) {
    const { text } = context.source;
    this.text = text;
    this.start = this.skipped = wordsStart(text);
    const declaration = new Scanner(text, this.start).take(DECLARATION) ?? '';
    this.version = /version\s*=\s*["']1\.1["']/.test(declaration) ? '1.1' : '1.0';
    this.doctypeOffset = findDoctype(text, this.start);
    this.builder = new TreeBuilder(context, declaration, this.version === '1.1');
    this.entities = new Entities(context.limits.maxEntityExpansion, context.entities);
    this.saxes = this.createSaxes(!declaration && this.doctypeOffset === undefined);
  }

  read(): Document {
    const { text, doctypeOffset, context } = this;
    // saxes would take half a surrogate pair, and whatever follows it, for one character.
    if (!text.isWellFormed()) this.refuseIllegalCharacters(0, text.length);
    try {
      if (doctypeOffset !== undefined) {
        this.saxes.write(`${text.slice(this.start, doctypeOffset)} `);
        this.readDoctype(doctypeOffset);
      }
      this.saxes.write(text.slice(this.start)).close();
      return this.builder.finish(this.entities);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      throw errorOfFault(context, error, this.start + wordsStart(text.slice(this.start)));
    }
  }

  /** Notes that the next token starts this far from where saxes stands. */
  private advance(by = 0): void {
    if (this.entityDepth === 0) this.start = this.saxes.position + this.skipped + by;
  }

  private createSaxes(fragment: boolean): SaxesParser {
    const { builder } = this;
    const version = { defaultXMLVersion: this.version, forceXMLVersion: true } as const;
    const saxes = new SaxesParser({ fragment, position: false, ...version });
    saxes.ENTITIES = new Proxy({}, { get: (_, name: string) => this.reference(name) });
    saxes.on('attribute', ({ name, value }) => this.attribute(name, value));
    saxes.on('opentag', ({ name }) => this.open(name));
    saxes.on('closetag', () => this.close());
    saxes.on('text', (text) => {
      if (builder.current.type === 'document') this.spaceOutsideRoot(text);
      else if (this.hasEntityMarks) this.textWithEntities(text);
      else builder.text('text', text, this.start);
      this.advance(-1);
    });
    saxes.on('cdata', (text) => {
      builder.text('cdata', text, this.start);
      this.advance();
    });
    saxes.on('comment', (text) => {
      builder.aside('comment', text, this.start);
      this.advance(1);
    });
    saxes.on('processinginstruction', ({ target, body }) => this.instruction(target, body));
    saxes.on('xmldecl', () => this.advance());
    saxes.on('doctype', () => this.complain('there is a second doctype'));
    saxes.on('error', ({ message }) => this.complain(message));
    return saxes;
  }

  private complain(complaint: string): void {
    // The tree builder has better words for it.
    if (complaint.startsWith('duplicate attribute')) return;
    if (this.entityDepth > 0) throw new Fault(`in an entity here: ${complaint.replace(/\.$/, '')}`);
    // saxes reports an element closed before it notices that the end tag is another's.
    const wasWrongEnd = complaint === 'unexpected close tag.';
    throw diagnose(this.context, complaint, {
      start: wasWrongEnd ? this.closedAt : this.start,
      reached: Math.min(this.saxes.position + this.skipped, this.text.length),
      open: wasWrongEnd ? this.closed! : this.builder.current,
    });
  }

  private refuseIllegalCharacters(start: number, end: number): void {
    const found = ILLEGAL_CHARACTER.exec(this.text.slice(start, end));
    if (found) {
      throw malformed(this.context.source, start + found.index, illegalCharacter(found[0]));
    }
  }

  private readDoctype(offset: number): void {
    const scanner = new Scanner(this.text, offset);
    try {
      const value = new DtdReader(scanner, this.entities, this.attributeLists).readDoctype();
      this.builder.aside('doctype', value, offset, this.text.slice(offset, scanner.offset));
    } finally {
      this.start = scanner.offset;
    }
    this.refuseIllegalCharacters(offset, scanner.offset);
    // saxes got one space in its place.
    this.skipped += scanner.offset - offset - 1;
  }

  private reference(name: string): string {
    const predefined = PREDEFINED_ENTITIES.get(name);
    if (predefined) return predefined;
    if (!IS_LOCAL_NAME.test(name)) this.complain(BARE_AMPERSAND);
    try {
      if (this.entityDepth === 0) this.entities.admit(name);
    } catch (fault) {
      this.advance(-name.length - 2);
      throw fault;
    }
    this.hasEntityMarks = true;
    return ENTITY_MARK + name + ENTITY_MARK;
  }

  /** Goes by the source, since even a reference to a space is not allowed there. */
  private spaceOutsideRoot(space: string): void {
    const rest = this.text.slice(this.start);
    if ((rest[wordsStart(rest)] ?? '<') !== '<') throw new Fault(TEXT_OUTSIDE_ROOT);
    this.builder.spaceAtTop(space, this.start);
  }

  private textWithEntities(text: string): void {
    if (this.entityDepth === 0) this.referring.add(this.builder.current);
    this.hasEntityMarks = false;
    text.split(ENTITY_MARK).forEach((piece, i) => {
      const content = i % 2 ? this.entities.replacementOf(piece) : piece;
      if (i % 2 && /[<&\]]/.test(content)) this.readEntity(content);
      else if (content) this.builder.text('text', content, this.start);
    });
  }

  private readEntity(replacement: string): void {
    this.entityDepth++;
    // A CR in a replacement came from a reference, and saxes would take it for a line end.
    const markup = replacement.replace(/<[^>]*>?|\r/g, (part) => (part === '\r' ? '&#13;' : part));
    this.createSaxes(true).write(markup).close();
    this.entityDepth--;
  }

  private attribute(name: string, value: string): void {
    const attribute: Draft<Attribute> = { name, localName: name, namespace: '', value };
    if (this.hasEntityMarks) {
      this.hasEntityMarks = false;
      const expand = (entity: string): string =>
        this.entities.inAttribute(this.entities.replacementOf(entity));
      attribute.value = value.replace(/\uFFFF(.+?)\uFFFF/g, (_, entity: string) => expand(entity));
      attribute.written = findAttribute(this.context.source, this.start, name)?.quotedValue;
    }
    this.addAttribute(attribute);
  }

  private addAttribute(attribute: Attribute): void {
    if (this.attributes.push(attribute) > this.context.limits.maxAttributes) {
      throw Fault.past('maxAttributes');
    }
  }

  private open(name: string): void {
    if (!this.attributeLists.isEmpty) {
      for (const attribute of this.attributeLists.apply(name, this.attributes)) {
        this.entities.spend(attribute.name.length + attribute.value.length);
        this.addAttribute(attribute);
      }
    }
    this.builder.open(name, takeFrom(this.attributes, 0), this.start);
    this.advance();
  }

  private close(): void {
    const element = (this.closed = this.builder.close());
    this.closedAt = this.start;
    if (this.referring.size > 0 && this.referring.delete(element)) {
      const startTag = new Scanner(this.text, element.offset);
      startTag.take(/(?:[^"'>]+|"[^"]*"|'[^']*')*>/y);
      element.written = this.text.slice(startTag.offset, this.start);
    }
    this.advance();
  }

  private instruction(target: string, body: string): void {
    const lacksSpace =
      this.entityDepth === 0 && body && this.text[this.start + 2 + target.length] === '?';
    if (target.includes(':') || lacksSpace) {
      throw new Fault('the target of a processing instruction must be a name without a colon');
    }
    this.builder.aside('processing-instruction', body ? `${target} ${body}` : target, this.start);
    this.advance();
  }
}

export function parseXml(context: ParseContext): Document {
  return new XmlReader(context).read();
}
