import type { Limits } from '../options/types';
import type { Source } from '../tree/nodes';
import { pastLimit } from './errors';

/** Shorter texts are not counted in advance, since their tree cannot fill the heap. */
const LONG = 4_000_000;

const XML =
  /<(?:!--[^]*?(?:-->|$)|!\[CDATA\[[^]*?(?:\]\]>|$)|\?[^]*?(?:\?>|$)|!(?:[^"'<>[]+|"[^"]*"|'[^']*')*|([^/]))/g;

const RAW_TEXT = String.raw`(iframe|noembed|noframes|plaintext|script|style|textarea|title|xmp)(?=[\s/>])[^]*?(?:<\/\2[\s/>]|$)`;
const HTML = new RegExp(
  `<(?:!--[^]*?(?:-->|$)|(?=([a-z]))(?:${RAW_TEXT}|(?:[^>=]+|=\\s*(?:"[^"]*"|'[^']*')?){0,99}))`,
  'gi',
);

/** Counts the start tags of a long text, to refuse it before a tree of them runs out of memory. */
export function refuseTooManyTags(source: Source, limits: Required<Limits>): void {
  const { text, format } = source;
  if (text.length < Math.max(LONG, '<a>'.length * limits.maxElements)) return;
  let count = 0;
  for (const { 1: first, index } of text.matchAll(format === 'xml' ? XML : HTML)) {
    if (first && ++count > limits.maxElements) {
      throw pastLimit(source, index, limits, 'maxElements');
    }
  }
}
