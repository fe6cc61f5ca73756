// Compares two large files in a process of its own, so that its peak memory is not that of making them.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PROGRAM = `
const { compareXml } = require('../dist');
const [received, expected] = process.argv.slice(1).map((file) => fs.readFileSync(file, 'utf8'));
const start = performance.now();
const comparison = compareXml(received, expected);
if (!comparison.equivalent) comparison.report();
const [time, peak] = [performance.now() - start, process.resourceUsage().maxRSS * 1024];
console.log(JSON.stringify({ time, peak, equivalent: comparison.equivalent }));`;

export function measureLarge({ received, expected, equivalent }) {
  const folder = mkdtempSync(join(tmpdir(), 'markup-bench-'));
  try {
    const files = [received, expected].map((text, i) => {
      writeFileSync(join(folder, `${i}.xml`), text);
      return join(folder, `${i}.xml`);
    });
    const options = { cwd: new URL('.', import.meta.url) };
    const result = JSON.parse(execFileSync(process.execPath, ['-e', PROGRAM, ...files], options));
    if (result.equivalent !== equivalent) throw new Error('Wrong verdict.');
    return result;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
