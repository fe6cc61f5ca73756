import { lazy } from '../../base/lazy';
import type { Options } from '../../options/types';
import { Fault } from './fault';
import { BARE_AMPERSAND, PREDEFINED_ENTITIES, REFERENCE, referencedCharacter } from './grammar';

const loadHtmlEntities = lazy(() => require('./html-entities') as typeof import('./html-entities'));

/** Each level takes room on the stack. Real documents need two or three. */
export const MAX_ENTITY_DEPTH = 100;

/** Where an ampersand is only a character. */
const LITERAL_SECTIONS = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)/g;

export const STAND_IN =
  ". No external DTD is read: the entities option stands in for one, as 'html' or as names with their texts";

export function tooDeep(name: string): Fault {
  return new Fault(
    `the entity "${name}" is nested more than ${MAX_ENTITY_DEPTH} levels deep`,
    'entityDepth',
  );
}

export function expandCharacterReference(
  reference: string | undefined,
  isVersion11 = false,
): string {
  if (reference === undefined) throw new Fault(BARE_AMPERSAND);
  const character = referencedCharacter(reference, isVersion11);
  if (character === undefined) throw new Fault(`"&${reference};" is no character of XML`);
  return character;
}

/** The general entities of a document, and the account of how much text its DTD has added. */
export class Entities {
  /** Replacement texts. An external entity has none. */
  private readonly declared = new Map<string, string | undefined>();
  private readonly measures = new Map<string, { size: number; depth: number }>();
  knowsHtml: boolean;
  hasExternalDtd = false;

  constructor(
    private allowance: number,
    /** What stands in for an external DTD. */
    readonly supplied: Options['entities'],
  ) {
    this.knowsHtml = supplied === 'html';
  }

  declare(name: string, replacement: string | undefined): void {
    if (!this.declared.has(name)) this.declared.set(name, replacement);
  }

  declaredText(name: string): string | undefined {
    return PREDEFINED_ENTITIES.has(name) ? undefined : this.declared.get(name);
  }

  spend(characters: number): void {
    this.allowance -= characters;
    if (this.allowance < 0) throw Fault.past('maxEntityExpansion');
  }

  /**
   * Counts the full expansion of a reference against the limit before expanding it, so that an entity bomb
   * fails at once.
   */
  admit(name: string): void {
    this.spend(this.measure(name, []).size);
  }

  replacementOf(name: string): string {
    const replacement = this.declared.get(name);
    if (replacement !== undefined) return replacement;
    if (this.declared.has(name)) {
      throw new Fault(`the entity "&${name};" is external, and nothing external is read`);
    }
    const reference = `&${name};`;
    const { supplied, knowsHtml } = this;
    const isGiven = typeof supplied === 'object' && Object.hasOwn(supplied, name);
    const text = isGiven
      ? supplied[name]!
      : knowsHtml
        ? loadHtmlEntities().decodeHTMLStrict(reference)
        : reference;
    if (!isGiven && text === reference) {
      throw new Fault(
        `the entity "${reference}" is not declared${this.hasExternalDtd ? STAND_IN : ''}`,
      );
    }
    return text.replace(
      isGiven ? /[<&>\t\n\r]/g : /[<&]/g,
      (character) => `&#${character.charCodeAt(0)};`,
    );
  }

  /** How many characters a reference stands for. One that the document never used counts as one. */
  lengthOf(name: string): number {
    if (!this.measures.has(name)) {
      return (name.startsWith('#') ? referencedCharacter(name)?.length : undefined) ?? 1;
    }
    const replacement = this.replacementOf(name);
    let { length } = replacement;
    for (const [reference, inner = ''] of replacement.matchAll(REFERENCE)) {
      length += this.lengthOf(inner) - reference.length;
    }
    return length;
  }

  /** Normalises text as part of an attribute value. `admit` is for references not yet paid for. */
  inAttribute(text: string, { admit = false } = {}): string {
    if (text.includes('<')) throw new Fault('an attribute value may not hold "<"');
    return text.replace(/[\t\n\r]/g, ' ').replace(REFERENCE, (_, name?: string) => {
      if (name === undefined || name.startsWith('#')) return expandCharacterReference(name);
      const predefined = PREDEFINED_ENTITIES.get(name);
      if (predefined) return predefined;
      if (admit) this.admit(name);
      return this.inAttribute(this.replacementOf(name));
    });
  }

  private measure(name: string, open: string[]): { size: number; depth: number } {
    const known = this.measures.get(name);
    if (open.length + (known?.depth ?? 1) > MAX_ENTITY_DEPTH) throw tooDeep(name);
    if (known) return known;
    if (open.includes(name)) throw new Fault(`the entity "&${name};" refers to itself`);
    const replacement = this.replacementOf(name);
    const measure = { size: replacement.length, depth: 1 };
    for (const [, inner] of replacement.replace(LITERAL_SECTIONS, '').matchAll(REFERENCE)) {
      if (inner === undefined || inner.startsWith('#') || PREDEFINED_ENTITIES.has(inner)) continue;
      const { size, depth } = this.measure(inner, [...open, name]);
      measure.size += size;
      measure.depth = Math.max(measure.depth, depth + 1);
    }
    this.measures.set(name, measure);
    return measure;
  }
}
