import { getOrCreate, groupBy } from '../base/maps';
import { statelessFlags } from '../base/regexp';
import type { Settings } from '../options/settings';
import type { Pattern } from '../placeholders/pattern';
import type { Selections } from '../select';
import { isDeclaration } from '../tree/namespaces';
import { type Attribute, type Document, type Element, XSI_NAMESPACE } from '../tree/nodes';
import { trimAndCollapse } from '../tree/whitespace';
import { attributeTest, type AttributeTest } from './attribute-rules';
import * as html from './html-attributes';
import { type AttributeItem, type Ids, IGNORED_VALUE, sourceOf } from './items';
import { PrefixedValues } from './prefixed-values';
import type { Values } from './values';

type Syntax = html.Syntax | 'name';

const BLANK_FOR_ID = '\0';

/** Without namespaces two attributes can share a name. Numbering them keeps both in the count. */
function numberNamesakes(items: AttributeItem[]): AttributeItem[] {
  const groups = groupBy(items, ({ localName }) => localName);
  return items.map((item) => {
    const namesakes = groups.get(item.localName)!;
    const before = namesakes.slice(0, namesakes.indexOf(item));
    const rank =
      namesakes.filter(({ value }) => value < item.value).length +
      before.filter(({ value }) => value === item.value).length;
    return rank === 0 ? item : { ...item, namespace: String(rank) };
  });
}

export class AttributeNormalizer {
  private readonly isHtml: boolean;
  private readonly isIgnored: AttributeTest | undefined;
  private readonly hasIgnoredValue: AttributeTest | undefined;
  private readonly idPattern: RegExp | undefined;
  private readonly names: PrefixedValues;
  /** Whether only attributes with a syntax of their own need any work. */
  private readonly isPlain: boolean;
  /** The spellings worked out so far, since a page repeats its classes and styles. */
  private readonly sets = new Map<string, string>();
  private readonly styles = new Map<string, string>();

  constructor(
    document: Document,
    private readonly settings: Settings,
    selections: Selections,
    private readonly values: Values,
  ) {
    const { ignoreAttributes, ignoreAttributeValues, generatedIds: ids } = settings;
    this.isHtml = document.source.format === 'html';
    this.isIgnored = attributeTest(ignoreAttributes, settings.ignoreNodes, document, selections);
    this.hasIgnoredValue = attributeTest(
      ignoreAttributeValues,
      settings.ignoreContentOf,
      document,
      selections,
    );
    this.names = new PrefixedValues(document, settings);
    this.idPattern = ids && new RegExp(ids.source, `${statelessFlags(ids)}g`);
    this.isPlain =
      values.arePlain &&
      !ids &&
      settings.namespaces === 'respect' &&
      settings.attributeWhitespace === 'respect';
  }

  itemsOf(element: Element): readonly AttributeItem[] {
    const { attributes } = element;
    let items: AttributeItem[] | undefined;
    for (let i = 0; i < attributes.length; i++) {
      const item = this.itemOf(attributes[i]!, element);
      if (item !== attributes[i]) items ??= attributes.slice(0, i);
      if (item) items?.push(item);
    }
    if (!items) return attributes;
    // A copy has no room to spare.
    return this.settings.namespaces === 'ignore' ? numberNamesakes(items) : items.slice();
  }

  private syntaxOf({ name, localName, namespace }: Attribute): Syntax | undefined {
    if (this.isHtml) return this.settings.attributesAsWritten ? undefined : html.syntaxOf(name);
    return localName === 'type' && namespace === XSI_NAMESPACE ? 'name' : undefined;
  }

  private itemOf(source: Attribute, element: Element): AttributeItem | undefined {
    if (isDeclaration(source) || this.isIgnored?.(source, element)) return undefined;
    const syntax = this.syntaxOf(source);
    const isAny = this.hasIgnoredValue?.(source, element);
    if (this.isPlain && !syntax && !isAny) return source;

    const { name, localName } = source;
    const { namespaces, attributeWhitespace } = this.settings;
    const prepared = this.values.prepare(source.value);
    const written = attributeWhitespace === 'ignore' ? trimAndCollapse(prepared) : prepared;
    const value = syntax ? this.respell(syntax, name, written, element) : written;
    if (value === '' && this.isHtml && syntax && (name === 'class' || name === 'style')) {
      return undefined;
    }
    const namespace = namespaces === 'ignore' ? '' : source.namespace;
    if (isAny) return { name, localName, namespace, value: IGNORED_VALUE, source };

    const pattern = this.values.patternOf(written);
    if (pattern) {
      const accepts =
        syntax === 'name'
          ? this.names.acceptor(pattern, element)
          : syntax || this.idPattern
            ? this.acceptor(pattern, value, syntax)
            : undefined;
      return { name, localName, namespace, value: pattern.label, source, pattern, accepts };
    }
    const supplied = syntax === 'name' ? this.names.ifSupplied(written, element) : undefined;
    if (supplied) {
      return { name, localName, namespace, value: supplied.label, source, pattern: supplied };
    }
    const ids = this.idsIn(value, syntax);
    if (value === source.value && namespace === source.namespace && !ids) return source;
    const refersTo = syntax === 'name' ? this.names.nameIn(written, element) : undefined;
    return { name, localName, namespace, value, source, refersTo, ids };
  }

  private respell(syntax: Syntax, name: string, value: string, element: Element): string {
    switch (syntax) {
      case 'set':
        return getOrCreate(this.sets, value, () =>
          html.normalizeSet(value, this.idPattern && ((token) => this.shapeOf(token))),
        );
      case 'style':
        return getOrCreate(this.styles, value, () =>
          html.normalizeStyle(value, this.settings.styleOrder === 'ignore'),
        );
      case 'boolean':
        return html.normalizeBoolean(name, value);
      case 'name':
        return this.names.expand(value, element);
    }
  }

  /** A placeholder may be written for the value as it stands, or for its one spelling. */
  private acceptor(
    pattern: Pattern,
    respelt: string,
    syntax: Syntax | undefined,
  ): AttributeItem['accepts'] {
    const canonical = this.values.patternOf(respelt);
    return (received) => {
      const written = sourceOf(received).value;
      if (pattern.matches(written)) return true;
      if (syntax === 'set') return html.setMatches(pattern, written);
      return canonical?.matches(received.value) === true;
    };
  }

  private shapeOf(value: string): string {
    return value.replace(this.idPattern!, (id) => id && BLANK_FOR_ID);
  }

  private idsIn(value: string, syntax: Syntax | undefined): Ids | undefined {
    const names = this.idPattern && value.match(this.idPattern)?.filter(Boolean);
    if (!names?.length) return undefined;
    const tokens =
      syntax === 'set'
        ? html.tokensOf(value).flatMap((token) => this.idsIn(token, undefined) ?? [])
        : undefined;
    // A pattern may also match across tokens, and then their sorted order must do.
    const isSplit = tokens?.flatMap((token) => token.names).join() === names.join();
    return { names, shape: this.shapeOf(value), tokens: isSplit ? tokens : undefined };
  }
}
