// The matchers for zip files, which are loaded on first use.

export { zipEquivalence } from './to-be-zip-equivalent-to';
export { faultsAssertion } from './to-have-no-office-faults';
export { zipFolderAssertion } from './to-match-zip-folder';
