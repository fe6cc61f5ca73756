import { lazy } from '../base/lazy';

/** Loads what only a failure or a printed document needs. */
export const loadReporter = lazy(() => require('./reporter') as typeof import('./reporter'));
