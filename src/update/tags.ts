// Edits the name, the attributes and the namespace declarations of a tag.

import type { Finding } from '../explain/finding';
import { pairAttributes } from '../explain/tags';
import { type AttributeItem, type ElementItem, sourceOf } from '../normalize/items';
import { escapeAttribute } from '../tree/escape';
import { startTagMarkup } from '../tree/markup';
import {
  declarationName,
  declarationOf,
  declarationsAbove,
  declaredPrefix,
  isDeclaration,
} from '../tree/namespaces';
import {
  type Attribute,
  type Element,
  IMPLIED,
  type Name,
  nameFieldsOf,
  prefixOf,
} from '../tree/nodes';
import { findAttribute, partsOfTag, type TagPart } from '../tree/position';
import { type Prefixes, prefixesOf } from '../tree/prefixes';
import { attributeValueEdits } from './attribute-value';
import { withoutDefault } from './dtd';
import { applyEdits, type Edit, insertion } from './edits';
import type { Update } from './update';

/** An attribute in a start tag. */
interface Entry {
  /** The whitespace before it. */
  separator: string;
  name: string;
  /** The source after the name, as in `="1"`. */
  rest: string;
  readonly part?: TagPart;
  /** The index of its partner in received. */
  rank?: number;
}

/** Edits the name, the attributes and the declarations of one element of the fixture. */
class TagEditor {
  readonly edits: Edit[] = [];
  name: string;
  private readonly element: Element;
  private readonly partner: Element;
  private readonly parts: TagPart[];
  private entries: Entry[];
  private prefixes!: Prefixes;

  constructor(
    private readonly update: Update,
    private readonly expected: ElementItem,
    private readonly received: ElementItem,
  ) {
    const element = (this.element = sourceOf(expected) as Element);
    const { source } = update.analysis.documents.expected;
    this.partner = sourceOf(received) as Element;
    this.parts = element.offset === IMPLIED ? [] : partsOfTag(source, element.offset);
    this.name = this.parts[0]?.name ?? element.name;
    this.entries = this.parts.slice(1).map((part) => {
      const { separator, name, offset, end } = part;
      return { separator, name, rest: source.text.slice(offset + name.length, end), part };
    });
  }

  run(findings: readonly Finding[]): void {
    const { update, expected, received, element } = this;
    const partners = pairAttributes(expected, received);
    this.rebind(element, this.partner);
    for (const [own, partner] of partners) {
      if (partner && !isDeclaration(own)) this.rebind(own, partner);
    }
    this.prefixes = update.markup.prefixesIn(update.scopeIn(element));

    if (!this.isNamedRight(expected, received)) this.name = this.nameFor(element, this.partner);
    for (const [own, partner] of partners) {
      const twin = findings.find((each) => each.expected?.attribute === own)?.twin;
      this.change(own, partner ?? twin?.received!.attribute, twin === undefined);
    }
    const paired = new Set(partners.values());
    received.attributes.forEach((attribute, rank) => {
      const isNew = !paired.has(attribute) && !this.entries.some((each) => each.rank === rank);
      if (isNew && !update.analysis.judge.mayAdd(attribute, expected)) this.add(attribute);
    });
    for (const declaration of this.prefixes.declarations) this.declare(declaration);
    if (update.analysis.rules.attributeOrder) this.sort();
    this.write();
  }

  /** If received no longer uses a namespace, changes the one `xmlns` declaration instead of every name. */
  private rebind(own: Name, partner: Name): void {
    const { update, element } = this;
    const prefix = prefixOf(own);
    const declaration = declarationOf(element, prefix);
    const isAttribute = own !== element;
    const { settings, rules, documents } = update.analysis;
    if (!declaration || settings.namespaces === 'ignore' || (isAttribute && !prefix)) return;
    if (
      prefix ? !partner.namespace : !partner.namespace && !element.attributes.includes(declaration)
    ) {
      return;
    }
    const scope = update.scopeIn(element);
    const inReceived = (): Attribute[] => [
      ...declarationsAbove(this.partner),
      ...this.partner.attributes,
    ];
    if (
      scope.get(prefix) !== declaration.value ||
      prefixesOf(scope, partner.namespace).length > 0 ||
      (rules.prefixes && prefix !== prefixOf(partner)) ||
      inReceived().some((each) => isDeclaration(each) && each.value === declaration.value)
    ) {
      return;
    }
    if (documents.expected.context?.attributes.includes(declaration)) return;
    let holder = element;
    while (!holder.attributes.includes(declaration)) holder = holder.parent as Element;
    if (holder === element) {
      return this.declare({ ...nameFieldsOf(declaration), value: partner.namespace });
    }
    const part = findAttribute(documents.expected.source, holder.offset, declaration.name);
    if (!part) return;
    const text = this.quoted(partner.namespace, part.quotedValue[0]);
    this.edits.push({ start: part.end - part.quotedValue.length, end: part.end, text });
    this.update.declare(holder, prefix, partner.namespace);
  }

  private isNamedRight(own: Name, partner: Name): boolean {
    const { settings, judge } = this.update.analysis;
    if (own.localName !== partner.localName || !judge.samePrefixes(own, partner)) return false;
    if (settings.format === 'html' || settings.namespaces === 'ignore') return true;
    const prefix = prefixOf(own);
    const isBound = prefix !== '' || own === this.expected;
    return ((isBound && this.prefixes.scope.get(prefix)) || '') === partner.namespace;
  }

  /** The new name of an element or an attribute. It keeps the fixture's prefix if that still matches. */
  private nameFor(own: Name, partner: Element | Attribute): string {
    const { settings, rules } = this.update.analysis;
    const prefix = prefixOf(own);
    const keepsPrefix =
      settings.format === 'xml' &&
      !rules.prefixes &&
      prefix !== '' &&
      (settings.namespaces === 'ignore' || this.prefixes.scope.get(prefix) === partner.namespace);
    return keepsPrefix
      ? `${prefix}:${partner.localName}`
      : this.update.markup.nameFor(partner, this.prefixes);
  }

  private entryOf({ name }: Name): Entry | undefined {
    const isHtml = this.update.analysis.settings.format === 'html';
    const fold = (text: string): string => (isHtml ? text.toLowerCase() : text);
    return this.entries.find((entry) => fold(entry.part?.name ?? entry.name) === fold(name));
  }

  private change(own: AttributeItem, partner: AttributeItem | undefined, mayDiffer: boolean): void {
    const { update, expected, received } = this;
    const entry = this.entryOf(own);
    const { judge } = update.analysis;
    if (!partner) {
      return judge.mayLack(own, expected, received) ? undefined : this.remove(own, entry);
    }
    const isEqual = !mayDiffer || judge.equalAttributes(expected, own, received, partner);
    // The DTD supplied it.
    if (!entry) return isEqual ? undefined : this.add(partner);
    entry.rank = received.attributes.indexOf(partner);
    if (!isDeclaration(own) && !this.isNamedRight(own, partner)) {
      entry.name = this.nameFor(own, sourceOf(partner));
    }
    if (!isEqual) this.setValue(entry, own, this.valueFor(partner), partner);
  }

  private remove(own: AttributeItem, entry: Entry | undefined): void {
    if (sourceOf(own).isDefault) {
      return void this.edits.push(
        ...withoutDefault(this.update.analysis.documents.expected, this.element.name, own.name),
      );
    }
    const { ignoreClasses } = this.update.analysis.settings;
    const { value } = sourceOf(own);
    if (entry && own.name === 'class' && ignoreClasses.length > 0 && !this.update.isCoarse) {
      // Classes that are ignored stay.
      const left = applyEdits(value, attributeValueEdits(this.update, own, ''));
      if (left.trim() !== '') return this.setValue(entry, own, '');
    }
    const at = entry ? this.entries.indexOf(entry) : -1;
    const next = this.entries[at + 1];
    // If the removed attribute stood on the line of the tag's name, the next one moves up to that line.
    if (at === 0 && next) next.separator = entry!.separator;
    this.entries = this.entries.filter((each) => each !== entry);
  }

  private valueFor(partner: AttributeItem): string {
    return this.update.markup.valueFor(sourceOf(partner), partner, this.partner, this.prefixes);
  }

  private setValue(
    entry: Entry,
    own: AttributeItem,
    wanted: string,
    partner?: AttributeItem,
  ): void {
    const { update } = this;
    const { value } = sourceOf(own);
    const { quotedValue, offset, name, end } = entry.part!;
    const changes =
      update.editsInDocument(partner, value) ?? attributeValueEdits(update, own, wanted);
    const edits = changes.map((edit) => ({
      ...edit,
      text: update.markup.asText(edit.text),
    }));
    const mark = /^["']/.exec(quotedValue)?.[0];
    if (!mark) {
      const changed = applyEdits(value, edits);
      const isBare = quotedValue !== '' && /^[\w#%+,.:;?@/-]*[\w#%]$/.test(changed);
      entry.rest = `=${isBare ? changed : this.quoted(changed)}`;
      return;
    }
    const locate = update.ranges.locator(end - quotedValue.length + 1, value);
    entry.rest = applyEdits(
      update.text,
      edits.map((edit) => ({ ...locate(edit), text: this.quoted(edit.text, mark).slice(1, -1) })),
      { start: offset + name.length, end },
    );
  }

  /** Escapes and quotes a value, by default with the quote mark of the tag's last attribute. */
  private quoted(value: string, mark = this.parts.at(-1)?.quotedValue[0]): string {
    const { update } = this;
    const escaped = update.style.withLineEnds(
      escapeAttribute(value, update.analysis.settings.format),
    );
    return mark === "'"
      ? `'${escaped.replaceAll('&quot;', '"').replaceAll("'", '&#39;')}'`
      : `"${escaped}"`;
  }

  private add(partner: AttributeItem): void {
    const { markup, analysis } = this.update;
    if (isDeclaration(partner)) return this.declare(sourceOf(partner));
    const name = markup.nameFor(sourceOf(partner), this.prefixes);
    const value = markup.asText(this.valueFor(partner));
    const rest =
      value === '' && analysis.settings.format === 'html' ? '' : `=${this.quoted(value)}`;
    this.set(name, rest).rank = this.received.attributes.indexOf(partner);
  }

  private declare(declaration: Attribute): void {
    const prefix = declaredPrefix(declaration);
    this.set(declarationName(prefix), `=${this.quoted(declaration.value)}`);
    this.update.declare(this.element, prefix, declaration.value);
  }

  /** Adds an attribute, or replaces one that the comparison ignored, such as an empty `class`. */
  private set(name: string, rest: string): Entry {
    const known = this.entries.find((entry) => entry.name === name);
    if (known) return Object.assign(known, { rest });
    const last = this.parts.at(-1)?.separator ?? '';
    const entry = { separator: /[\r\n]/.test(last) ? last : ' ', name, rest };
    this.entries.push(entry);
    return entry;
  }

  /** The attributes change places, and the whitespace between them stays. */
  private sort(): void {
    const ranked = this.entries.filter(({ rank }) => rank !== undefined);
    ranked.sort((a, b) => a.rank! - b.rank!);
    this.entries = this.entries.map((entry) =>
      entry.rank === undefined ? entry : { ...ranked.shift()!, separator: entry.separator },
    );
  }

  private write(): void {
    const { update, element, parts, name } = this;
    const { ranges } = update;
    const attributes = this.entries.map((each) => (each.separator || ' ') + each.name + each.rest);
    const text = name + attributes.join('');
    const [first, last] = [parts[0], parts.at(-1)];
    if (text === (first ? update.text.slice(first.offset, last!.end) : element.name)) return;
    this.edits.push(
      first
        ? { start: first.offset, end: last!.end, text }
        : insertion(ranges.startTag(element).start, startTagMarkup(name, attributes, '>', '')),
    );
    if (name === (first?.name ?? element.name)) return;
    const endTag = ranges.endTag(element);
    if (endTag.start < endTag.end) {
      const start = endTag.start + '</'.length;
      this.edits.push({ start, end: start + element.name.length, text: name });
    }
  }
}

/** The edits to the tags of an element, and the name that it has after them. */
export function tagEdits(
  update: Update,
  expected: ElementItem,
  received: ElementItem,
  findings: readonly Finding[],
): { edits: Edit[]; name: string } {
  const editor = new TagEditor(update, expected, received);
  editor.run(findings);
  return editor;
}
