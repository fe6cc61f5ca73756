// Reviews the snapshots of a small shop in a temporary git repository. Every card has gained a class,
// and one has a bug too.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));

const card = (n, { classes, price, counter }) => `exports[\`Card shows product ${n} 1\`] = \`
<article
  class="${classes}"
>
  <b>
    ${price}
  </b>${n % 10 ? '' : `\n  <input\n    id="amount-${n + counter}"\n  />`}
</article>
\`;
`;

const cwd = mkdtempSync(join(tmpdir(), 'markup-example-'));
const git = (...args) => execFileSync('git', args, { cwd, stdio: 'pipe' });

function storeCards(propsOf) {
  const cards = Array.from({ length: 200 }, (_, i) => card(i + 1, propsOf(i + 1)));
  mkdirSync(join(cwd, 'src/__snapshots__'), { recursive: true });
  writeFileSync(join(cwd, 'src/__snapshots__/Card.test.jsx.snap'), cards.join('\n'));
}

try {
  storeCards(() => ({ classes: 'card', price: '9.00', counter: 0 }));
  git('init');
  git('add', '.');
  git(
    '-c',
    'user.name=Example',
    '-c',
    'user.email=example@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Add cards',
  );
  storeCards((n) => ({ classes: 'card raised', price: n === 137 ? 'NaN' : '9.00', counter: 1 }));
  console.log('$ npx markup-matchers review');
  const { status } = spawnSync(process.execPath, [BIN, 'review'], { cwd, stdio: 'inherit' });
  // The command exits with 1 where something has changed.
  process.exitCode = status === 1 ? 0 : 1;
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
