export { align } from './align';
export { likeliestRenaming } from './renaming';
