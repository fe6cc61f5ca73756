import type { Side } from '../base/markup-error';

/** Something that the HTML parser dropped or read otherwise than written. A DOM has no lines. */
export interface ParseWarning {
  readonly side: Side;
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}
