// What only a failure or a printed document needs. An assertion that passes loads none of it.
export { align } from '../explain/align';
export { likeliestRenaming } from '../explain/renaming';
export { warningFindings, withWarnings } from '../explain/warnings';
export { canonicalize } from './equivalent/canonical';
export { forgivenIn } from './equivalent/forgiven';
export { fixtureOf } from './printed-fixture';
export { updatedText } from './stored';
export { writeReport } from '../report';
export { differenceOf } from '../report/differences';
export { styleOf } from '../report/style';
export { parseWarningsOf } from '../report/warnings';
export { describeSearch } from './contains/message';
export { describeSelection } from './has-node/message';
export { describeComparison } from './equivalent/message';
export { Ranges } from '../tree/ranges';
