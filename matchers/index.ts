export {
  assertHtmlEquivalent,
  assertXmlEquivalent,
  canonicalizeXml,
  compareHtml,
  compareXml,
  compareZip,
  formatHtml,
  formatXml,
} from '../src/assertions/equivalent';
export { validateXml } from '../src/assertions/schema';
export { MarkupError } from '../src/base/markup-error';
export { configure, resetConfiguration } from '../src/options/configuration';
export { html, xml } from '../src/placeholders/template';
export { matchers } from './matchers';

export type { Difference, DifferenceKind, DifferenceSide } from '../src/explain/types';
export type {
  AttributeRule,
  Comparator,
  Configuration,
  ContainOptions,
  Limits,
  MarkupNode,
  Options,
  Profile,
  ReportOptions,
} from '../src/options/types';
export type { Comparison, Markup, ParseWarning } from '../src/assertions/types';
export type { MarkupTemplate, TemplateValue } from '../src/placeholders/template';
export type { AsymmetricMarkupMatchers, Chain, ContainChain, MarkupMatchers } from './types';
