// The package's main entry point. Everything that it exports is public.

export {
  assertHtmlEquivalent,
  assertXmlEquivalent,
  canonicalizeXml,
  compareHtml,
  compareSnapshot,
  compareXml,
  compareZip,
  formatHtml,
  formatXml,
} from '../src/assertions/equivalent';
export { validateXml } from './validate-xml';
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
  Count,
  EmbeddedLanguage,
  Limits,
  MarkupNode,
  NodeOptions,
  NodeValue,
  Options,
  Profile,
  ReportOptions,
} from '../src/options/types';
export type {
  Bytes,
  Comparison,
  Markup,
  ParseWarning,
  Schema,
  Validation,
  ValidationError,
} from '../src/assertions/types';
export type { MarkupTemplate, TemplateValue } from '../src/placeholders/template';
export type { CanonicalOptions } from '../src/print/canonical';
export type {
  AsymmetricMarkupMatchers,
  Chain,
  ContainChain,
  MarkupMatchers,
  NodeChain,
  SchemaChain,
} from './types';
