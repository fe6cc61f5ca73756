export { zipEquivalence } from './to-be-zip-equivalent-to';
export { zipFolderAssertion } from './to-match-zip-folder';
