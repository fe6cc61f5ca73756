import { lazy } from '../../base/lazy';

/** Loads the comparison of printed snapshots, which two identical texts do not need. */
export const loadSnapshots = lazy(() => require('./comparison') as typeof import('./comparison'));
