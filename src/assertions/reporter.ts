// What only a failure or a printed document needs. An assertion that passes loads none of it.

export { canonicalize } from './equivalent/canonical';
export { forgivenIn } from './equivalent/forgiven';
export { fixtureOf } from './printed-fixture';
export { fileBytes, fixtureMarkup, updatedBytes, updatedText } from './stored';
export { inlineFixture } from './stored/inline';
export { analyseOlderFixture } from './stored/older-fixtures';
export { normalFormOf, serialized } from './stored/snapshot';
export { describeValidation } from './schema/message';
export { matchesItsSource } from './printed-fixture';
export { writeReport } from '../report';
export { differenceOf } from '../report/differences';
export { styleOf } from '../report/style';
export { parseWarningsOf } from '../report/warnings';
export { describeSearch } from './contains/message';
export { describeSelection } from './has-node/message';
export { describeComparison } from './equivalent/message';
export { describeSnapshots, howToUpdateSnapshot } from './snapshot/message';
export { areLarge, sidesOf } from '../report/sides';
