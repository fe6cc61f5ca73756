import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { unzipSync } from 'fflate';
import { temporaryFolder } from '../support/folder';
import { sheetData, stringCells, workbook } from '../support/office-files';
import { type Files, Repository, snapFile } from '../support/repository';

const SNAP = 'src/__snapshots__/a.test.js.snap';
const entry = (text: string) => snapFile({ 'a 1': `"<p>${text}</p>"` });
const changed = () => new Repository({ [SNAP]: entry('old') }, { [SNAP]: entry('new') });

const placesIn = ({ causes }: any) =>
  causes.flatMap(({ snapshots }: any) =>
    snapshots.map(({ file, name }: any) => `${file} ${name}`.trim()),
  );

function folderOf(file: Buffer): Files {
  const entries = Object.entries(unzipSync(file)).map(
    ([name, bytes]) => [name, Buffer.from(bytes)] as const,
  );
  const list = ['markup-matchers: format 4', ...entries.map(([name]) => name)].join('\n');
  return Object.fromEntries(
    [['zip-entries.txt', list], ...entries].map(([name, content]) => [
      `fixtures/book/${name}`,
      content,
    ]),
  );
}

describe('what it finds', () => {
  test('nothing, in a clean repository', async () => {
    expect(await new Repository({ [SNAP]: entry('a') }).review()).toEqual({
      code: 0,
      out: 'No snapshot changed.\n',
      errors: '',
    });
  });

  test('changed, equivalent, new and removed entries', async () => {
    const repository = new Repository(
      {
        [SNAP]: snapFile({
          changed: '1',
          same: '2',
          respelt: '"<a b="1"></a>"',
          gone: '3',
          'old name': '4',
        }),
      },
      {
        [SNAP]: snapFile({
          changed: '5',
          same: '2',
          respelt: `"<a b='1'></a>"`,
          fresh: '6',
          'new name': '4',
        }),
      },
    );
    const at = (name: string) => [{ file: SNAP, name }];
    expect(await repository.json()).toEqual({
      causes: [
        { id: expect.any(String), summary: 'Changed the line 1 to 5', snapshots: at('changed') },
      ],
      equivalent: at('respelt'),
      added: at('fresh'),
      removed: at('gone'),
    });
    const { code, out } = await repository.review();
    expect([code, out.split('\n')[0]]).toEqual([
      1,
      '1 snapshot changed, from 1 cause. 1 more changed only in how it is written. 1 is new. 1 is removed.',
    ]);
    expect(out.match(/› \w+/g)).toEqual(['› changed', '› gone']);
    expect((await repository.review('--show', 'all')).out.match(/› \w+/g)).toHaveLength(4);
  });

  test('at most 20 removed entries by name', async () => {
    const entries = Object.fromEntries(Array.from({ length: 25 }, (_, i) => [i, `${i}`]));
    const { code, out } = await new Repository(
      { [SNAP]: snapFile(entries) },
      { [SNAP]: undefined },
    ).review();
    expect([code, out.match(/›/g)!.length]).toEqual([1, 20]);
    expect(out).toContain('… and 5 more. --show all names them.');
  });

  test('no change in a renamed file, and the change in a moved one', async () => {
    const repository = new Repository(
      { 'a.snap': entry('a'), 'x/b.snap': entry('b') },
      { 'a.snap': undefined, 'c.snap': entry('a'), 'x/b.snap': undefined, 'y/b.snap': entry('B') },
    );
    const result = await repository.json();
    expect([placesIn(result), result.added, result.removed]).toEqual([['y/b.snap a 1'], [], []]);
  });

  test.each<[string, (text: string) => Buffer]>([
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['a byte order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ])('only the changed entry of a file with %s, which --reject puts back', async (_, save) => {
    const file = (text: string) => snapFile({ a: `é\n${text}`, b: 'é\nb' });
    const repository = new Repository({ [SNAP]: file('old') }, { [SNAP]: save(file('new')) });
    const result = await repository.json();
    expect(placesIn(result)).toEqual([`${SNAP} a`]);
    expect(await repository.review('--reject', result.causes[0].id)).toMatchObject({ code: 0 });
    expect(repository.read(SNAP, 'hex')).toBe(save(file('old')).toString('hex'));
  });

  test('fixture files in their folders, and any under a path that is given', async () => {
    const names = [
      'fixtures/a.xml',
      'x/__mocks__/b.html',
      'x/__snapshots__/c.txt',
      'x/d.snap',
      'site/e.html',
      'fixtures/f.json',
      'node_modules/g.snap',
    ];
    const files = (text: string) =>
      Object.fromEntries(names.map((name) => [name, `<p>${text}</p>`]));
    const repository = new Repository(files('old'), files('new'));
    expect(placesIn(await repository.json())).toEqual([
      'fixtures/a.xml',
      'x/__mocks__/b.html',
      'x/__snapshots__/c.txt',
      'x/d.snap',
    ]);
    expect(placesIn(await repository.json('site'))).toEqual(['site/e.html']);
  });

  test('an image snapshot by its bytes', async () => {
    const name = '__image_snapshots__/a.png';
    const { causes } = await new Repository({ [name]: '\0a' }, { [name]: '\0b' }).json();
    expect(causes[0].summary).toBe(`Changed the bytes of ${name}`);
  });

  test('a cell in a stored workbook, and not the order of its strings', async () => {
    const book = (strings: string[], ...indexes: number[]) =>
      folderOf(workbook({ sheets: { Sales: stringCells(...indexes) }, strings }));
    const repository = new Repository(book(['Tea', 'Rum'], 0, 1), book(['Rum', 'Tea'], 1, 0));
    expect((await repository.json()).equivalent).toEqual([{ file: 'fixtures/book', name: '' }]);
    repository.write(book(['Tea', 'Gin'], 0, 1));
    expect((await repository.review()).out).toMatch(/"Rum" to "Gin"[^]*Sales!B1/);
    repository.write({ 'fixtures/book/xl/styles.xml': undefined });
    expect((await repository.review()).out).toContain('Lost the entry xl/styles.xml');
  });

  test('a new row in a stored workbook, as one cause', async () => {
    const book = (...rows: string[]) =>
      folderOf(workbook({ sheets: { Sales: sheetData(...rows) } }));
    const repository = new Repository(book('Tea 1', 'Rum 2'), book('Gin 3', 'Tea 1', 'Rum 2'));
    expect((await repository.json()).causes).toHaveLength(1);
    expect((await repository.review()).out).toContain('Gained the row Sales!1:1: "Gin", "3"');
  });

  // prettier-ignore
  test.each<[string, Parameters<typeof workbook>[0]['more'], string]>([
    ['Changed the bytes of a.bin', { 'a.bin': 'b' }, 'a||b'],
    ['Gained the entry b.bin', { 'a.bin': 'a', 'b.bin': 'b' }, 'a||b'],
    ['Gained a fault: a.png', { 'a.bin': 'a', 'a.png': 'b' }, 'a||b'],
    ['Lost the empty row Sales!2:2', { 'a.bin': 'a' }, 'a|b'],
  ])('in a stored workbook: %s', async (summary, more, rows) => {
    const book = (text: string, parts: typeof more) => folderOf(workbook({ sheets: { Sales: sheetData(...`${text}|c|d`.split('|')) }, more: parts }));
    const repository = new Repository(book('a||b', { 'a.bin': 'a' }), book(rows, more));
    expect((await repository.review()).out).toContain(summary);
  });

  test('under the snapshots key of the configuration, and no other', async () => {
    const files = (n: number) => ({
      [SNAP]: snapFile({ a: `"<p lang="${n}"></p>"` }),
      'fixtures/a.xml': `<r lang="${n}"/>`,
    });
    const repository = new Repository(files(1), files(2));
    const under = async (key: string) => {
      repository.write({
        'markup-matchers.config.json': JSON.stringify({ [key]: { ignoreAttributes: 'lang' } }),
      });
      return (await repository.json()).equivalent.length;
    };
    expect([await under('snapshots'), await under('xml'), await under('html')]).toEqual([2, 0, 0]);
  });

  test('the same in two files without git', async () => {
    const repository = new Repository(undefined, {
      'a.snap': entry('old'),
      'b.snap': entry('new'),
      'c.snap': 'exports[`a`] = x;',
    });
    const { code, out } = await repository.run(['diff', 'a.snap', 'b.snap', '--json']);
    expect([code, placesIn(JSON.parse(out))]).toEqual([1, ['b.snap a 1']]);
    expect((await repository.run(['diff', 'c.snap', 'b.snap'])).errors).toMatch(
      /^Cannot read c.snap/,
    );
    expect((await repository.run(['diff', 'a.snap', 'b.snap', '--update'])).code).toBe(2);
  });
});

describe('git', () => {
  test('staged changes and untracked files count, and ignored ones do not', async () => {
    const repository = changed();
    repository.git('add', '-A');
    repository.write({ 'b.snap': entry('b'), 'c.snap': entry('c'), '.gitignore': 'c.snap' });
    const result = await repository.json();
    expect([placesIn(result), result.added]).toEqual([
      [`${SNAP} a 1`],
      [{ file: 'b.snap', name: 'a 1' }],
    ]);
  });

  test('before the first commit all is new', async () => {
    expect((await new Repository(undefined, { [SNAP]: entry('a') }).review()).out).toContain(
      '1 is new.',
    );
  });

  test('--base is where the branch left it', async () => {
    const repository = new Repository({ [SNAP]: entry('old'), 'b.snap': entry('b') });
    repository.git('checkout', '-qb', 'work');
    repository.commit({ [SNAP]: entry('new') });
    repository.git('checkout', '-q', 'main');
    repository.commit({ 'b.snap': entry('later') });
    repository.git('checkout', '-q', 'work');
    expect(placesIn(await repository.json('--base', 'main'))).toEqual([`${SNAP} a 1`]);
  });

  test('in a subfolder of a worktree, files are named from there', async () => {
    const repository = new Repository({ [SNAP]: entry('old') });
    const tree = join(temporaryFolder(), 'tree');
    repository.git('worktree', 'add', '-q', tree);
    fs.writeFileSync(join(tree, SNAP), entry('new'));
    const { out } = await repository.run(['review', '--json'], { folder: join(tree, 'src') });
    expect(placesIn(JSON.parse(out))).toEqual(['__snapshots__/a.test.js.snap a 1']);
  });

  test('a path is no flag or pattern', async () => {
    const files = (text: string) => ({
      '--output=x/a.snap': entry(text),
      '*/é b.snap': entry(text),
    });
    const repository = new Repository(files('old'), files('new'));
    expect(placesIn(await repository.json('--', '--output=x'))).toEqual(['--output=x/a.snap a 1']);
    expect(placesIn(await repository.json('*'))).toEqual(['*/é b.snap a 1']);
  });

  test('a shallow clone says what it lacks', async () => {
    const repository = changed();
    repository.commit({});
    const folder = join(temporaryFolder(), 'clone');
    repository.git('clone', '-q', '--depth=1', `file://${repository.folder}`, folder);
    expect((await repository.run(['review', '--base', 'HEAD~1'], { folder })).errors).toContain(
      'This is a shallow clone',
    );
  });

  test('outside a repository', async () => {
    expect(await changed().run(['review'], { folder: temporaryFolder() })).toMatchObject({
      code: 2,
      errors: expect.stringContaining('is not in a git repository'),
    });
  });
});

// prettier-ignore
test.each([
  [['--base', 'nope'], 'git knows no commit or branch "nope".'],
  [['--base=--output=x'], 'git knows no commit or branch "--output=x".'],
  [['absent'], 'Cannot read absent: no such file or directory.'],
  [['..'], '.. is outside the git repository.'],
  [['--cause', 'abc'], 'No cause has the id "abc". Run again without it to list the causes.'],
  [['--json', '--markdown'], 'Give --json or --markdown, not both.'],
  [['--interactive'], '--interactive needs a terminal. In a script, use --reject ID.'],
  [['--update'], 'review does not take --update.'],
])('review %j is an error', async (flags, message) => {
  expect(await changed().review(...flags)).toEqual({ code: 2, out: '', errors: `${message}\n` });
});

// prettier-ignore
test.each([
  ['b.snap', snapFile({ a: '<<<<<<< HEAD\n1\n=======\n2\n>>>>>>> other' }), 'it has merge markers (line 4)'],
  ['b.snap', 'exports[`a`] = `${process.exit(9)}`;', 'an entry holds code (line 1)'],
  ['b.snap', 'exports[`a`] = `1`;\nrequire("fs");', 'an entry such as exports[`name`] = `text` should stand here (line 2)'],
  ['b.snap', 'exports[`a`] = `1', 'a string is never closed (line 1)'],
  ['b.test.js', 'expect(a).toMatchInlineSnapshot(`1`', 'this call never ends (line 1)'],
  ['fixtures/b.xml', '<a>', 'the new version is not well-formed XML (line 1, column 4): <a> from line 1 is never closed'],
])('%s with %j is named, and the rest is reviewed', async (name, content, reason) => {
  const repository = new Repository({ [SNAP]: entry('old'), 'fixtures/b.xml': '<a/>' }, { [SNAP]: entry('new'), [name]: content });
  const { code, out, errors } = await repository.review();
  expect([code, errors]).toEqual([2, `Cannot read ${name}: ${reason}.\n`]);
  expect(out).toMatch(/^1 snapshot changed[^]*cannot be read:\n {2}\S+: /);
});

test('a symbolic link is not followed', async () => {
  const repository = new Repository({ secret: 'x' });
  fs.symlinkSync('secret', join(repository.folder, 'a.snap'));
  expect((await repository.review()).errors).toBe('Cannot read a.snap: it is a symbolic link.\n');
});

describe('--reject', () => {
  const source = (price: string, title: string) => `describe('cart', () => {
  test('sums', () => {
    expect(a).toMatchInlineSnapshot(\`"<p${title}>1</p>"\`); // ${price}
    expect(b).toMatchInlineSnapshot({ id: 1 }, \`
      <p>
        ${price}
      </p>
    \`);
    expect(c).toMatchInlineHtml('<p>${price}</p>');
  });
});
`;
  const snaps = (price: string, title: string) =>
    snapFile({ a: `"<p${title}>1</p>"`, b: `"<p${title}>${price}</p>"` });
  const files = (price: string, title: string) => ({
    [SNAP]: snaps(price, title),
    'b.test.js': source(price, title),
    "fixtures/it's.html": `<p>${price}</p>`,
  });
  const NEW = files('NaN', ' title="t"');
  const setUp = async () => {
    const repository = new Repository(files('9.00', ''), NEW);
    const [price, title] = (await repository.json()).causes.map(({ id }: any) => id);
    const contents = () =>
      Object.fromEntries(Object.keys(NEW).map((name) => [name, repository.read(name)]));
    return { repository, price, title, contents };
  };

  test('puts back only the snapshots of a cause, and leaves fixtures to git', async () => {
    const { repository, price, title, contents } = await setUp();
    const { code, out } = await repository.review('--reject', price);
    const base = repository.git('rev-parse', 'HEAD').slice(0, 12);
    expect(contents()).toEqual({
      ...NEW,
      [SNAP]: snapFile({ a: '"<p title="t">1</p>"', b: '"<p>9.00</p>"' }),
      'b.test.js': NEW['b.test.js'].replace('  NaN', '  9.00'),
    });
    expect([code, out]).toEqual([
      1,
      `Put back 2 snapshots in 2 files. Their tests fail until the code is as it was.

These causes went back with them:
  ${title}  Gained title="t" on <p> (1 snapshot)

Left 2 fixtures as they are, since a fixture may be written by hand. To undo all its changes, run:
  git restore --patch --source=${base} -- b.test.js
  git restore --source=${base} -- 'fixtures/it'\\''s.html'
`,
    ]);
  });

  test('takes several ids, and writes nothing if one is unknown', async () => {
    const { repository, price, title, contents } = await setUp();
    expect((await repository.review('--reject', price, 'ffffff')).code).toBe(2);
    expect(contents()).toEqual(NEW);
    await repository.review('--reject', price, title);
    expect(repository.read(SNAP)).toBe(snaps('9.00', ''));
  });

  test('writes nothing if one file cannot be written', async () => {
    const { repository, price, contents } = await setUp();
    fs.chmodSync(join(repository.folder, SNAP), 0o444);
    expect((await repository.review('--reject', price)).errors).toBe(
      `Cannot write ${SNAP}: the file is read-only. Nothing was put back.\n`,
    );
    expect(contents()).toEqual(NEW);
  });

  test('--interactive writes at the end, and nothing after quitting or if a file has changed', async () => {
    const { repository, contents } = await setUp();
    const answer = (...answers: (string | undefined | (() => string))[]) =>
      repository.run(['review', '--interactive'], {
        ask: async () => {
          const next = answers.shift();
          return typeof next === 'function' ? next() : next;
        },
      });
    await answer('n', 'q');
    await answer('n', undefined);
    expect(contents()).toEqual(NEW);

    const edited = { [SNAP]: `${NEW[SNAP]}// edited\n` };
    const { errors } = await answer('n', () => (repository.write(edited), 'y'));
    expect(errors).toContain('it has changed since it was read');
    expect(contents()).toEqual({ ...NEW, ...edited });

    const { out } = await answer('?', 's', 'Yes', 'no');
    expect(out).toContain('Put back 3 snapshots in 2 files.');
  });
});
