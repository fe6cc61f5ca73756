// Model-labelled cases: each value that a writer changes on every save, beside one like it that counts.
import { expect, test } from '@jest/globals';
import { compareZip } from '../../matchers';
import { EXCEL, ODF, WORD } from '../support/office-files';
import { zip } from '../support/zips';

const DECLARATIONS = `${EXCEL.split(' ')[0]} ${WORD} ${ODF} xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
  xmlns:x="http://schemas.microsoft.com/office/drawing/2014/main" xmlns:lo="http://openoffice.org/2009/office" xmlns:o="urn:other"`;

/** The markup with `§` as 1 on one side and as 2 on the other. */
function areEqual(markup: string): boolean {
  const [expected, received] = ['1', '2'].map((n) =>
    zip({ 'a.xml': `<r ${DECLARATIONS}>${markup.replaceAll('§', n)}</r>` }),
  );
  return compareZip(received, expected, { profile: 'office' }).equivalent;
}

// prettier-ignore
test.each([
  ['<x:section id="§"/>', '<o:section id="§"/>'],
  ['<x:creationId id="§"/>', '<x:shape id="§"/>'],
  ['<x:uniqueId val="§"/><x:uniqueId val="§"/>', '<x:uniqueId val="§"/><x:uniqueId val="1"/>'],
  ['<x:docId x:val="§"/>', '<o:axId val="§"/>'],
  ['<row x:uid="§"/>', '<row o:uid="§"/>'],
  ['<o:inline x:anchorId="§" x:editId="§"/>', '<o:inline anchorId="§"/>'],
  ['<text:list xml:id="l§"/><text:list text:continue-list="l§"/>', '<text:list xml:id="l§"/><text:list text:continue-list="l1"/>'],
  ['<text:list xml:id="l§"/>', '<text:p xml:id="l§" o:continue-list="l"/>'],
  ['<office:annotation office:name="__Annotation__§"/>', '<office:annotation office:name="Note §"/>'],
  ['<office:annotation><o:date>§</o:date></office:annotation>', '<office:change-info><o:date>§</o:date></office:change-info>'],
  ['<x:commentExtensible x:dateUtc="§"/>', '<w:ins w:date="§"/>'],
  ['<style:text-properties lo:rsid="§" lo:paragraph-rsid="§"/>', '<style:text-properties lo:other="§"/>'],
  ['<a:fld type="datetime1"><a:t>§</a:t></a:fld>', '<a:fld><a:t>§</a:t></a:fld>'],
  ['<a:fld type="datetime13"><a:t>§</a:t></a:fld>', `<a:fld type="datetime'''Q1 2024'''"><a:t>§</a:t></a:fld>`],
  ['<x:section id="{A§-B}"/>', '<x:section id="null§"/>'],
  ['<TotalTime xmlns="http://schemas.openxmlformats.org/officeDocument/2006/extended-properties">§</TotalTime>', '<o:TotalTime>§</o:TotalTime>'],
  ['<revision xmlns="http://schemas.openxmlformats.org/package/2006/metadata/core-properties">§</revision>', '<o:revision>§</o:revision>'],
  ['<editing-cycles xmlns="urn:oasis:names:tc:opendocument:xmlns:meta:1.0">§</editing-cycles>', '<o:editing-cycles>§</o:editing-cycles>'],
  ['<a:rPr dirty="§" err="§" b="1"/><a:endParaRPr dirty="§"/>', '<w:fldChar w:dirty="§"/>'],
  ['<config:config-item config:name="RsidRoot">§</config:config-item>', '<config:config-item>§</config:config-item>'],
  ['<table:a table:formula="of:=1" o:condition="a:b" table:expression="1"/>', '<table:a xmlns:of="urn:§" table:formula="of:=1"/>'],
  ['<cols><col style="9"/></cols>', '<cols><col style="§"/></cols>'],
  ['<phoneticPr fontId="9"/>', '<phoneticPr fontId="§"/>'],
])('%s is the same on each save, and %s is not', (same, different) => {
  expect([areEqual(same), areEqual(different)]).toEqual([true, false]);
});

test.each([
  ['PageStyle_', true],
  ['Page', false],
])('page styles named %s may change places: %s', (start, isEqual) => {
  const [expected, received] = ['ab', 'ba'].map((order) => {
    const pages = [...order].map((name) => `<style:master-page style:name="${start}${name}"/>`);
    return zip({
      'styles.xml': `<office:master-styles ${ODF}>${pages.join('')}</office:master-styles>`,
    });
  });
  expect(compareZip(received, expected, { profile: 'office' }).equivalent).toBe(isEqual);
});
