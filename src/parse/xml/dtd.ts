import { doctypeValue } from '../../tree/nodes';
import { trimAndCollapse, withLineFeeds } from '../../tree/whitespace';
import type { AttributeLists } from './attribute-lists';
import { skipContentModel } from './content-model';
import {
  type Entities,
  expandCharacterReference,
  MAX_ENTITY_DEPTH,
  STAND_IN,
  tooDeep,
} from './entities';
import { Fault } from './fault';
import * as grammar from './grammar';
import { Scanner } from './scanner';

const NAME = new RegExp(grammar.NAME, 'uy');
const NAME_TOKEN = new RegExp(grammar.NAME_TOKEN, 'uy');
const LOCAL_NAME = new RegExp(grammar.LOCAL_NAME, 'uy');
const TOKEN_TYPE = /ID(?:REFS?)?|ENTIT(?:Y|IES)|NMTOKENS?/y;
const PUBLIC_ID = /^[-\w \r\n'()+,./:=?;!*#@$%]*$/;
const XHTML = /\/\/DTD XHTML\b/;

/** Checks a doctype and collects the entities and attribute lists of its internal subset. */
export class DtdReader {
  private readonly parameters = new Map<string, string | undefined>();
  private readonly openParameters: string[] = [];

  constructor(
    private scanner: Scanner,
    private readonly entities: Entities,
    private readonly attributeLists: AttributeLists,
  ) {}

  /** Reads what follows `<!DOCTYPE`. Returns the name and the identifiers. */
  readDoctype(): string {
    const { scanner } = this;
    const name = this.spacedName(NAME);
    const ids = scanner.skipSpace() ? this.externalId() : undefined;
    this.entities.knowsHtml ||= XHTML.test(ids?.publicId ?? '');
    this.entities.hasExternalDtd = ids !== undefined;
    scanner.skipSpace();
    if (scanner.take('[')) {
      for (scanner.skipSpace(); !scanner.take(']'); scanner.skipSpace()) this.declaration();
    }
    this.end();
    return doctypeValue(name, ids?.publicId ?? '', ids?.systemId ?? '');
  }

  private declaration(): void {
    const { scanner } = this;
    if (scanner.take('%')) this.parameterReference();
    else if (scanner.take('<!--')) this.comment();
    else if (scanner.take('<?')) this.instruction();
    else if (scanner.take('<!ENTITY')) this.entity();
    else if (scanner.take('<!ATTLIST')) this.attributeList();
    else if (scanner.take('<!ELEMENT')) this.element();
    else if (scanner.need('<!NOTATION', 'a declaration or "]"')) this.notation();
  }

  private comment(): void {
    this.scanner.need(/[^]*?--/y, 'the end of the comment');
    if (!this.scanner.take('>')) throw new Fault('a comment may not hold "--"');
  }

  private instruction(): void {
    const target = this.scanner.need(LOCAL_NAME, 'a name');
    if (target.toLowerCase() === 'xml') throw new Fault('the XML declaration must come first');
    this.scanner.need(/(?:[ \t\r\n][^]*?)??\?>/y, '"?>"');
  }

  private element(): void {
    this.spacedName(NAME);
    this.scanner.needSpace();
    skipContentModel(this.scanner);
    this.end();
  }

  private notation(): void {
    this.spacedName(LOCAL_NAME);
    this.scanner.needSpace();
    if (!this.externalId({ publicAlone: true })) {
      throw new Fault('a notation needs SYSTEM or PUBLIC');
    }
    this.end();
  }

  private entity(): void {
    const { scanner } = this;
    const isParameter = scanner.take(/[ \t\r\n]+%/y) !== undefined;
    const name = this.spacedName(LOCAL_NAME);
    scanner.needSpace();
    const replacement = this.externalId() ? undefined : this.entityValue();
    const mayBeUnparsed = replacement === undefined && !isParameter;
    if (mayBeUnparsed && scanner.skipSpace() && scanner.take('NDATA')) this.spacedName(LOCAL_NAME);
    this.end();
    if (!isParameter) this.entities.declare(name, replacement);
    else if (!this.parameters.has(name)) this.parameters.set(name, replacement);
  }

  private entityValue(): string {
    const value = this.literal();
    if (value.includes('%')) throw new Fault('an entity value in the doctype may not hold "%"');
    // References to characters are expanded now, and those to entities where the entity is used.
    return value.replace(grammar.REFERENCE, (reference, name?: string) =>
      name === undefined || name.startsWith('#') ? expandCharacterReference(name) : reference,
    );
  }

  private parameterReference(): void {
    const outer = this.scanner;
    const name = outer.need(LOCAL_NAME, 'a name');
    outer.need(';');
    const replacement = this.parameters.get(name);
    if (replacement === undefined) {
      const isExternal = this.parameters.has(name);
      this.entities.hasExternalDtd ||= isExternal;
      if (this.entities.supplied && this.entities.hasExternalDtd) return;
      const why = isExternal ? `external${STAND_IN}` : 'not declared';
      throw new Fault(`the entity "%${name};" is ${why}`);
    }
    if (this.openParameters.includes(name)) {
      throw new Fault(`the entity "%${name};" refers to itself`);
    }
    if (this.openParameters.push(name) > MAX_ENTITY_DEPTH) throw tooDeep(name);
    this.entities.spend(replacement.length);
    const inner = (this.scanner = new Scanner(replacement));
    for (inner.skipSpace(); !inner.isDone; inner.skipSpace()) this.declaration();
    this.scanner = outer;
    this.openParameters.pop();
  }

  private attributeList(): void {
    const { scanner } = this;
    const element = this.spacedName(NAME);
    while (!scanner.take(/[ \t\r\n]*>/y)) {
      const name = this.spacedName(NAME);
      scanner.needSpace();
      const isTokens = !scanner.take('CDATA');
      if (isTokens) this.tokenType();
      scanner.needSpace();
      this.attributeLists.declare(element, name, { isTokens, defaultValue: this.defaultValue() });
    }
  }

  private tokenType(): void {
    const { scanner } = this;
    if (scanner.take(TOKEN_TYPE)) return;
    const member = scanner.take(/NOTATION[ \t\r\n]+/y) ? NAME : NAME_TOKEN;
    scanner.need('(', 'an attribute type');
    do {
      scanner.skipSpace();
      scanner.need(member, 'a name');
      scanner.skipSpace();
    } while (scanner.take('|'));
    scanner.need(')');
  }

  private defaultValue(): string | undefined {
    if (this.scanner.take(/#REQUIRED|#IMPLIED/y)) return undefined;
    this.scanner.take(/#FIXED[ \t\r\n]+/y);
    return this.entities.inAttribute(this.literal(), { admit: true });
  }

  private externalId({ publicAlone = false } = {}):
    { publicId: string; systemId: string } | undefined {
    const { scanner } = this;
    const keyword = scanner.take(/SYSTEM|PUBLIC/y);
    if (!keyword) return undefined;
    scanner.needSpace();
    const first = this.literal();
    if (keyword === 'SYSTEM') return { publicId: '', systemId: first };
    if (!PUBLIC_ID.test(first)) {
      throw new Fault('the public identifier holds a forbidden character');
    }
    const publicId = trimAndCollapse(first);
    if (publicAlone && scanner.take(/[ \t\r\n]*(?=>)/y) !== undefined) {
      return { publicId, systemId: '' };
    }
    scanner.needSpace();
    return { publicId, systemId: this.literal() };
  }

  private literal(): string {
    const literal = this.scanner.needLiteral();
    // A CR inside a parameter entity came from a reference, and is no line end.
    return this.openParameters.length > 0 ? literal : withLineFeeds(literal);
  }

  private spacedName(pattern: RegExp): string {
    this.scanner.needSpace();
    return this.scanner.need(pattern, 'a name');
  }

  private end(): void {
    this.scanner.skipSpace();
    this.scanner.need('>');
  }
}
