import { describe } from '@jest/globals';
import { testRows } from '../support/rows';
import * as samples from './default-verdicts';

describe.each(Object.entries(samples))('%s', (group, rows) => {
  testRows(group.startsWith('xml') ? 'xml' : 'html', rows);
});
