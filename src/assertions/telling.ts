import { lazy } from '../base/lazy';

/** The reports and the printer, loaded when they are first needed. */
export const telling = lazy(() => require('#story') as typeof import('#story'));
