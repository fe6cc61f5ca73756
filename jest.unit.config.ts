/** @jest-config-loader esbuild-register */
import config, { common } from './jest.config';

/** The quick loop: all that runs on the source, without the random and the large inputs. */
export default {
  ...config,
  ...common,
  projects: undefined,
  globalSetup: undefined,
  testPathIgnorePatterns: [
    ...common.testPathIgnorePatterns,
    '/test/(packed|released|properties|schema)/',
    '/test/(explain/differences|report/real-edits)',
  ],
};
