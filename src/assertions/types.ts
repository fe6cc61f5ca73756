// The public types of inputs and results.

import type { Difference } from '../explain/types';
import type { ReportOptions } from '../options/types';
import type { MarkupTemplate } from '../placeholders/template';
import type { ParseWarning } from '../report/types';

/** A node of xmldom, jsdom, happy-dom or any other W3C DOM. */
export interface DomNode {
  readonly nodeType: number;
}

/** What component tests hold: a Testing Library result, a Vue wrapper, a Vitest locator, an Angular fixture, a cheerio selection. */
type Holder =
  | { readonly container: DomNode }
  | { readonly element: DomNode }
  | { element(): DomNode }
  | { readonly nativeElement: unknown }
  | { toArray(): unknown[] }
  | { root(): unknown };

export type Bytes = Uint8Array | ArrayBufferLike;

/** A document in any form that can be compared. */
export type Markup =
  string | Bytes | MarkupTemplate | DomNode | Holder | ArrayLike<DomNode | Holder>;

export type { ParseWarning };

export interface Comparison {
  /** True exactly when there are no `differences`. */
  readonly equivalent: boolean;
  /** The differences that decide the verdict, in document order. */
  readonly differences: Difference[];
  /** The differences that the options ignored. It is worked out only when it is read. */
  readonly ignored: Difference[];
  readonly parseWarnings: ParseWarning[];
  /** The text of a matcher's failure message. */
  report(options?: ReportOptions): string;
  /** The text of expected with the differences applied, and all else as it was written. */
  updatedFixture(): string;
}

/** XML Schema 1.0 or RELAX NG: its markup, its bytes, or its path or `file:` URL. */
export type Schema = string | Bytes | { readonly href: string };

export interface ValidationError {
  readonly message: string;
  /** An XPath into the document. */
  readonly path: string;
  readonly line: number;
}

export interface Validation {
  /** True exactly when there are no `errors`. */
  readonly valid: boolean;
  readonly errors: ValidationError[];
  /** The text of the matcher's failure message. */
  report(options?: ReportOptions): string;
}
