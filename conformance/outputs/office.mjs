// The office profile on changed copies of real files. Where we call a copy equal, LibreOffice must read the same from it.
// It needs the Debian packages libreoffice-writer, libreoffice-calc and libreoffice-impress.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { compareZip, MarkupError } from '../../dist/index.mjs';
import { picker } from '../real/documents.mjs';
import { convert, writeOfficeFiles } from './office-files.mjs';

const COPIES = 400;
const pick = picker(29);
const top = mkdtempSync(join(tmpdir(), 'markup-office-'));
function folder(name) {
  mkdirSync(join(top, name), { recursive: true });
  return join(top, name);
}

/** Each replaces one match. Most are aimed at what the profile forgives. */
const CHANGES = [
  [/\d+/g, (digits) => Number(digits) + pick([1, -1])],
  [/(?<=<v>| s="|(?:numFmt|font|xf)Id=")\d+/g, (digits) => Number(digits) + pick([1, -1, 50])],
  [/></g, () => pick(['> <', '>\n<'])],
  [
    /(?<=<\/?text:(?:span|p|a)[^>]*>)|(?=<\/?text:(?:span|a)|<\/text:p)/g,
    () => pick([' ', '\n', '\t']),
  ],
  [/(?<=>[^<]*) (?=[^>]*<)/g, () => pick(['', '  ', '\n', '\t'])],
  [/(?<=>[^<]*)[a-z](?=[^>]*<)/g, (letter) => letter.toUpperCase()],
  [/ (?:xml:space|xmlns:of|[\w:]*(?:[iI]d|date|name))="[^"]*"/g, () => ''],
  [/<(\w+:)?\w+(?: [^>]*)?\/>/g, (tag) => pick(['', tag + tag])],
  [
    /(<(si|xf|font|numFmt|p:sldId|sheet)\b(?:[^>]*\/>|.*?<\/\2>))(<\2\b(?:[^>]*\/>|.*?<\/\2>))/g,
    (_, first, name, second) => second + first,
  ],
  [
    /<w:r>(<w:rPr>(?:(?!<\/w:rPr>).)*<\/w:rPr>|<w:rPr\/>|)<w:t[^>]*>([^<&]{2,})<\/w:t><\/w:r>/g,
    (_, properties, text) => {
      const at = pick([...Array(text.length).keys()]);
      const run = (part) =>
        `<w:r>${properties}<w:t${pick(['', ' xml:space="preserve"'])}>${part}</w:t></w:r>`;
      return (
        run(text.slice(0, at)) +
        pick(['', '<w:proofErr w:type="spellStart"/>']) +
        run(text.slice(at))
      );
    },
  ],
  [/^/g, () => '\n'],
];

const CONTENT =
  /^(?:content|word\/(?:document|comments)|xl\/(?:sharedStrings|styles|workbook|worksheets\/\w+)|ppt\/(?:presentation|slides\/\w+))\.xml$/;

function changedCopy(entries) {
  for (;;) {
    const name = pick(Object.keys(entries).filter((each) => CONTENT.test(each)));
    const [text, [pattern, change]] = [strFromU8(entries[name]), pick(CHANGES)];
    const match = pick([...text.matchAll(pattern)]);
    const changed =
      match &&
      text.slice(0, match.index) + change(...match) + text.slice(match.index + match[0].length);
    if (changed && changed !== text) return zipSync({ ...entries, [name]: strToU8(changed) });
  }
}

function areEqual(received, expected) {
  try {
    return compareZip(received, expected, { profile: 'office' }).equivalent;
  } catch (error) {
    if (error instanceof MarkupError) return false;
    throw error;
  }
}

const FILTERS = {
  text: 'txt:Text',
  sheets: 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,-1',
  slides: 'fodp',
};
const filterFor = (name) =>
  FILTERS[/docx|odt/.test(name) ? 'text' : /xlsx|ods/.test(name) ? 'sheets' : 'slides'];

/** What LibreOffice reads from each file: its text, the CSV of each sheet, or the paragraphs of its slides. */
function readByLibreOffice(files, name) {
  const [input, output] = [folder(`in-${name}`), folder(`out-${name}`)];
  const paths = files.map((_, i) => join(input, `${i}${extname(name)}`));
  paths.forEach((path, i) => writeFileSync(path, files[i]));
  convert(paths, filterFor(name), output, folder('settings'));
  const written = readdirSync(output).sort();
  const textOf = (each) => {
    const text = readFileSync(join(output, each), 'utf8');
    return each.endsWith('.fodp')
      ? text
          .slice(text.indexOf('<office:body>'))
          .match(/<draw:page |<text:p[ >].*/g)
          .join('\n')
          .replace(/<(?!draw:page|text:[st]\b)[^>]*>/g, '')
      : text;
  };
  return files.map((_, i) =>
    written
      .filter((each) => parseInt(each) === i)
      .map(textOf)
      .join('\f'),
  );
}

try {
  const [first, second] = [folder('first'), folder('second')];
  const names = await writeOfficeFiles(first, folder('sources'), folder('settings'));
  await writeOfficeFiles(second, folder('sources'), folder('settings'));
  const totals = { alike: 0, equal: 0, agreed: 0 };
  for (const name of names) {
    const original = readFileSync(join(first, name));
    const isAlike = areEqual(readFileSync(join(second, name)), original);
    const entries = unzipSync(original);
    const equal = Array.from({ length: COPIES }, () => changedCopy(entries)).filter((copy) =>
      areEqual(copy, original),
    );
    const [text, ...others] = readByLibreOffice([original, ...equal], name);
    if (!text) throw new Error(`LibreOffice read nothing from ${name}.`);
    const disputed = others.flatMap((other, i) => (other === text ? [] : i + 1));
    console.log(
      `${name}: made twice ${isAlike ? 'equal' : 'DIFFERENT'}, ${equal.length} of ${COPIES} copies equal, disputed: ${disputed.join(' ') || 'none'}`,
    );
    totals.alike += isAlike;
    totals.equal += equal.length;
    totals.agreed += equal.length - disputed.length;
  }
  console.log(`A file that is made twice is equal: ${totals.alike} of ${names.length}`);
  console.log(
    `LibreOffice reads the same from a copy that we call equal: ${totals.agreed} of ${totals.equal}`,
  );
  if (totals.alike < names.length || totals.agreed < totals.equal) process.exitCode = 1;
} finally {
  if (process.exitCode) console.log(`The files are in ${top}`);
  else rmSync(top, { recursive: true });
}
