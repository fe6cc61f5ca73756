// Writes the parts of received that an update adds.

import { lazy } from '../base/lazy';
import { withWarningsIn } from '../compare/warnings';
import type { ComparedTrees } from '../explain/compared-trees';
import { IdFinder } from '../languages/generated-ids';
import type { IdPlace } from '../languages/id-references';
import { type Item, sourceOf, type Valued, walkItems } from '../normalize/items';
import { idsOf, prefixedNameOf } from '../normalize/readings';
import { forFixtures } from '../options/settings';
import { escapeBraces } from '../placeholders/placeholder';
import { printersFor } from '../print';
import { NodeWriter, type Tag } from '../print/node-writer';
import type { PrettyPrinter } from '../print/pretty';
import { declaredPrefix, isDeclaration, prefixesInValue, resolvePrefix } from '../tree/namespaces';
import { type Attribute, type Element, isText, nameFieldsOf, type Node } from '../tree/nodes';
import { Prefixes, type Scope } from '../tree/prefixes';
import { Ranges } from '../tree/ranges';
import type { FixtureStyle } from './fixture-style';

/** Prints parts of received with the fixture's prefixes, generated ids and indentation. */
export class NewMarkup {
  readonly writer: NodeWriter;
  private readonly tags = new Map<Element, Tag>();
  private readonly overrides = new Map<Node | Attribute, string>();
  private readonly printer: () => PrettyPrinter;
  private readonly isXml: boolean;
  private readonly ranges = lazy(() => new Ranges(this.analysis.documents.received));
  private readonly idFinder = lazy(() => {
    const { settings, documents, selections } = this.analysis;
    return (
      settings.generatedIds && new IdFinder(settings, documents.received, selections.documents)
    );
  });
  /** Maps each generated id of received to the id that the fixture has in its place. */
  private readonly fixtureIds: ReadonlyMap<string, string>;

  constructor(
    private readonly analysis: ComparedTrees,
    private readonly style: FixtureStyle,
  ) {
    const { documents, settings, selections, judge } = analysis;
    const { tags, overrides } = this;
    const respell = settings.placeholders ? escapeBraces : undefined;
    const report = { ...settings.report, indent: style.step };
    const layout = { ...forFixtures(settings), report };
    this.writer = new NodeWriter(documents.received, {
      excerpt: [],
      tags,
      overrides,
      respell,
      omitsMarks: layout.omitsMarks,
    });
    this.printer = printersFor(documents.received, layout, selections, this.writer);
    this.isXml = settings.format === 'xml';
    this.fixtureIds = new Map([...(judge.rules.renamed ?? [])].map(([own, other]) => [other, own]));
  }

  prefixesIn(scope: Scope): Prefixes {
    return new Prefixes(scope, this.analysis.rules.prefixes);
  }

  /**
   * Prints an item. `indent` is the indentation of its first line. In the middle of a line, no line breaks are
   * added to compact markup.
   */
  of(item: Item, scope: Scope, indent: string, startsLine: boolean): string {
    const { writer, style } = this;
    const node = sourceOf(item) as Node;
    const { documents, settings } = this.analysis;
    const countsWarnings = settings.htmlErrors === 'differ';
    if (countsWarnings && withWarningsIn(documents.received, [node]).warnings.length > 0) {
      const { start, end } = this.ranges().withTrailingTags(node);
      return style.withLineEnds(this.asText(documents.received.source.text.slice(start, end)));
    }
    this.adapt(item, scope);
    const exact = writer.exact(item.type === 'text' ? (item.pieces ?? [node]) : [node]);
    if (node.type !== 'element' || !(startsLine || exact.includes('\n'))) {
      return style.withLineEnds(exact);
    }
    return style.withLineEnds(this.printer().printInPlace(node).join(`\n${indent}`));
  }

  /** Prints only the start and end tag, for a new wrapper around content that the fixture already has. */
  tagsOf(item: Item, scope: Scope): [start: string, end: string] {
    const element = sourceOf(item) as Element;
    this.adapt(item, scope);
    return [this.writer.startTag(element, false), this.writer.endTag(element)];
  }

  /** Escapes `{{…}}`, so that received's text is not read as a placeholder. */
  asText(text: string): string {
    return this.analysis.settings.placeholders ? escapeBraces(text) : text;
  }

  /**
   * Replaces received's generated ids with the fixture's. `place` says where the text stands, and the default
   * suits any text.
   */
  withFixtureIds(text: string, place: IdPlace = 'style-sheet'): string {
    const { judge } = this.analysis;
    const finder = this.idFinder();
    if (!finder) return text;
    return finder.replace(text, place, (id) => {
      // If the fixture already uses a new id for something else, take a name that the renaming has left
      // free.
      let free = id;
      while (!this.fixtureIds.has(id) && judge.rules.renamed?.has(free)) {
        free = judge.rules.renamed.get(free)!;
      }
      return this.fixtureIds.get(id) ?? free;
    });
  }

  /**
   * Rewrites a text or an attribute value of `owner` for the fixture. `valued` is its compared form, unless it is
   * ignored.
   */
  valueFor(
    holder: Attribute | Node,
    valued: Valued | undefined,
    owner: Element,
    prefixes: Prefixes,
  ): string {
    const { value } = holder as Attribute;
    const name = prefixedNameOf(valued);
    const withIds = (text: string): string =>
      idsOf(valued)
        ? this.withFixtureIds(text, 'type' in holder ? undefined : [holder, owner])
        : text;
    if (name?.namespace !== undefined) {
      const { localName, namespace } = name;
      // A value such as `xs:int` is taken for a name only because it has a prefix, so it must keep one.
      const needsPrefix = name.isNameByForm === true;
      return withIds(prefixes.spell({ name: value.trim(), localName, namespace }, needsPrefix));
    }
    for (const prefix of this.isXml ? prefixesInValue(holder) : []) {
      const namespace = prefix && resolvePrefix(owner, prefix);
      if (namespace && !prefixes.scope.has(prefix)) prefixes.bind(prefix, namespace);
    }
    return withIds(value);
  }

  /** The name that an element or an attribute must have in the fixture. */
  nameFor(named: Element | Attribute, prefixes: Prefixes): string {
    if (!this.isXml) return named.name;
    const { settings, rules } = this.analysis;
    const isAttribute = !('type' in named);
    const mayDropPrefix = settings.namespaces === 'ignore' && !rules.prefixes && !isAttribute;
    return mayDropPrefix && prefixes.find(named.namespace, '', true) === undefined
      ? named.localName
      : prefixes.spell(named, isAttribute);
  }

  /** Records the tags and texts below `root` that need the fixture's prefixes or ids. */
  private adapt(root: Item, scope: Scope): void {
    const compared = new Map<Node | Attribute, Valued>();
    walkItems(root, (item) => {
      if (item.type === 'text') compared.set(sourceOf(item), item);
      if (item.type !== 'element') return;
      for (const attribute of item.attributes) compared.set(sourceOf(attribute), attribute);
    });
    const node = sourceOf(root) as Node;
    if (node.type === 'element') this.adaptElement(node, scope, compared);
  }

  private adaptElement(
    element: Element,
    outer: Scope,
    compared: ReadonlyMap<Node | Attribute, Valued>,
  ): void {
    const prefixes = this.prefixesIn(outer);
    const { settings, rules } = this.analysis;
    for (const declaration of element.attributes.filter(isDeclaration)) {
      const [prefix, { value }] = [declaredPrefix(declaration), declaration];
      const isKnown = prefixes.find(value, prefix, true) !== undefined || outer.has(prefix);
      const isWanted =
        settings.namespaceDeclarations === 'respect'
          ? prefixes.find(value, prefix, true) === undefined
          : !isKnown;
      if (rules.prefixes || (isWanted && settings.namespaces === 'respect')) {
        prefixes.bind(prefix, value);
      }
    }
    const name = this.nameFor(element, prefixes);
    const valueOf = (holder: Attribute | Node): string =>
      this.valueFor(holder, compared.get(holder), element, prefixes);
    const attributes = element.attributes
      .filter((each) => !isDeclaration(each))
      .map((each) => ({
        ...each,
        ...nameFieldsOf(each),
        name: this.nameFor(each, prefixes),
        value: valueOf(each),
      }));
    for (const text of element.children.filter(isText)) {
      this.overrides.set(text, this.asText(valueOf(text)));
    }
    this.tags.set(element, { name, attributes: [...prefixes.declarations, ...attributes] });
    for (const child of element.children) {
      if (child.type === 'element') this.adaptElement(child, prefixes.scope, compared);
    }
  }
}
