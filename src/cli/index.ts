// In: the arguments of the command and a terminal. Out: its output and exit code.
import { parseArgs } from 'node:util';
import { quote } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { didYouMean } from '../base/wording';
import { errorCodeOf } from '../node/file-system';
import { configuredProfiles } from '../options/configuration';
import { OPTIONS } from '../options/table';
import { validate } from '../options/validate';
import { loadConfiguration } from './configuration';
import { diff } from './diff';
import { FLAG_CONFIG, optionsOf, usageError } from './flags';
import { format } from './format';
import { help } from './help';
import { review } from './review';
import { EXIT, type Terminal } from './terminal';
import { validateFiles } from './validate';

const CONFIG = {
  ...FLAG_CONFIG,
  format: { type: 'string' },
  schema: { type: 'string', multiple: true },
  allow: { type: 'string', multiple: true },
  config: { type: 'string' },
  canonical: { type: 'boolean' },
  exclusive: { type: 'boolean' },
  'inclusive-prefixes': { type: 'string', multiple: true },
  json: { type: 'boolean' },
  markdown: { type: 'boolean' },
  update: { type: 'boolean' },
  write: { type: 'boolean' },
  check: { type: 'boolean' },
  base: { type: 'string' },
  cause: { type: 'string', multiple: true },
  reject: { type: 'string', multiple: true },
  interactive: { type: 'boolean' },
  'no-color': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const OF_VALIDATE = ['schema', 'allow'];
const OF_REVIEW = ['base', 'reject', 'interactive'];
const OF_REPORT = [...OF_REVIEW, 'cause', 'markdown'];

const FOREIGN_FLAGS = {
  review: [...OF_VALIDATE, 'write', 'check', 'canonical', 'update', 'format'],
  diff: [
    ...OF_VALIDATE,
    'write',
    'check',
    'canonical',
    'exclusive',
    'inclusive-prefixes',
    ...OF_REVIEW,
  ],
  format: [...OF_VALIDATE, 'json', 'update', 'within', ...OF_REPORT],
  validate: ['write', 'check', 'canonical', 'update', 'within', 'format', ...OF_REPORT],
};

/** The flags of which only one can be given. */
const RIVALS = [
  ['write', 'check'],
  ['json', 'markdown', 'reject', 'interactive'],
  ['cause', 'reject', 'interactive'],
];

const isCommand = (name: string): name is keyof typeof FOREIGN_FLAGS =>
  Object.hasOwn(FOREIGN_FLAGS, name);

/** Reads `--reject a1b2c3 d4e5f6` as two ids, and not as an id and a path. */
function withFlagForEachId(args: readonly string[]): string[] {
  let isInIds = false;
  return args.flatMap((arg, i) => {
    const isFurtherId = isInIds && /^[\da-f]{6,}$/.test(arg);
    isInIds = isFurtherId || args[i - 1] === '--reject' || arg.startsWith('--reject=');
    return isFurtherId ? ['--reject', arg] : arg;
  });
}

function parse(args: string[]): { values: Record<string, unknown>; positionals: string[] } {
  try {
    return parseArgs({ args: withFlagForEachId(args), options: CONFIG, allowPositionals: true });
  } catch (error) {
    const { message } = error as Error;
    if (errorCodeOf(error) !== 'ERR_PARSE_ARGS_UNKNOWN_OPTION') throw usageError(message);
    const flag = /'(.*?)'/.exec(message)![1]!;
    const known = Object.keys(CONFIG).map((name) => `--${name}`);
    throw usageError(`Unknown flag ${quote(flag)}.${didYouMean(flag, known)}`);
  }
}

async function dispatch(args: string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parse(args);
  const [command, ...paths] = positionals;
  if (values.help || values.version) {
    terminal.print(values.help ? help() : `${terminal.version}\n`);
    return EXIT.same;
  }
  if (command === undefined || !isCommand(command)) {
    const problem = command === undefined ? 'No command.' : `Unknown command ${quote(command)}.`;
    throw usageError(`${problem} There are review, diff, format and validate. See --help.`);
  }
  const foreign = FOREIGN_FLAGS[command].find((flag) => values[flag]);
  if (foreign) throw usageError(`${command} does not take --${foreign}.`);
  for (const rivals of RIVALS) {
    const [first, second] = rivals.filter((flag) => values[flag]);
    if (second) throw usageError(`Give --${first!} or --${second}, not both.`);
  }
  const chosen = values.format;
  if (chosen !== undefined && chosen !== 'xml' && chosen !== 'html') {
    throw usageError('--format is xml or html.');
  }

  const prefixes = values['inclusive-prefixes'] as string[] | undefined;
  if ((values.exclusive ?? prefixes) && !values.canonical) {
    throw usageError('--exclusive and --inclusive-prefixes go with --canonical.');
  }
  const canonical = values.canonical
    ? { exclusive: Boolean(values.exclusive), inclusivePrefixes: prefixes }
    : undefined;

  await loadConfiguration(values.config as string | undefined, terminal);
  const color = !values['no-color'] && (Boolean(values.color) || terminal.wantsColor);
  const options = optionsOf({ ...values, color });
  validate(options, OPTIONS, configuredProfiles);
  const request = { paths, format: chosen, options } as const;
  if (command === 'validate') {
    const [schema, allow] = [values.schema, values.allow] as (string[] | undefined)[];
    return validateFiles({ ...request, schema, allow, json: Boolean(values.json) }, terminal);
  }
  const output = values.json ? 'json' : values.markdown ? 'markdown' : 'text';
  const report = { ...request, output, causes: (values.cause ?? []) as string[] } as const;
  if (command === 'diff') return diff({ ...report, update: Boolean(values.update) }, terminal);
  if (command === 'review') {
    const [base, rejected] = [values.base as string | undefined, (values.reject ?? []) as string[]];
    return review(
      { ...report, base, rejected, isInteractive: Boolean(values.interactive) },
      terminal,
    );
  }
  const action = values.write ? 'write' : values.check ? 'check' : 'print';
  return format({ ...request, action, canonical }, terminal);
}

/** Runs the command and returns its exit code. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    // A crash must not exit with 1, which would read as "different".
    terminal.complain(
      error instanceof MarkupError ? error.message : String((error as Error).stack),
    );
    return EXIT.error;
  }
}
