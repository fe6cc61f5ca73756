// Makes the items for the attributes of an element.

import { getOrCreate, groupBy } from '../base/maps';
import { loadLanguages, normalizeStyle } from '../languages';
import type { ScopeMark } from '../languages/generated-names';
import * as html from '../languages/html-attributes';
import { isListOfIds } from '../languages/id-references';
import type { CompareSettings } from '../options/settings';
import { shortcutsOf } from '../options/shortcuts';
import type { Selections } from '../select';
import { isDeclaration } from '../tree/namespaces';
import type { NodeRules, Reference, Target } from '../tree/node-rules';
import {
  type Attribute,
  type Document,
  type Element,
  nameFieldsOf,
  SVG_NAMESPACE,
  XSI_NAMESPACE,
} from '../tree/nodes';
import { trimAndCollapse } from '../tree/whitespace';
import { AttributeReadings, type Syntax } from './attribute-readings';
import { attributeTest, type AttributeTest, withoutClasses } from './attribute-rules';
import { type EmbeddedValues, withEmbedded } from './embedded';
import { nodeRulesOf } from './filter';
import { type AttributeItem, IGNORED_VALUE, sourceOf, type Valued } from './items';
import { NamespaceDeclarations } from './namespace-declarations';
import type { PrefixedValues } from './prefixed-values';
import { patternOf } from './readings';
import type { Targets } from './targets';
import type { Values } from './values';

/** With namespaces ignored, `a:k` and `b:k` have one name. Each gets a number, so that both are compared. */
function numberSameNamedAttributes(items: AttributeItem[]): AttributeItem[] {
  const groups = groupBy(items, ({ localName }) => localName);
  return items.map((item) => {
    const namesakes = groups.get(item.localName)!;
    const before = namesakes.slice(0, namesakes.indexOf(item));
    const rank =
      namesakes.filter(({ value }) => value < item.value).length +
      before.filter(({ value }) => value === item.value).length;
    return rank === 0
      ? item
      : { ...item, ...nameFieldsOf(item), source: sourceOf(item), namespace: String(rank) };
  });
}

/** The hash in the name of the attribute is renamed like a generated id. */
function scopeMarkItem(source: Attribute, { key, hash }: ScopeMark): AttributeItem {
  const { name, namespace, value } = source;
  const reading = { kind: 'ids', ids: { names: [hash], shape: value } } as const;
  return { name, localName: key, namespace, value, source, reading };
}

/** `size={2}` is one value, and is not `size="{2}"`. */
const propOf = ({ value }: Attribute): Reference => ({ value, meaning: 'a prop in braces' });

export class AttributeNormalizer {
  private readonly isHtml: boolean;
  private readonly isPrinted: boolean;
  private readonly rules: NodeRules | undefined;
  private readonly isIgnored: AttributeTest | undefined;
  private readonly hasIgnoredValue: AttributeTest | undefined;
  private readonly spelling: ReturnType<typeof loadLanguages> | undefined;
  private readonly readings: AttributeReadings;
  private readonly declarations: NamespaceDeclarations | undefined;
  /** In SVG, the names of the attributes whose spelling counts after all. */
  private readonly selectedByValue: ReadonlySet<string> | undefined;
  /** Whether only attributes with a syntax of their own need any work. */
  private readonly isPlain: boolean;
  /** The spellings worked out so far, since a page repeats its classes and styles. */
  private readonly sets = new Map<string, string>();
  private readonly styles = new Map<string, string>();
  private readonly respeltStyles = new Map<string, string>();

  constructor(
    document: Document,
    private readonly settings: CompareSettings,
    selections: Selections,
    private readonly targets: Targets,
    private readonly values: Values,
    private readonly names: PrefixedValues,
    private readonly embedded: EmbeddedValues,
  ) {
    const { ignoreAttributes, ignoreAttributeValues } = settings;
    this.isHtml = document.source.format === 'html';
    this.isPrinted = document.source.isPrinted === true;
    this.rules = nodeRulesOf(settings, document);
    this.isIgnored = attributeTest(ignoreAttributes, settings.ignoreNodes, document, selections);
    this.hasIgnoredValue = attributeTest(
      ignoreAttributeValues,
      settings.ignoreContentOf,
      document,
      selections,
    );
    this.spelling =
      this.isHtml && settings.valueSpelling === 'ignore' ? loadLanguages() : undefined;
    this.selectedByValue =
      settings.svgSpelling === 'ignore' && !settings.usesVersion1Rules
        ? loadLanguages().attributesSelectedByValue(selections.documents)
        : undefined;
    this.readings = new AttributeReadings(settings, values, names, this.spelling !== undefined);
    if (settings.namespaceDeclarations === 'respect' && !this.isHtml) {
      const prefixesCount = settings.namespacePrefixes === 'respect';
      this.declarations = new NamespaceDeclarations(document, prefixesCount);
    }
    this.isPlain = shortcutsOf(settings).plainAttributes && !values.hasPlaceholders;
  }

  /** Gives `attributes`, the element's own, back if each is its own item. */
  itemsOf(element: Element, attributes: readonly Attribute[]): readonly AttributeItem[] {
    let items: AttributeItem[] | undefined;
    for (let i = 0; i < attributes.length; i++) {
      const item = this.rules
        ? this.ruledItemOf(attributes[i]!, element, this.rules)
        : this.itemOf(attributes[i]!, element);
      if (item !== attributes[i]) items ??= attributes.slice(0, i);
      if (item) items?.push(item);
    }
    if (!items) return attributes;
    if (this.declarations) items.unshift(...this.declarations.itemsOf(element));
    // `slice()` drops the array's unused capacity.
    return this.settings.namespaces === 'ignore' ? numberSameNamedAttributes(items) : items.slice();
  }

  private ruledItemOf(
    source: Attribute,
    element: Element,
    rules: NodeRules,
  ): AttributeItem | undefined {
    const item = this.itemOf(source, element);
    if (!item) return undefined;
    const isPlain = item.value === source.value && !item.reading;
    const normal = isPlain ? rules.spellingOf?.(source, element) : undefined;
    const mayBeAbsent = rules.statesDefault?.(source, element);
    if (!mayBeAbsent && (normal ?? item.value) === item.value) return item;
    const { name, localName, namespace, value, reading, textRule } = item;
    return { name, localName, namespace, value, source, normal, reading, textRule, mayBeAbsent };
  }

  private isInSvg({ namespace }: Element): boolean {
    return this.settings.svgSpelling === 'ignore' && namespace === SVG_NAMESPACE;
  }

  private syntaxOf(attribute: Attribute, isSvg: boolean): Syntax | undefined {
    const { name, localName, namespace } = attribute;
    if (isSvg && name === 'class') return 'set';
    if (isSvg && name === 'style') return 'svg-style';
    if (name === 'class' && this.readings.allowsMoreClasses) return 'set';
    if (name === 'style' && this.readings.allowsMoreStyles) return 'style';
    if (this.isHtml && this.settings.attributesAsWritten) return undefined;
    if (this.isHtml) return this.isPrinted ? html.printedSyntaxOf(attribute) : html.syntaxOf(name);
    return localName === 'type' && namespace === XSI_NAMESPACE ? 'name' : undefined;
  }

  /** `text` is what the attribute is taken to hold, which `withValue` sets. */
  itemOf(source: Attribute, element: Element, text = source.value): AttributeItem | undefined {
    if (
      isDeclaration(source) ||
      this.isIgnored?.(source, element) ||
      this.rules?.ignoresAttribute?.(source, element) ||
      this.spelling?.isMeaninglessDeclaration(source, element)
    ) {
      return undefined;
    }
    const isAsWritten =
      this.isInSvg(element) && this.selectedByValue?.has(source.localName.toLowerCase()) === true;
    const isSvg = this.isInSvg(element) && !isAsWritten;
    const respeller = isAsWritten
      ? undefined
      : (this.spelling?.respellerOf(source, element) ??
        (isSvg ? loadLanguages().svgRespellerOf(source, element) : undefined) ??
        this.charsetRespellerOf(source, element));
    // Sorted by their names, the ids in `headers="a b"` would be out of order after a renaming.
    const isSetOfIds =
      this.values.ids?.followsReferences === true &&
      !this.settings.usesVersion1Rules &&
      this.spelling?.isSetRespeller(respeller) === true &&
      isListOfIds([source, element]);
    const syntax = isAsWritten ? undefined : isSetOfIds ? 'set' : this.syntaxOf(source, isSvg);
    const isAny = this.hasIgnoredValue?.(source, element);
    const mark = this.values.ids?.scopeMarks?.get(source);
    if (mark) return scopeMarkItem(source, mark);
    const reference =
      !isAny &&
      (source.isInBraces ? propOf(source) : this.rules && this.referenceOf(source, element));
    if (reference) return this.referenceItem(source, reference);
    if (
      this.isPlain &&
      !syntax &&
      !respeller &&
      !isAny &&
      text === source.value &&
      !this.names.mayBeName(text)
    ) {
      return source;
    }

    const { name, localName } = source;
    const { namespaces, attributeWhitespace, ignoreClasses } = this.settings;
    const prepared = this.values.prepare(text);
    const tidy = attributeWhitespace === 'ignore' ? trimAndCollapse(prepared) : prepared;
    const isClass = this.isPrinted ? html.isClass(name) : name === 'class';
    const written = isClass ? withoutClasses(tidy, ignoreClasses) : tidy;
    const value = isSetOfIds
      ? html.normalizeSet(written, (token) => this.values.ids!.shapeOf(token, [source, element]))
      : this.respell(
          syntax,
          [source, element],
          respeller?.(written, this.settings.usesVersion1Rules) ?? written,
        );
    const isOptional = isClass || name === 'style';
    if (value === '' && isOptional && (syntax || written !== tidy)) return undefined;
    const namespace = namespaces === 'ignore' ? '' : source.namespace;
    if (isAny) return { name, localName, namespace, value: IGNORED_VALUE, source };

    const textRule = this.values.textRules.ruleOf(source);
    const own = this.readings.valuedOf(source, element, syntax, written, value, textRule);
    const inner = this.embedded.areInForce ? this.embedded.read(prepared, source) : undefined;
    const isPath = isSvg && name === 'd' && !own;
    const valued: Valued | undefined = inner
      ? withEmbedded(own, inner)
      : isPath
        ? { value, reading: { kind: 'path', parse: () => loadLanguages().readPath(text) } }
        : own;
    if (!valued && !textRule && value === source.value && namespace === source.namespace) {
      return source;
    }
    const mayBeAbsent = isOptional && syntax !== undefined && patternOf(valued)?.matches('');
    return { name, localName, namespace, value, source, ...valued, textRule, mayBeAbsent };
  }

  private charsetRespellerOf(
    { name }: Attribute,
    element: Element,
  ): ((value: string) => string) | undefined {
    return this.settings.hasClosedList && this.isHtml && !this.isPrinted && element.name === 'meta'
      ? (value) => html.normalizeCharset(name, value)
      : undefined;
  }

  private referenceItem(source: Attribute, reference: Reference | Target): AttributeItem {
    const { name, localName, namespace } = source;
    if ('element' in reference) {
      const reading = this.targets.readingOf(reference);
      const value = reading ? source.value : IGNORED_VALUE;
      return { name, localName, namespace, value, source, reading };
    }
    const { value, meaning, label } = reference;
    return {
      name,
      localName,
      namespace,
      value,
      source,
      reading: { kind: 'exact', meaning, label },
    };
  }

  private referenceOf(source: Attribute, element: Element): Reference | Target | undefined {
    const reference = this.rules!.referenceOf?.(source, element);
    return reference && !this.values.patternIn(this.values.prepare(source.value))
      ? reference
      : undefined;
  }

  private respell(
    syntax: Syntax | undefined,
    place: readonly [Attribute, Element],
    value: string,
  ): string {
    const { ids } = this.values;
    switch (syntax) {
      case 'set':
        return getOrCreate(this.sets, value, () =>
          html.normalizeSet(value, ids && ((token) => ids.shapeOf(token, place))),
        );
      case 'style':
      case 'svg-style': {
        const respells = syntax === 'svg-style' || this.spelling !== undefined;
        return getOrCreate(respells ? this.respeltStyles : this.styles, value, () =>
          normalizeStyle(value, this.settings.styleOrder === 'ignore', {
            respells,
            usesVersion1Rules: this.settings.usesVersion1Rules,
          }),
        );
      }
      case 'boolean':
        return html.normalizeBoolean(place[0].name, value);
      default:
        return value;
    }
  }
}
