// All that is needed only to tell of a verdict. An assertion that passes loads none of it.
export { forgivenIn } from '../advice/forgiven';
export { fixtureOf } from '../fixtures/spellings';
export { updatedText } from '../fixtures/save';
export { storeTemporarily } from '../fixtures/temporary';
export { writeReport } from '../report';
export { differenceOf } from '../report/differences';
export { styleOf } from '../report/style';
export { parseWarningsOf } from '../report/warnings';
export { storyOfSearch } from './containment';
export { storyOfSelection } from './selection';
export { storyOf } from './equivalence';
