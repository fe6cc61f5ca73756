// Model-labelled: ways to write one value in an Office file. Each has a first form, another that is the same,
// and its nearest neighbour, which differs. `§` in the part stands for the form.

export type Spelling = [
  part: 'sheet' | 'paragraph' | 'slide',
  around: string,
  first: string,
  same: string,
  different: string,
];

const row = (cells: string) => `<sheetData><row r="1">${cells}</row></sheetData>`;
const column = (...formulas: string[]) =>
  formulas
    .map(
      (each, i) =>
        `<row r="${i + 1}"><c r="A${i + 1}"><v>${i + 3}</v></c><c r="B${i + 1}">${each}</c></row>`,
    )
    .join('');
const shared = (formula: string, range = 'B1:B2') =>
  column(`<f t="shared" ref="${range}" si="0">${formula}</f>`, '<f t="shared" si="0"/>');
const copies = (...formulas: string[]) => column(...formulas.map((each) => `<f>${each}</f>`));
const text = (words: string, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t>${words}</w:t></w:r>`;
const bookmark = (name: string, id: unknown) => `<w:bookmarkStart w:id="${id}" w:name="${name}"/>`;
const end = (id: unknown) => `<w:bookmarkEnd w:id="${id}"/>`;
const overlapping = (a: unknown, b: unknown, first = a, second = b) =>
  `${bookmark('A', a)}${text('a')}${bookmark('B', b)}${text('b')}${end(first)}${text('c')}${end(second)}`;
const change = (id: unknown, author = 'Ann') =>
  `<w:ins w:id="${id}" w:author="${author}" w:date="2024-01-01T00:00:00Z">${text(author)}</w:ins>`;
const box = (runs: string, id = 2) =>
  `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="Box"/><p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="900000" cy="900000"/></a:xfrm><a:prstGeom prst="rect"/></p:spPr><p:txBody><a:bodyPr/><a:p>${runs}</a:p></p:txBody></p:sp>`;
const words = (value: string, properties = '') => `<a:r>${properties}<a:t>${value}</a:t></a:r>`;
const connected = (a: number, b: number, start: number) =>
  `${box(words('a'), a)}${box(words('b'), b)}<p:cxnSp><p:nvCxnSpPr><p:cNvPr id="99" name="Line"/><p:cNvCxnSpPr><a:stCxn id="${start}" idx="0"/></p:cNvCxnSpPr><p:nvPr/></p:nvCxnSpPr><p:spPr><a:prstGeom prst="line"/></p:spPr></p:cxnSp>`;

// prettier-ignore
export const SPELLINGS: Spelling[] = [
  ['sheet', row('<c r="A1"><v>§</v></c>'), '1.5', '15.0E-1', '1.5000000000000002'],
  ['sheet', row('<c r="A1"><v>§</v></c>'), '0.1', '0.10000000000000001', '0.1000000000000001'],
  ['sheet', row('<c r="A1" §><v>1</v></c>'), '', 't="n"', 't="b"'],
  ['sheet', row('<c r="A1" t="str"><v>§</v></c>'), '1.5', '&#49;.5', '1.50'],
  ['sheet', '<sheetData><row r="1" §><c r="A1"><v>1</v></c></row></sheetData>', 'hidden="1"', 'hidden="true"', 'hidden="false"'],
  ['sheet', '<sheetData><row r="1" §><c r="A1"><v>1</v></c></row></sheetData>', '', 'hidden="false" outlineLevel="0"', 'outlineLevel="1"'],
  ['sheet', `<sheetViews><sheetView workbookViewId="0" §/></sheetViews>${row('')}`, '', 'showGridLines="1" zoomScale="100.0"', 'showGridLines="0"'],
  ['sheet', '<sheetData>§</sheetData>', shared('A1*$A$1+A$1'), copies('A1*$A$1+A$1', 'A2*$A$1+A$1'), copies('A1*$A$1+A$1', 'A2*$A$1+A$2')],
  ['sheet', '<sheetData>§</sheetData>', shared('LOG10(Sales!A1)&amp;"A1"'), copies('LOG10(Sales!A1)&amp;"A1"', 'LOG10(Sales!A2)&amp;"A1"'), copies('LOG10(Sales!A1)&amp;"A1"', 'LOG10(Sales!A2)&amp;"A2"')],
  ['sheet', '<sheetData>§</sheetData>', shared('SUM(A$1:A1,3:3)'), shared('SUM(A$1:A1,3:3)', 'B1:B9'), shared('SUM(A$1:A1,3:3)', 'B1')],
  ['paragraph', text('a', '§'), '<w:b/>', '<w:b w:val="on"/>', '<w:b w:val="off"/>'],
  ['paragraph', text('a', '§'), '<w:i w:val="false"/>', '<w:i w:val="0"/>', ''],
  ['paragraph', text('a', '§'), '<w:b w:val="true"/><w:sz w:val="1"/>', '<w:b w:val="1"/><w:sz w:val="1"/>', '<w:b/><w:sz w:val="true"/>'],
  ['paragraph', '§', text('ab', '<w:b/>'), text('a', '<w:b/>') + text('b', '<w:b w:val="1"/>'), text('a', '<w:b/>') + text('b', '<w:b w:val="0"/>')],
  ['paragraph', '§', overlapping(0, 1), overlapping(7, 3), overlapping(0, 1, 1, 0)],
  ['paragraph', '§', overlapping(0, 1), overlapping(1, 0), overlapping(1, 1)],
  ['paragraph', '§', bookmark('A', 0) + end(0), bookmark('A', -5) + end(-5), bookmark('A', 'NaN') + end('NaN')],
  ['paragraph', '§', text('ab'), text('a') + bookmark('_GoBack', 0) + end(0) + text('b'), text('a') + bookmark('_Go', 0) + end(0) + text('b')],
  ['paragraph', '§', change(1) + change(2, 'Bo'), change(8) + change(5, 'Bo'), change(1) + change(1, 'Bo')],
  ['paragraph', `<w:sdt><w:sdtPr><w:id w:val="§"/></w:sdtPr><w:sdtContent>${text('a')}</w:sdtContent></w:sdt>`, '1', '-2090', 'undefined'],
  ['slide', box('§'), words('ab', '<a:rPr b="1"/>'), words('a', '<a:rPr b="1" dirty="0"/>') + words('b', '<a:rPr b="true" err="1"/>'), words('a', '<a:rPr b="1"/>') + words('b', '<a:rPr b="0"/>')],
  ['slide', box('§'), words('a b'), words('a ', '<a:rPr dirty="0"/>') + words('b'), words('a') + words('b')],
  ['slide', '§', connected(2, 3, 2), connected(7, 2, 7), connected(2, 3, 3)],
];
