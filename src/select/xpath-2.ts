// Recognises XPath 2.0 and later, so that the error names the version and suggests nothing invalid.

const FUNCTIONS = `
  abs avg compare current-date current-dateTime data deep-equal distinct-values empty ends-with exists
  format-date format-number index-of lower-case matches max min replace reverse round-half-to-even
  string-join subsequence tokenize upper-case`
  .trim()
  .split(/\s+/);

const SYNTAX = new RegExp(
  [
    String.raw`(?<![\w:.-])(?:(?:xsd?|fn):(?!(?:not|has|is|where|contains|lang|nth-[\w-]+)\()[\w-]+|${FUNCTIONS.join('|')}|if)(?=\s*\()`,
    String.raw`\b(?:every|some|for|let)(?=\s+\$)`,
    String.raw`\b(?:castable as|cast as|instance of)(?=\s+\w+:)`,
    String.raw`(?<=[/@(][^]*\s)(?:eq|ne|lt|le|gt|ge)(?=\s+[\d/@("'$])`,
  ].join('|'),
);

/** For a selector that has failed, the cause if that is its version. */
export function laterXPathIn(selector: string): string | undefined {
  const found = SYNTAX.exec(selector.replace(/"[^"]*"|'[^']*'/g, '""'))?.[0];
  return (
    found &&
    `"${found}" is XPath 2.0, and only XPath 1.0 is supported. Check the value with a function in withValue.`
  );
}
