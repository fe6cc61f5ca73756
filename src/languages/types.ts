import type { Gap } from '../tree/whitespace';

/** How CSS is put into one form. */
export interface CssOptions {
  /** Whether different ways to write a value become one, such as `#f00` and `red`. */
  readonly respells: boolean;
  /** For the serializer, whose output must stay the same even where it makes different CSS alike. */
  readonly usesVersion1Rules?: boolean | undefined;
}

/** Code without its formatting. */
export interface Code {
  /** What a unit is called. */
  readonly noun: 'declaration' | 'JSON value' | 'token' | 'path command';
  readonly units: readonly Unit[];
  /** For the printer, where the keys of the units are not fit to read. */
  readonly tokens?: readonly string[];
}

export interface Unit {
  /** In its one spelling. */
  readonly key: string;
  readonly gap?: Gap;
  readonly ids?: Ids | undefined;
  readonly start: number;
  readonly end: number;
  /** The rule or the key that it stands in. */
  readonly place?: string | undefined;
}

export interface Ids {
  /** In the order of the value. */
  readonly names: readonly string[];
  /** The value with a blank for each. */
  readonly shape: string;
  /** In a set, where they have no order: the tokens that hold ids. */
  readonly tokens?: readonly Ids[] | undefined;
}
