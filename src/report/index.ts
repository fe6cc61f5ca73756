// In: an alignment, advice and fixtures. Out: the text of a failure message.
import { shorten, visible } from '../base/characters';
import { type Side, SIDES } from '../base/markup-error';
import { capitalize, count, grouped } from '../base/wording';
import type { Source } from '../tree/nodes';
import { Body, Page } from './body';
import { type MeasuredFixture, measure, printed } from './fixture';
import type { Style } from './style';
import type { ReportContent } from './types';

/** To make room for a fixture, the rest of a report shrinks to this many lines and no further. */
const LEAST_BODY = 60;

function leftOut(
  { fixture, side, size }: MeasuredFixture,
  needed: number,
  { store }: ReportContent,
): string {
  const text = store && fixture.text();
  const path = text === undefined ? undefined : store!(text, side);
  return path === undefined
    ? `${fixture.name}, as a fixture, is left out (${size}). Raise report.maxLines to ${grouped(needed)} to print it.`
    : `${fixture.name}, as a fixture, is too long to print (${size}). It is in ${visible(path)}`;
}

function asGiven({ side, text }: Source, room: number, { width }: Style): string[] {
  const all = text.split(/\r\n?|\n/);
  const shown = all.slice(0, Math.max(0, room - 3));
  const gutter = String(shown.length).length;
  const numbered = shown.map(
    (line, i) => `${String(i + 1).padStart(gutter)} | ${visible(shorten(line, 4 * width))}`,
  );
  const left = all.length - shown.length;
  const more =
    left > 0 ? [`… and ${count(left, 'more line')}. Raise report.maxLines to see them.`] : [];
  return [`${capitalize(side)}, as given:`, ...numbered, ...more];
}

export function writeReport(content: ReportContent, style: Style): string {
  const { maxLines } = style;
  const body = new Body(content, style);
  const lines = body.write(maxLines);
  const fixtures = (['received', 'expected'] as Side[]).flatMap((side) => {
    const fixture =
      style.fixture === side || style.fixture === 'both' ? content.fixtures?.[side] : undefined;
    return (fixture && measure(fixture, side, maxLines)) ?? [];
  });
  const total = fixtures.reduce((sum, { length }) => sum + length, 0);
  const fit =
    fixtures.every((each) => each.lines) && total + Math.min(lines.length, LEAST_BODY) <= maxLines;

  const page = new Page(maxLines);
  page.add(fit && total + lines.length > maxLines ? body.write(maxLines - total) : lines);
  const needed = Math.max(
    total + LEAST_BODY,
    ...fixtures.map(({ leastMaxLines }) => leastMaxLines),
  );
  for (const each of fixtures) {
    page.add(
      each.lines && (fit || each.length <= page.room)
        ? printed(each.fixture, each.lines)
        : [leftOut(each, needed, content)],
    );
  }
  const sources = style.rawInputs
    ? SIDES.flatMap((side) => content.documents?.[side]?.source ?? [])
    : [];
  sources.forEach((source, i) =>
    page.add(asGiven(source, Math.floor(page.room / (sources.length - i)), style)),
  );
  return page.lines.join('\n');
}
