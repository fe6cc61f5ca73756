import { getOrCreate } from '../base/maps';
import { EXACT } from '../base/text-rule';
import { textRuleFor } from '../compare/values';
import type { Aligned } from '../explain/align';
import type { ComparedTrees } from '../explain/compared-trees';
import { type Embedded, type Item, sourceOf, type Valued } from '../normalize/items';
import { Layout, type WhitespaceRule } from '../normalize/layout';
import { embeddedOf, patternOf } from '../normalize/readings';
import type { WordRules } from '../placeholders/words';
import { indentOf } from '../print';
import { bindingsOf } from '../tree/namespaces';
import type { Element, Node, Parent } from '../tree/nodes';
import { EMPTY_SCOPE, type Scope } from '../tree/prefixes';
import { Ranges } from '../tree/ranges';
import type { Edit } from './edits';
import { FixtureStyle } from './fixture-style';
import { NewMarkup } from './new-markup';
import { wordEdits } from './values';

/** Updates a document inside a value of the fixture, such as escaped HTML under `readAs`. */
export type EditInner = (fixture: string, received: Embedded) => string | undefined;

/** What all the edits of one round need to know about the fixture and about received. */
export class Update {
  /** The fixture. */
  readonly text: string;
  readonly ranges: Ranges;
  readonly style: FixtureStyle;
  readonly markup: NewMarkup;

  /** The whitespace rules of received, which will hold for the fixture once it is updated. */
  readonly layout: Layout;
  /** For each element of received that has moved to another parent, its step in the alignment. */
  readonly arrivals: ReadonlyMap<Item, Aligned>;
  private readonly declared = new Map<Parent, Map<string, string>>();
  private readonly scopes = new Map<Parent, Scope>();

  constructor(
    readonly analysis: ComparedTrees,
    /** Whether a value that differs is replaced whole, since finer edits did not make it match. */
    readonly isCoarse: boolean,
    private readonly editInner: EditInner,
  ) {
    const { documents, settings } = analysis;
    this.text = documents.expected.source.text;
    this.ranges = new Ranges(documents.expected);
    this.style = new FixtureStyle(this.text, indentOf(settings.report));
    this.markup = new NewMarkup(analysis, this.style);
    this.layout = analysis.layouts.received;
    this.arrivals = new Map(analysis.alignment()!.moves.map((move) => [move.received!.item, move]));
  }

  /** The whitespace rule in a parent of received. */
  ruleIn(parent: Parent): WhitespaceRule {
    return this.layout.ruleIn(parent);
  }

  /** The prefixes in a parent of the fixture, after the edits so far. */
  scopeIn(parent: Parent): Scope {
    return getOrCreate(this.scopes, parent, () => {
      if (parent.type === 'document') {
        return new Map([...EMPTY_SCOPE, ...(parent.supplied ?? []), ...bindingsOf(parent.context)]);
      }
      const outer = this.scopeIn(parent.parent);
      const own = bindingsOf(parent);
      const added = this.declared.get(parent);
      return own.length > 0 || added ? new Map([...outer, ...own, ...(added ?? [])]) : outer;
    });
  }

  /** Records a namespace declaration that this round of edits adds to an element of the fixture, or changes. */
  declare(element: Element, prefix: string, namespace: string): void {
    getOrCreate(this.declared, element, () => new Map<string, string>()).set(prefix, namespace);
    this.scopes.clear();
  }

  /** The rules by which the words of two values are compared. */
  wordRules(
    expected: Valued | undefined,
    received: Valued | undefined,
    hasPlaceholders = patternOf(expected) !== undefined,
  ): WordRules {
    const rule = textRuleFor(expected, received, this.analysis.rules);
    const textRule = this.isCoarse ? { fold: rule.fold } : rule;
    return {
      areSmall: !this.isCoarse && (hasPlaceholders || textRule.tolerance !== undefined),
      textRule,
    };
  }

  /** Under `readAs`, the edits to a value that change only what differs in the document that it holds. */
  editsInDocument(received: Valued | undefined, value: string): Edit[] | undefined {
    const embedded = this.isCoarse ? undefined : embeddedOf(received);
    const edited = embedded && this.editInner(value, embedded);
    return edited === undefined
      ? undefined
      : wordEdits(value, edited, { areSmall: true, textRule: EXACT });
  }

  /** Prints an item of received in the place of a node of the fixture. */
  reprint(node: Node, received: Item): Edit {
    const { style } = this;
    const range = this.ranges.of(node);
    const startsLine = style.indentBefore(range.start) !== undefined;
    const scope = this.scopeIn(node.parent);
    const text = this.markup.of(received, scope, style.indentAt(range.start), startsLine);
    return { ...range, text };
  }

  isBlock(item: Item): boolean {
    const node = sourceOf(item);
    if (node.type !== 'element') return false;
    return this.layout.displayOf(node, this.ruleIn(node.parent).isProse) === 'block';
  }
}
