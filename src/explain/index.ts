export { align } from './align';
export { warningFindings } from './warnings';
export { likeliestRenaming } from './renaming';
