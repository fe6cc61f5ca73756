// The types and editor help of the matchers and their chains.

import type { Bytes, Markup, Schema } from '../src/assertions/types';
import type { CONTAIN_MODIFIERS, MODIFIERS, NODE_MODIFIERS } from '../src/options/modifiers';
import type { ContainOptions, FaultOptions, NodeOptions, Options } from '../src/options/types';
import type { MarkupTemplate } from '../src/placeholders/template';

// `& void` lets an arrow test return the assertion, and keeps the chain from reading as a promise.
type ChainOf<Modifiers> = {
  readonly [Name in keyof Modifiers]: Modifiers[Name] extends (...args: infer Args) => unknown
    ? (...args: Args) => ChainOf<Modifiers>
    : never;
} & void; // eslint-disable-line @typescript-eslint/no-invalid-void-type

/** The modifiers that may follow a matcher. */
export type Chain = ChainOf<typeof MODIFIERS>;

/** The modifiers that may follow `toContainXml` and `toContainHtml`. */
export type ContainChain = ChainOf<typeof CONTAIN_MODIFIERS>;

/** The modifiers that may follow `toHaveXmlNode` and `toHaveHtmlNode`. */
export type NodeChain = ChainOf<typeof NODE_MODIFIERS>;

/** The modifiers that may follow `toMatchXmlSchema` and `toBeWellFormedXml`. */
export type SchemaChain = ChainOf<Pick<typeof MODIFIERS, 'inZipEntry' | 'within' | 'withOptions'>>;

/** Vitest 5 tells of `.resolves` and `.rejects` only by what the matchers beside ours return. */
type Returned<Assertion, Result> = Assertion extends { toBeNull(): Promise<void> }
  ? Promise<void>
  : Result;

/** These take options and no modifiers, since the fixture is written into the call itself. */
interface InlineMatchers<Result> {
  /**
   * In the place of `toMatchInlineSnapshot`: received XML means the same as the snapshot, under the `generator` profile.
   * @example expect("<item id='1'></item>").toMatchXmlInlineSnapshot(`"<item id="1"/>"`);
   */
  toMatchXmlInlineSnapshot(snapshot?: string, hint?: string): Returned<this, Result>;
  /**
   * With options, the snapshot comes last.
   * @example expect('<n>42</n>').toMatchXmlInlineSnapshot({ placeholders: true }, `"<n>{{number}}</n>"`);
   */
  toMatchXmlInlineSnapshot(
    options: Options,
    snapshot?: string,
    hint?: string,
  ): Returned<this, Result>;
  /**
   * In the place of `toMatchInlineSnapshot`: received HTML means the same as the snapshot, under the `generator` profile.
   * @example expect('<p class=a>Hi').toMatchHtmlInlineSnapshot(`"<p class="a">Hi</p>"`);
   */
  toMatchHtmlInlineSnapshot(snapshot?: string, hint?: string): Returned<this, Result>;
  /**
   * With options, the snapshot comes last.
   * @example expect('<p>42').toMatchHtmlInlineSnapshot({ placeholders: true }, `"<p>{{number}}</p>"`);
   */
  toMatchHtmlInlineSnapshot(
    options: Options,
    snapshot?: string,
    hint?: string,
  ): Returned<this, Result>;
  /**
   * Received XML means the same as the fixture, which is kept like an inline snapshot.
   * @example expect('<r><a/></r>').toMatchInlineXml(`<r> <a/> </r>`);
   */
  toMatchInlineXml(fixture?: string | MarkupTemplate): Returned<this, Result>;
  /**
   * With options, the fixture comes last.
   * @example expect('<n>42</n>').toMatchInlineXml({ placeholders: true }, `<n>{{number}}</n>`);
   */
  toMatchInlineXml(options: Options, fixture?: string | MarkupTemplate): Returned<this, Result>;
  /**
   * Received HTML means the same as the fixture, which is kept like an inline snapshot.
   * @example expect('<p class=a>Hi').toMatchInlineHtml(`<p class="a">Hi</p>`);
   */
  toMatchInlineHtml(fixture?: string | MarkupTemplate): Returned<this, Result>;
  /**
   * With options, the fixture comes last.
   * @example expect('<p>42').toMatchInlineHtml({ placeholders: true }, `<p>{{number}}</p>`);
   */
  toMatchInlineHtml(options: Options, fixture?: string | MarkupTemplate): Returned<this, Result>;
}

/** These keep their fixture in the runner's `.snap` file, and have no `.not` and no asymmetric form. */
interface SnapshotMatchers<Result> {
  /**
   * In the place of `toMatchSnapshot`: received XML means the same as the snapshot, under the `generator` profile.
   * @example expect('<feed><title>News</title></feed>').toMatchXmlSnapshot();
   */
  toMatchXmlSnapshot(hint?: string): Returned<this, Result>;
  /**
   * With options, the hint comes last.
   * @example expect('<feed><at>9:30</at></feed>').toMatchXmlSnapshot({ ignoreContentOf: 'at' }, 'a feed');
   */
  toMatchXmlSnapshot(options: Options, hint?: string): Returned<this, Result>;
  /**
   * In the place of `toMatchSnapshot`: received HTML means the same as the snapshot, under the `generator` profile.
   * @example expect('<h1>News</h1>').toMatchHtmlSnapshot();
   */
  toMatchHtmlSnapshot(hint?: string): Returned<this, Result>;
  /**
   * With options, the hint comes last.
   * @example expect('<h1 id="h7">News</h1>').toMatchHtmlSnapshot({ generatedIds: true }, 'a heading');
   */
  toMatchHtmlSnapshot(options: Options, hint?: string): Returned<this, Result>;
}

/** A path from the folder of the test file, or a `file:` URL. */
type FilePath = string | { readonly href: string };

interface MatchersReturning<Result, ContainResult, NodeResult, SchemaResult, PlainResult> {
  /**
   * Received XML is valid against an XML Schema 1.0 or a RELAX NG schema, or against a list of XML Schemas. A path is found from the test file.
   * @example expect(reply).toMatchXmlSchema('schemas/order.xsd');
   */
  toMatchXmlSchema(
    schema: Schema | readonly Schema[],
    options?: Options,
  ): Returned<this, SchemaResult>;
  /**
   * Received is a well-formed XML document.
   * @example expect('<a>Q&A</a>').not.toBeWellFormedXml();
   */
  toBeWellFormedXml(options?: Options): Returned<this, SchemaResult>;
  /**
   * The selector, which is CSS or XPath, finds a node in received XML.
   * @example
   * expect('<order><item>Salt</item></order>').toHaveXmlNode('order > item').withValue('Salt');
   */
  toHaveXmlNode(selector: string, options?: NodeOptions): Returned<this, NodeResult>;
  /**
   * The selector, which is CSS or XPath, finds a node in received HTML.
   * @example expect('<p role="alert">Saved</p>').toHaveHtmlNode('[role=alert]').withValue(/Saved/);
   */
  toHaveHtmlNode(selector: string, options?: NodeOptions): Returned<this, NodeResult>;
  /**
   * Received XML means the same as expected. By default sibling order and indentation are ignored.
   * @example expect('<r b="2" a="1"> <i></i> </r>').toBeXmlEquivalentTo('<r a="1" b="2"><i/></r>');
   */
  toBeXmlEquivalentTo(expected: Markup, options?: Options): Returned<this, Result>;
  /**
   * Received HTML means the same as expected, read as a browser reads it.
   * @example expect('<P class="b a">Hi').toBeHtmlEquivalentTo('<p class="a b">Hi</p>');
   */
  toBeHtmlEquivalentTo(expected: Markup, options?: Options): Returned<this, Result>;
  /**
   * Received XML holds the expected element or run of siblings, at any depth.
   * @example expect('<order><item>Salt</item></order>').toContainXml('<item>Salt</item>');
   */
  toContainXml(expected: Markup, options?: ContainOptions): Returned<this, ContainResult>;
  /**
   * Received HTML holds the expected element or run of siblings, at any depth.
   * @example expect('<ul><li>Pack<li>Ship</ul>').toContainHtml('<li>Ship</li>');
   */
  toContainHtml(expected: Markup, options?: ContainOptions): Returned<this, ContainResult>;
  /**
   * Received XML means the same as a file, found from the test file and kept like a snapshot.
   * @example expect(reply).toMatchXmlFile('fixtures/reply.xml');
   */
  toMatchXmlFile(path: FilePath, options?: Options): Returned<this, Result>;
  /**
   * Received HTML means the same as a file, found from the test file and kept like a snapshot.
   * @example expect(page).toMatchHtmlFile('fixtures/page.html');
   */
  toMatchHtmlFile(path: FilePath, options?: Options): Returned<this, Result>;
  /**
   * The entries of a received zip file, such as an Office or EPUB file, mean the same as those of expected.
   * @example expect(docx).toBeZipEquivalentTo(otherDocx).withProfile('office');
   */
  toBeZipEquivalentTo(expected: Bytes, options?: Options): Returned<this, Result>;
  /**
   * The entries of a received zip file mean the same as the files in a folder, which is kept like a snapshot.
   * @example expect(docx).toMatchZipFolder('fixtures/invoice').withProfile('office');
   */
  toMatchZipFolder(path: FilePath, options?: Options): Returned<this, Result>;
  /**
   * A received Office file has none of the faults that the manual lists, such as a number that is `NaN`.
   * @example expect(docx).toHaveNoOfficeFaults({ allow: ['missing-part'] });
   */
  toHaveNoOfficeFaults(options?: FaultOptions): Returned<this, PlainResult>;
}

/** After `.resolves` or `.rejects` there is no chain: options go in the second argument. */
export type MarkupMatchers<R = void> = MatchersReturning<
  R extends Promise<unknown> ? R : Chain,
  R extends Promise<unknown> ? R : ContainChain,
  R extends Promise<unknown> ? R : NodeChain,
  R extends Promise<unknown> ? R : SchemaChain,
  R extends Promise<unknown> ? R : undefined
> &
  InlineMatchers<R extends Promise<unknown> ? R : undefined> &
  SnapshotMatchers<R extends Promise<unknown> ? R : Chain>;

interface AsymmetricMatcher {
  $$typeof: symbol;
  asymmetricMatch(other: unknown): boolean;
  toString(): string;
}

/** The matchers as in `expect.toBeXmlEquivalentTo(fixture)`. */
export type AsymmetricMarkupMatchers = MatchersReturning<
  AsymmetricMatcher,
  AsymmetricMatcher,
  AsymmetricMatcher,
  AsymmetricMatcher,
  AsymmetricMatcher
>;

export type MatcherName = keyof MarkupMatchers;
