// The parts that several kinds of `Reading` share. Each function gives nothing for a kind without that part.

import type { Code, Ids } from '../languages/types';
import type { Pattern } from '../placeholders/pattern';
import type { AttributeItem, Embedded, PrefixedName, TargetReading, Valued } from './items';

type AnyValue = Pick<Valued, 'reading'> | undefined;

export function patternOf(valued: AnyValue): Pattern | undefined {
  return valued?.reading?.kind === 'pattern' ? valued.reading.pattern : undefined;
}

export function prefixedNameOf(valued: AnyValue): PrefixedName | undefined {
  return valued?.reading?.kind === 'name' ? valued.reading.name : undefined;
}

export function idsOf(valued: AnyValue): Ids | undefined {
  const reading = valued?.reading;
  return reading && 'ids' in reading ? reading.ids : undefined;
}

export function embeddedOf(valued: AnyValue): Embedded | undefined {
  const reading = valued?.reading;
  return reading && 'embedded' in reading ? reading.embedded : undefined;
}

/** The value as parsed code. Undefined if it is no code, or cannot be parsed. */
export function codeOf(valued: AnyValue): Code | undefined {
  const reading = valued?.reading;
  return reading?.kind === 'code'
    ? reading.parse()
    : reading?.kind === 'ids'
      ? reading.code
      : undefined;
}

export function targetOf(valued: AnyValue): TargetReading | undefined {
  return valued?.reading?.kind === 'target' ? valued.reading : undefined;
}

/** The words that a report puts after a reference, such as "which leads to word/media/a.png". */
export function explanationOf(valued: AnyValue): string | undefined {
  return valued?.reading?.kind === 'exact' ? valued.reading.meaning : undefined;
}

/** Whether it stands for something else, and so equals no plain text. */
export function isReference(valued: AnyValue): boolean {
  return (targetOf(valued) ?? explanationOf(valued)) !== undefined;
}

/** Whether it compares as code or as nodes, and so can equal a value with quite another text. */
export function isParsed(valued: Valued): boolean {
  return (
    valued.reading?.kind === 'code' ||
    (codeOf(valued) ?? embeddedOf(valued) ?? targetOf(valued)) !== undefined
  );
}

export function comparedValue({ value, normal }: Valued): string {
  return normal ?? value;
}

/** The value as a placeholder sees it: a prefixed name with its prefix, and an id before any renaming. */
export function writtenText(valued: Valued): string {
  const isAttribute = !('type' in valued);
  if (isAttribute && explanationOf(valued)) return (valued as AttributeItem).source!.value;
  return prefixedNameOf(valued)?.written ?? valued.value;
}
