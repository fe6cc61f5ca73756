// The matchers that do more than compare two documents. They are loaded on first use, since a test file may need none.

export { validationOf } from '../src/node/schema/validation';
export { containment } from './to-contain';
export { selection } from './to-have-node';
export { fileAssertion } from './to-match-file';
export { inlineAssertion } from './to-match-inline';
export { schemaAssertion, wellFormedAssertion } from './to-match-schema';
