import { statelessFlags } from '../base/regexp';
import { tokensOf } from './html-attributes';
import type { Ids } from './types';

const BLANK = '\0';

/** Finds the generated ids in values. */
export class IdFinder {
  private readonly pattern: RegExp;

  constructor(pattern: RegExp) {
    this.pattern = new RegExp(pattern.source, `${statelessFlags(pattern)}g`);
  }

  readonly shapeOf = (value: string): string => value.replace(this.pattern, (id) => id && BLANK);

  idsIn(value: string, isSet = false): Ids | undefined {
    const names = value.match(this.pattern)?.filter(Boolean);
    if (!names?.length) return undefined;
    const tokens = isSet ? tokensOf(value).flatMap((token) => this.idsIn(token) ?? []) : undefined;
    // A pattern may also match across tokens, and then their sorted order must do.
    const isSplit = tokens?.flatMap((token) => token.names).join() === names.join();
    return { names, shape: this.shapeOf(value), tokens: isSplit ? tokens : undefined };
  }
}
