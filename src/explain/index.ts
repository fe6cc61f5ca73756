// In: two trees of items that differ. Out: what differs. Only a failing comparison loads this.

export { align } from './align';
export { likeliestRenaming } from './renaming';
export { warningFindings, withWarnings } from './warnings';
export { addPlaces } from './places';
