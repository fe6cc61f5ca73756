// Usage: npm run conformance:real [-- CHECK…]. SHOW=1 prints each report and each remainder.
import { checkCanonical } from './canonical.mjs';
import { checkReports } from './reports.mjs';
import { checkPages, checkXml } from './respelt.mjs';
import { checkUpdates } from './updates.mjs';

const CHECKS = {
  reports: checkReports,
  pages: checkPages,
  xml: checkXml,
  canonical: checkCanonical,
  updates: checkUpdates,
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)) {
  if (!(name in CHECKS)) throw new Error(`The checks are ${Object.keys(CHECKS).join(', ')}.`);
  await CHECKS[name]();
}
