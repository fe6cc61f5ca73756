import type { Format } from '../tree/nodes';
import type { BuiltInProfile, Options } from './types';

/** What only a profile can set. */
export interface ProfileFlags {
  /** Whether `class`, `style` and boolean attributes compare like any other. */
  readonly attributesAsWritten?: boolean;
  /** Whether `formatXml` and `formatHtml` print as files are written. */
  readonly printsAsFile?: boolean;
}

type Profiles = Readonly<Record<BuiltInProfile, Options & ProfileFlags>>;

const SPEC_FRIENDLY = { whitespace: 'strip', attributeWhitespace: 'ignore' } as const;

const FOR_HTML: Profiles = {
  recommended: {
    elementOrder: 'respect',
    whitespace: 'auto',
    prefixedValues: 'names',
    htmlErrors: 'differ',
    fragmentContext: 'auto',
    codeFormatting: 'ignore',
    valueSpelling: 'ignore',
    inlineLayout: 'respect',
    liveState: 'respect',
    printsAsFile: true,
  },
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
};

export const PROFILES: Readonly<Record<Format, Profiles>> = {
  html: FOR_HTML,
  xml: { ...FOR_HTML, recommended: { ...FOR_HTML.recommended, whitespace: 'indentation' } },
};
