// Writes an sRGB colour in one notation.

import { color, ColorNotation, serializeRGB, SyntaxFlag } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';

const SRGB = [
  ColorNotation.HEX,
  ColorNotation.RGB,
  ColorNotation.HSL,
  ColorNotation.HWB,
  ColorNotation.sRGB,
];

/** What a browser keeps as it is written, since it may not come to the same in every use. */
const KEPT_AS_WRITTEN = [
  SyntaxFlag.HasNoneKeywords,
  SyntaxFlag.ColorMix,
  SyntaxFlag.RelativeColorSyntax,
  SyntaxFlag.Experimental,
];

/** An sRGB colour in one notation, with the eight bits a channel that browsers keep. */
export function srgbOf(css: string): string | undefined {
  const value = parseComponentValue(tokenize({ css }));
  const data = value && color(value);
  if (!data || typeof data.alpha !== 'number' || !SRGB.includes(data.colorNotation)) {
    return undefined;
  }
  if (KEPT_AS_WRITTEN.some((flag) => data.syntaxFlags.has(flag))) return undefined;
  if (
    data.colorNotation === ColorNotation.sRGB &&
    data.channels.some((channel) => channel < 0 || channel > 1)
  ) {
    return undefined;
  }
  const channels = serializeRGB({ ...data, alpha: 1 }, false)
    .toString()
    .match(/[\d.]+/g)!
    .map(Number);
  return `#${[...channels, 255 * data.alpha].map((each) => Math.round(each).toString(16).padStart(2, '0')).join('')}`.replace(
    /ff$/,
    '',
  );
}
