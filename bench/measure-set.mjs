// Times one set of documents in a process of its own. Prints JSON.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse, parseFragment } from 'parse5';
import { build } from 'rolldown';
import { median, ownCopy, ratioOf, timeInTurn } from './paired.mjs';
import { SETS, UPDATES } from './sets.mjs';
import { compact, fill, orders, record } from './documents.mjs';

const [task, name] = process.argv.slice(2);
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function parserAlone(format) {
  const { SaxesParser } = ownCopy('saxes');
  const read =
    format === 'xml'
      ? (text) => new SaxesParser({ xmlns: true }).write(text).close()
      : (text) => (/<html/i.test(text.slice(0, 1000)) ? parse : parseFragment)(text);
  return (...documents) => documents.forEach(read);
}

function comparing(library, format, options) {
  const compare = format === 'xml' ? library.compareXml : library.compareHtml;
  return (received, expected) => compare(received, expected, options).equivalent;
}

/** The library in one file, in which each module of stock/ may stand in for the one of its name. */
async function bundle(isStock) {
  const standIns = isStock ? readdirSync(here('stock')) : [];
  const resolveId = (id) => {
    const standIn = standIns.find((each) => `${id}.mjs` === `./${each}`);
    return standIn && here(`stock/${standIn}`);
  };
  const file = here(`node_modules/.builds/${isStock ? 'stock' : 'ours'}.cjs`);
  await build({
    cwd: here('..'),
    input: 'matchers/index.ts',
    platform: 'node',
    plugins: [{ name: 'stock', resolveId }],
    output: { file, format: 'cjs' },
  });
  return ownCopy(file);
}

async function gainOf(pairs, format, options) {
  const libraries = [await bundle(true), await bundle(false)];
  return ratioOf(
    ...timeInTurn(
      pairs,
      libraries.map((each) => comparing(each, format, options)),
    ),
  );
}

const TASKS = {
  parser({ format, pairs }) {
    const library = ownCopy('../dist');
    const all = pairs();
    const [floor, defaults, recommended] = timeInTurn(all, [
      parserAlone(format),
      comparing(library, format),
      comparing(library, format, { profile: 'recommended' }),
    ]);
    return {
      count: all.length,
      bytes: all.reduce((sum, [, expected]) => sum + Buffer.byteLength(expected), 0),
      time: median(defaults),
      toParser: ratioOf(defaults, floor),
      recommended: ratioOf(recommended, defaults),
    };
  },
  update({ format, pairs }) {
    const library = ownCopy('../dist');
    const compare = format === 'xml' ? library.compareXml : library.compareHtml;
    const [failing, updating] = timeInTurn(pairs(), [
      (received, expected) => compare(received, expected).differences.length > 0,
      (received, expected) => compare(received, expected).updatedFixture() !== expected,
    ]);
    return {
      failing: median(failing),
      updating: median(updating),
      toFailing: ratioOf(updating, failing),
    };
  },
  shortcuts: ({ format, pairs }) => gainOf(pairs(), format),
  xpath() {
    const text = compact(orders(fill(300_000, record)));
    return gainOf([[text, text]], 'xml', { ignoreNodes: name });
  },
};

console.log(JSON.stringify(await TASKS[task](SETS[name] ?? UPDATES[name])));
