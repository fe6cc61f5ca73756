// The `review` command, and `diff` of two `.snap` files.

import { quote, visible } from '../base/characters';
import { grouped } from '../base/wording';
import { Repository } from '../node/git';
import { configure, currentConfiguration, resetConfiguration } from '../options/configuration';
import { settingsOfSnapshot } from '../options/layers';
import { type Style, styleOf } from '../report/style';
import { reviewSnapshots } from '../review';
import { reviewAsJson } from '../review/json';
import { reviewAsMarkdown } from '../review/markdown';
import { headlineOf } from '../review/overview';
import { findSnapshots, type Found } from '../review/snapshots';
import { causeAsText, placeListsAsText, reviewAsText } from '../review/text';
import type { Cause, Review } from '../review/types';
import { changedSnapshots } from './changed-snapshots';
import type { File, Request } from './files';
import { usageError } from './flags';
import { askAbout, reject } from './reject';
import { EXIT, type Terminal } from './terminal';

export interface ReportRequest extends Request {
  readonly output: 'text' | 'markdown' | 'json';
  /** The ids of the causes to show in full. */
  readonly causes: readonly string[];
}

interface ReviewRequest extends ReportRequest {
  readonly base: string | undefined;
  readonly rejected: readonly string[];
  readonly isInteractive: boolean;
}

const TO_SEE_MORE = '--cause ID shows every place of a cause.';

function reviewOf(files: readonly Found[], { options }: Request, terminal: Terminal): Review {
  // Options that are meant for other assertions must not hide a change.
  const { snapshots, profiles, report } = currentConfiguration();
  resetConfiguration();
  configure({ snapshots, profiles, report });
  try {
    return reviewSnapshots(files, options, (done, total) =>
      terminal.showProgress?.(`Comparing snapshots: ${grouped(done)} of ${grouped(total)}`),
    );
  } finally {
    terminal.showProgress?.('');
  }
}

function styleFor({ options, output }: ReportRequest): Style {
  const { report } = settingsOfSnapshot('html', [options]);
  return styleOf(output === 'text' ? report : { ...report, color: false });
}

function causesWithIds(ids: readonly string[], { causes }: Review): Cause[] {
  return [...new Set(ids)].map((id) => {
    const cause = causes.find((each) => each.id === id);
    if (cause) return cause;
    throw usageError(`No cause has the id ${quote(id)}. Run again without it to list the causes.`);
  });
}

function printReview(
  review: Review,
  request: ReportRequest,
  advice: string,
  terminal: Terminal,
): void {
  const style = styleFor(request);
  const asked = causesWithIds(request.causes, review);
  const shown = asked.length > 0 ? { ...review, causes: asked } : review;
  const layouts = {
    json: () => reviewAsJson(shown),
    markdown: () => reviewAsMarkdown(shown, style),
    text: () =>
      asked
        .map((cause) => causeAsText(cause, { ...style, width: 10 * style.width }))
        .join('\n\n') || reviewAsText(review, style, advice),
  };
  terminal.print(`${layouts[request.output]()}\n`);
}

/** Gives the exit code, and prints an error for each file that cannot be read. */
function exitCodeOf({ changes, added, removed, unreadable }: Review, terminal: Terminal): number {
  for (const { file, reason } of unreadable) {
    terminal.complain(visible(`Cannot read ${file}: ${reason}.`));
  }
  if (unreadable.length > 0) return EXIT.error;
  return changes.length + added.length + removed.length > 0 ? EXIT.different : EXIT.same;
}

async function causesToReject(
  review: Review,
  request: ReviewRequest,
  terminal: Terminal,
): Promise<Cause[]> {
  if (!request.isInteractive) return causesWithIds(request.rejected, review);
  const style = styleFor(request);
  terminal.print(`${[headlineOf(review), ...placeListsAsText(review, style)].join('\n\n')}\n`);
  const refused = (await askAbout(review.causes, style, terminal)) ?? [];
  terminal.print(refused.length > 0 ? '\n' : '\nNothing was put back.\n');
  return refused;
}

export async function review(request: ReviewRequest, terminal: Terminal): Promise<number> {
  const { paths, base, rejected, isInteractive } = request;
  if (isInteractive && !terminal.ask) {
    throw usageError('--interactive needs a terminal. In a script, use --reject ID.');
  }
  const repository = new Repository(terminal.folder, base);
  const result = reviewOf(changedSnapshots(repository, terminal.folder, paths), request, terminal);
  if (rejected.length === 0 && !isInteractive) {
    printReview(result, request, `${TO_SEE_MORE} --reject ID puts its snapshots back.`, terminal);
    return exitCodeOf(result, terminal);
  }
  const causes = await causesToReject(result, request, terminal);
  const restored =
    causes.length > 0 ? reject(causes, result, repository.base, terminal) : undefined;
  const changes = result.changes.filter((change) => !restored?.has(change));
  return exitCodeOf({ ...result, changes }, terminal);
}

export function diffSnapFiles(
  old: File,
  current: File,
  request: ReportRequest,
  terminal: Terminal,
): number {
  const found = findSnapshots(current.name, 'snap', {
    expected: old.bytes,
    received: current.bytes,
  });
  const named =
    'reason' in found && found.side === 'expected' ? { ...found, file: old.name } : found;
  const result = reviewOf([named], request, terminal);
  printReview(result, request, TO_SEE_MORE, terminal);
  return exitCodeOf(result, terminal);
}
