// All that is needed only to tell of a verdict. An assertion that passes loads none of it.
export { forgivenIn } from './equivalent/forgiven';
export { fixtureOf } from './printed-fixture';
export { updatedText } from './stored';
export { writeReport } from '../report';
export { differenceOf } from '../report/differences';
export { styleOf } from '../report/style';
export { parseWarningsOf } from '../report/warnings';
export { storyOfSearch } from './contains/message';
export { storyOfSelection } from './has-node/message';
export { storyOf } from './equivalent/message';
