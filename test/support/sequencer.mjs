import Sequencer from '@jest/test-sequencer';

const isLong = ({ path }) => Number(/[\\/](?:consumers|browser|packed|released)[\\/]/.test(path));

/** The files that start other programs take longest. They go first, so that no worker idles at the end. */
export default class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => isLong(b) - isLong(a));
  }
}
