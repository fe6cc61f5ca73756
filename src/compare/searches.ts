// The searches that a verdict needs only under placeholders, a tolerance, extra elements or generated ids.
export { Candidates } from './candidates';
export { searchRenaming } from './renaming-search';
export { holdsInOrder } from './subsequence';
