// The built-in profiles.

import type { Format } from '../tree/nodes';
import { OPTIONS } from './table';
import type { BuiltInProfile, Options } from './types';

/** What only a profile can set. */
export interface ProfileFlags {
  /** Whether `class`, `style` and boolean attributes compare like any other. */
  readonly attributesAsWritten?: boolean;
  /** Whether `formatXml` and `formatHtml` print as files are written. */
  readonly printsAsFile?: boolean;
  /** Whether the rules for Office, OpenDocument and EPUB files hold. */
  readonly readsOffice?: boolean;
  /** Whether new fixtures leave out the `FRAMEWORK_MARKS`. */
  readonly hasFrameworkMarks?: boolean;
  /**
   * Whether only what the manual lists for `generator` is forgiven. Then indentation is not a typed space,
   * and `See <a>` is not `See<a> `.
   */
  readonly hasClosedList?: boolean;
  /**
   * Whether the rules of `snapshot` hold: anchor comments are ignored, the names that frameworks generate
   * are renamed, and whitespace between two words counts.
   */
  readonly hasSnapshotRules?: boolean;
}

type Profiles = Readonly<Record<BuiltInProfile, Options & ProfileFlags>>;

const SPEC_FRIENDLY = { whitespace: 'strip', attributeWhitespace: 'ignore' } as const;

/** What Vue, Angular and Svelte add for scoped styles and for debugging. */
export const FRAMEWORK_MARKS = {
  ignoreAttributes: [
    /^(?:data-v-(?:[\da-f]{6,10}(?:-s)?|app|inspector)|_ng(?:content|host)-.+|ng-reflect-.+|ng-version|data-svelte-h)$/,
  ],
  ignoreClasses: [/^(?:svelte-[\da-z]{5,8}|ng-star-inserted|ng-tns-c[\d-]+)$/],
};

/** What React's `useId` gives: `:r1:` in version 18, `«r1»` in 19.1, and `_r_1_` since. */
export const REACT_IDS = [/:[rR][\da-zH]+:/, /«[rR][\da-zH]+»/, /_[rR]_[\da-zH]+_/];
const VUE_ID = /(?<![\w-])v-\d+(?:-\d+)*(?!\w)/;
export const USE_ID = new RegExp([...REACT_IDS, VUE_ID].map(({ source }) => source).join('|'));

/** The only aspects that `generator` leaves as they are. */
const FORGIVEN_BY_GENERATOR = ['attributeOrder', 'cdata'];

/** Every other aspect, also those that count by default, so that it can lie on top of a looser profile. */
const ALL_THAT_IS_WRITTEN: Options = Object.fromEntries(
  Object.entries(OPTIONS)
    .filter(([, spec]) => spec.type === 'choice' && spec.values.includes('respect'))
    .filter(([name]) => !FORGIVEN_BY_GENERATOR.includes(name))
    .map(([name]) => [name, 'respect']),
);

function profilesWith(whitespace: Options['whitespace']): Profiles {
  const recommended = {
    elementOrder: 'respect',
    whitespace,
    prefixedValues: 'names',
    htmlErrors: 'differ',
    fragmentContext: 'auto',
    codeFormatting: 'ignore',
    valueSpelling: 'ignore',
    inlineLayout: 'respect',
    liveState: 'respect',
    printsAsFile: true,
  } as const;
  const generator = {
    ...recommended,
    ...ALL_THAT_IS_WRITTEN,
    whitespace: whitespace === 'auto' ? 'collapse' : whitespace,
    hasClosedList: true,
  } as const;
  return {
    recommended,
    generator,
    snapshot: { ...generator, generatedIds: [], hasSnapshotRules: true },
    strict: {
      whitespace: 'preserve',
      elementOrder: 'respect',
      attributeOrder: 'respect',
      comments: 'respect',
      processingInstructions: 'respect',
      doctype: 'respect',
      cdata: 'respect',
      namespacePrefixes: 'respect',
      codeFormatting: 'respect',
      valueSpelling: 'respect',
      attributesAsWritten: true,
    },
    rendered: { whitespace: 'collapse', elementOrder: 'respect' },
    specFriendly: SPEC_FRIENDLY,
    contentOnly: {
      ...SPEC_FRIENDLY,
      elementOrder: 'ignore',
      doctype: 'ignore',
      unicodeSpaces: 'ignore',
    },
    office: {
      ...recommended,
      processingInstructions: 'respect',
      readsOffice: true,
    },
    svg: { ...recommended, processingInstructions: 'respect', svgSpelling: 'ignore' },
    components: {
      ...recommended,
      ...FRAMEWORK_MARKS,
      generatedIds: USE_ID,
      hasFrameworkMarks: true,
    },
  };
}

export const PROFILES: Readonly<Record<Format, Profiles>> = {
  html: profilesWith('auto'),
  xml: profilesWith('indentation'),
};
