type Paint = (text: string) => string;

/** What every runner documents of the `this` that it gives a matcher. Its adapter reads the rest. */
export interface MatcherContext {
  readonly isNot?: boolean;
  /** Absent in asymmetric use. */
  readonly promise?: string;
  readonly testPath?: string;
  readonly currentTestName?: string;
  /** Bun has only some. */
  readonly utils?: Partial<
    Record<'EXPECTED_COLOR' | 'RECEIVED_COLOR' | 'DIM_COLOR' | 'INVERTED_COLOR', Paint>
  > & {
    readonly diff?: (
      expected: string,
      received: string,
      options?: object,
    ) => string | null | undefined;
  };
}

export interface MatcherResult {
  readonly pass: boolean;
  readonly message: () => string;
  /** For editors. */
  readonly expected?: string;
  readonly actual?: string;
}
