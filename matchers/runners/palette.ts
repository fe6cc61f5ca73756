import type { Palette } from '../../src/report/style';
import type { MatcherContext } from './context';

/** The runner's colours, which know whether the terminal wants any. */
export function paletteOf(utils: MatcherContext['utils'] = {}): Palette | undefined {
  const {
    EXPECTED_COLOR: expected,
    RECEIVED_COLOR: received,
    DIM_COLOR: dim,
    INVERTED_COLOR: mark,
  } = utils;
  return expected && received && dim && mark && { expected, received, dim, mark };
}
