// What needs the CSS tokenizer, or is used only on HTML and SVG. It is loaded on first use.
export { holdsDeclarations, mayOverride, propertyOf } from './css/overrides';
export { keywordsFor, normalizeStyle, splitStyle } from './css/style-attribute';
export { readStyleSheet } from './css/style-sheet';
export { isMeaninglessDeclaration, isSetRespeller, respellerOf } from './html-values';
export { readJson } from './json';
export { svgRespellerOf } from './svg';
export { readPath } from './svg/path';
export { attributesSelectedByValue } from './css/selected-attributes';
