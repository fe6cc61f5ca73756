/** @jest-config-loader esbuild-register */
import config from './jest.config';

/** The quick loop: all that runs on the source, without the random and the large inputs. */
export default {
  ...config,
  globalSetup: undefined,
  testPathIgnorePatterns: [
    ...config.testPathIgnorePatterns!,
    '/test/(packed|released|properties|schema)/',
    '/test/(explain/differences|report/real-edits)',
  ],
};
