export { align } from './align';
export { warningFindings, withWarnings } from './warnings';
export { likeliestRenaming } from './renaming';
