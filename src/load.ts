// All that is loaded on first use. Jest loads us anew for every test file, so a large part that
// most assertions do not need stays out of their way. Each `#name` is a path in tsconfig.json.
import { lazy } from './base/lazy';

export const loadLibrary = lazy(() => require('#index') as typeof import('#index'));
export const loadFixtureMatchers = lazy(
  () => require('#fixture-matchers') as typeof import('#fixture-matchers'),
);
export const loadSearchMatchers = lazy(
  () => require('#search-matchers') as typeof import('#search-matchers'),
);
export const loadZipMatchers = lazy(
  () => require('#zip-matchers') as typeof import('#zip-matchers'),
);
export const loadSchemas = lazy(() => require('#schema') as typeof import('#schema'));
export const loadReporter = lazy(() => require('#reporter') as typeof import('#reporter'));
export const loadChainFailure = lazy(
  () => require('#chain-failure') as typeof import('#chain-failure'),
);
export const loadPairingSearch = lazy(
  () => require('#pairing-search') as typeof import('#pairing-search'),
);
export const loadSnapshotPrinter = lazy(() => require('#snapshot') as typeof import('#snapshot'));
export const loadZipComparison = lazy(() => require('#zip') as typeof import('#zip'));

export const loadXmlParser = lazy(() => require('#xml') as typeof import('#xml'));
export const loadHtmlParser = lazy(() => require('#html') as typeof import('#html'));
export const loadDomReader = lazy(() => require('#dom') as typeof import('#dom'));
export const loadHtmlEntities = lazy(
  () => require('#html-entities') as typeof import('#html-entities'),
);
export const loadDecoder = lazy(() => require('#encoding') as typeof import('#encoding'));
export const loadWebEncodings = lazy(
  () => require('#web-encodings') as typeof import('#web-encodings'),
);
export const loadIconv = lazy(() => require('iconv-lite') as typeof import('iconv-lite'));
export const loadUnzip = lazy(() => require('#unzip') as typeof import('#unzip'));

export const loadCssSelectors = lazy(
  () => require('#css-selectors') as typeof import('#css-selectors'),
);
export const loadXPath = lazy(() => require('#xpath') as typeof import('#xpath'));

export const loadLanguages = lazy(() => require('#languages') as typeof import('#languages'));
export const loadColors = lazy(() => require('#colors') as typeof import('#colors'));
export const loadCssGrammar = lazy(() => require('#css-grammar') as typeof import('#css-grammar'));
export const loadJavaScript = lazy(() => require('#javascript') as typeof import('#javascript'));
