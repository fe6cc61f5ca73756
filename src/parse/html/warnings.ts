// Which of parse5's errors become warnings, and in what words.

import { ErrorCodes } from 'parse5';
import type { Warning } from '../../tree/nodes';

/** Errors of conformance alone, and those that the parser words itself, with the tag's name. */
const UNREPORTED = new Set([
  ErrorCodes.missingDoctype,
  ErrorCodes.nonConformingDoctype,
  ErrorCodes.controlCharacterInInputStream,
  ErrorCodes.noncharacterInInputStream,
  ErrorCodes.surrogateInInputStream,
  ErrorCodes.noncharacterCharacterReference,
  ErrorCodes.misplacedDoctype,
  ErrorCodes.misplacedStartTagForHeadElement,
  ErrorCodes.nestedNoscriptInHead,
  ErrorCodes.nonVoidHtmlElementStartTagWithTrailingSolidus,
  ErrorCodes.endTagWithAttributes,
  ErrorCodes.endTagWithoutMatchingOpenElement,
  ErrorCodes.closingOfElementWithOpenChildElements,
  ErrorCodes.openElementsLeftAfterEof,
  ErrorCodes.eofInElementThatCanContainOnlyText,
]);

export const END_TAG_ATTRIBUTES = 'the attributes of an end tag are dropped';

const LOSSES = new Map([
  [ErrorCodes.duplicateAttribute, 'a repeated attribute is dropped'],
  [ErrorCodes.eofInTag, 'the input ends inside a tag, which is dropped'],

  [ErrorCodes.unexpectedNullCharacter, 'a NUL character is dropped or replaced'],
]);

const REREADINGS = new Map([
  [ErrorCodes.eofInComment, 'the input ends inside a comment'],
  [ErrorCodes.invalidFirstCharacterOfTagName, 'a "<" starts no tag'],
  [ErrorCodes.cdataInHtmlContent, 'CDATA is read as a comment'],
  [ErrorCodes.unexpectedQuestionMarkInsteadOfTagName, '"<?" is read as a comment'],
  [ErrorCodes.unknownNamedCharacterReference, 'an unknown character reference is read as text'],
  [ErrorCodes.abandonedHeadElementChild, 'an element after </head> is moved into the head'],
]);

/** The warning for an error that parse5 reports, if a user needs one. */
export function warningFor(code: ErrorCodes, offset: number): Warning | undefined {
  if (UNREPORTED.has(code)) return undefined;
  const message = LOSSES.get(code) ?? REREADINGS.get(code) ?? code.replaceAll('-', ' ');
  return { message, offset, effect: LOSSES.has(code) ? 'dropped' : 'reread' };
}
