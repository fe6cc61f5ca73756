/** The cases that we knowingly read otherwise than their suite does. The run fails if this is stale. */
export const EXCEPTIONS = [
  {
    reason: 'Several top-level elements are a fragment, where there is no declaration or doctype.',
    ids: ['not-wf-sa-040', 'not-wf-sa-041', 'not-wf-sa-044', 'o-p01fail3'],
  },
  {
    reason: 'Whitespace before the XML declaration is forgiven, as a template literal has it.',
    ids: ['not-wf-sa-147', 'o-p01fail1', 'o-p22fail1', 'sgml02'],
  },
  {
    reason: 'A byte order mark overrules the encoding that the declaration names.',
    ids: ['hst-lhs-007', 'hst-lhs-008'],
  },
  {
    reason: 'UTF-8 bytes that declare UTF-16 are read for what they are.',
    ids: ['rmt-e2e-61'],
  },
  {
    reason: 'An undeclared entity is always refused, since the text it stands for is unknown.',
    ids: ['rmt-e3e-13'],
  },
];
