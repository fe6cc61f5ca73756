import type { Format } from '../tree/nodes';
import type { Settings } from './settings';
import type { BuiltInProfile } from './types';

type Profiles = Readonly<Record<BuiltInProfile, Partial<Settings>>>;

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
