// The parts that several kinds of `Reading` share. Each function gives nothing for a kind without that part.

import type { Code, Ids } from '../languages/types';
import type { Pattern } from '../placeholders/pattern';
import type { Embedded, PrefixedName, Valued } from './items';

type Maybe = Pick<Valued, 'reading'> | undefined;

export function patternOf(valued: Maybe): Pattern | undefined {
  return valued?.reading?.kind === 'pattern' ? valued.reading.pattern : undefined;
}

export function prefixedNameOf(valued: Maybe): PrefixedName | undefined {
  return valued?.reading?.kind === 'name' ? valued.reading.name : undefined;
}

export function idsOf(valued: Maybe): Ids | undefined {
  const reading = valued?.reading;
  return reading && 'ids' in reading ? reading.ids : undefined;
}

export function embeddedOf(valued: Maybe): Embedded | undefined {
  const reading = valued?.reading;
  return reading && 'embedded' in reading ? reading.embedded : undefined;
}

/** Also nothing for code that cannot be parsed. */
export function codeOf(valued: Maybe): Code | undefined {
  const reading = valued?.reading;
  return reading?.kind === 'code'
    ? reading.parse()
    : reading?.kind === 'ids'
      ? reading.code
      : undefined;
}

export function meaningOf(valued: Maybe): string | undefined {
  return valued?.reading?.kind === 'exact' ? valued.reading.meaning : undefined;
}

/** Whether it is code or a document, which can equal a value with quite another text. */
export function isParsed(valued: Valued): boolean {
  return valued.reading?.kind === 'code' || (codeOf(valued) ?? embeddedOf(valued)) !== undefined;
}

/** The value as a placeholder sees it: a prefixed name has its prefix, and not its namespace. */
export function writtenText(valued: Valued): string {
  return prefixedNameOf(valued)?.written ?? valued.value;
}
