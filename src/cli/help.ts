import { ARGUMENTS, type Flag, FLAGS } from './flags';

const SUMMARY_COLUMN = 46;

function line({ name, spec }: Flag): string {
  const argument = spec.type === 'choice' ? spec.values.join('|') : ARGUMENTS[spec.type];
  const usage = `  --${name}${argument ? ` ${argument}` : ''}`;
  const lead = usage.length < SUMMARY_COLUMN ? usage : `${usage}\n${' '.repeat(SUMMARY_COLUMN)}`;
  return lead.padEnd(SUMMARY_COLUMN) + spec.summary;
}

const section = (group: string | undefined): string =>
  FLAGS.filter((flag) => flag.group === group)
    .map(line)
    .join('\n');

export function help(): string {
  return `Usage:
  markup-matchers review [PATH...] [--base REF] [--markdown | --json] [flags]
  markup-matchers diff EXPECTED RECEIVED [--update] [--json] [flags]
  markup-matchers format FILE|FOLDER... [--write | --check] [flags]
  markup-matchers validate [--schema FILE] FILE... [--json] [flags]

review lists the snapshots that changed since the last commit, by cause.
diff tells whether two XML, HTML, zip or .snap files mean the same. Both exit
with 0 if nothing differs, 1 if something does and 2 on an error.
format indents files without changing what they mean, and prints every entry
of a zip file.
validate checks files against a schema, or without one Office files for faults,
and exits with 1 if any is not valid.
A file named - is standard input.

  --format xml|html   by default, told from the extension or the content
  --config FILE       by default, markup-matchers.config.* in this folder
  --base REF          review: compare with where this branch left REF
  --cause ID          review: show every place of one cause
  --reject ID...      review: put back the snapshots that have these causes
  --interactive       review: ask about each cause, and put back those that you refuse
  --markdown          review: print it for a pull request or a CI summary
  --canonical         format: W3C Canonical XML, with comments unless they are ignored
  --exclusive         format: with --canonical, the exclusive form
  --inclusive-prefixes PREFIX
  --schema FILE       validate: an XML Schema 1.0 or a RELAX NG schema. Repeat it for a list
  --allow CODE        validate: a fault of Office files that does not count
  --json              review, diff, validate: print the result as JSON
  --update            diff: change in EXPECTED what differs, and exit with 0
  --write             format: rewrite the files, in their own encoding
  --check             format: list the files that would change, and exit with 1
  --no-color          as does the variable NO_COLOR
  -h, --help
  -v, --version

What counts (the first value is the default for XML; a selector is CSS or XPath,
and a flag that takes one may be repeated):
${section(undefined)}
${section('readAs')}

The report:
${section('report')}

Limits:
${section('limits')}
`;
}
