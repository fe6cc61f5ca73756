// The colours and size limits of a report.

import { createColors } from 'picocolors';
import type { ReportSettings } from '../options/settings';

type Paint = (text: string) => string;

export interface Palette {
  readonly expected: Paint;
  readonly received: Paint;
  readonly dim: Paint;
  /** For the changed words within a line. */
  readonly mark: Paint;
}

export interface Style extends ReportSettings {
  readonly palette: Palette;
  /** How much of one value is shown. */
  readonly width: number;
}

function ownPalette(isColored: boolean): Palette {
  const { green, red, dim, inverse } = createColors(isColored);
  return { expected: green, received: red, dim, mark: inverse };
}

const UNBOUNDED = {
  maxDifferences: Infinity,
  contextLines: Infinity,
  maxLines: Infinity,
  width: Infinity,
  show: 'all',
} as const;

/** `runners` is the palette of the test runner, which knows whether colour is wanted. */
export function styleOf(settings: ReportSettings, runners?: Palette): Style {
  const { color } = settings;
  const palette = color === undefined && runners ? runners : ownPalette(color ?? false);
  const env = (globalThis as { process?: Partial<NodeJS.Process> }).process?.env;
  const isVerbose = /^(?:1|true)$/i.test(env?.MARKUP_MATCHERS_VERBOSE ?? '');
  return { ...settings, palette, width: 100, ...(isVerbose && UNBOUNDED) };
}
