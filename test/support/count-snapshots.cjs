// A reporter for Jest and Vitest. It notes the snapshot counts of each test file, which their JSON only sums up.
const { appendFileSync } = require('node:fs');
const { basename } = require('node:path');

function note(path, { added, matched, unmatched, updated, unchecked }) {
  const counts = { added, matched, unmatched, updated, unchecked };
  appendFileSync('counts.jsonl', `${JSON.stringify([basename(path), counts])}\n`);
}

module.exports = class {
  // Jest
  onTestResult({ path }, { snapshot }) {
    note(path, snapshot);
  }

  // Vitest
  onInit({ snapshot }) {
    const add = snapshot.add.bind(snapshot);
    snapshot.add = (result) => {
      note(result.filepath, result);
      add(result);
    };
  }
};
