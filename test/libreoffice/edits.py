"""Usage: python3 edits.py FOLDER. Has LibreOffice make documents, edit them, and save each version."""

import subprocess
import sys
import time
import uuid

import uno
from com.sun.star.awt import Rectangle
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.sheet.ConditionOperator import GREATER
from com.sun.star.table import CellAddress

FOLDER = sys.argv[1]
FILTERS = {
    "xlsx": "Calc MS Excel 2007 XML",
    "docx": "MS Word 2007 XML",
    "pptx": "Impress MS PowerPoint 2007 XML",
    "ods": "calc8",
    "odt": "writer8",
    "odp": "impress8",
}
WORDS = "Apples Bread Cheese Dates Eggs Figs".split()


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def load(url):
    return desktop.loadComponentFromURL(url, "_blank", 0, properties(Hidden=True))


def new(kind):
    return load(f"private:factory/{kind}")


def link(document, cell, url):
    field = document.createInstance("com.sun.star.text.TextField.URL")
    field.URL, field.Representation = url, "Shop"
    cell.String = ""
    cell.insertTextContent(cell.createTextCursor(), field, False)


def workbook():
    document = new("scalc")
    sheet = document.Sheets[0]
    sheet.Name = "Sales"
    rows = [("Item", "Count", "Price", "Sum")]
    rows += [(f"Item {n}", str(n % 7), str(n % 5 + 0.5), f"=B{n}*C{n}") for n in range(2, 41)]
    rows += [("Total", "", "", "=SUM(D2:D40)")]
    sheet.getCellRangeByName("A1:D41").FormulaArray = tuple(rows)
    sheet.getCellRangeByName("A1:D1").CharWeight = 150
    sheet.getCellRangeByName("A41:C41").merge(True)
    sheet.Columns[0].Width = 5000
    rule = sheet.getCellRangeByName("D2:D40").ConditionalFormat
    rule.addNew(properties(Operator=GREATER, Formula1="$C$5", StyleName="Good"))
    sheet.getCellRangeByName("D2:D40").ConditionalFormat = rule
    link(document, sheet.getCellRangeByName("A20"), "https://example.com/a")
    sheet.Annotations.insertNew(CellAddress(0, 1, 24), "Counted twice")
    document.NamedRanges.addNewByName("Prices", "$Sales.$C$2:$C$40", CellAddress(), 0)
    cells = sheet.getCellRangeByName("A30:B35").RangeAddress
    sheet.Charts.addNewByName("Counts", Rectangle(20000, 9000, 8000, 6000), (cells,), False, True)
    document.Sheets.insertNewByName("Summary", 1)
    document.Sheets[1].getCellRangeByName("A1").Formula = "=$Sales.D41+$Sales.B10"
    return document


def new_row(document, number, *values):
    sheet = document.Sheets[0]
    sheet.Rows.insertByIndex(number - 1, 1)
    for column, value in enumerate(values):
        sheet.getCellByPosition(column, number - 1).Formula = value


def new_column(document, index):
    sheet = document.Sheets[0]
    sheet.Columns.insertByIndex(index, 1)
    for row in range(40):
        sheet.getCellByPosition(index, row).String = f"Code {row}"


def several_lines(document):
    document.Sheets[0].Rows.removeByIndex(13, 1)
    new_row(document, 32, "Late", "9")
    new_row(document, 5)
    new_column(document, 2)


def new_sheet(document):
    document.Sheets.insertNewByName("Cover", 0)
    document.Sheets[0].getCellRangeByName("A1").String = "Report"


def add_paragraph(document, cursor, word):
    """Each has a bookmark, a link and a footnote, whose ids a writer counts up."""
    text = document.Text
    bookmark = document.createInstance("com.sun.star.text.Bookmark")
    bookmark.Name = word
    text.insertTextContent(cursor, bookmark, False)
    text.insertString(cursor, f"We sell {word} every day.", False)
    note = document.createInstance("com.sun.star.text.Footnote")
    text.insertTextContent(cursor, note, False)
    note.String = f"{word} are fresh."
    text.insertControlCharacter(cursor, 0, False)


def find(document, word):
    search = document.createSearchDescriptor()
    search.SearchString = word
    return document.findFirst(search)


def letter(words=WORDS, linked=WORDS[1:4]):
    document = new("swriter")
    cursor = document.Text.createTextCursor()
    for word in words:
        add_paragraph(document, cursor, word)
    for word in linked:
        find(document, word).HyperLinkURL = f"https://example.com/{word}"
    return document


def bold(document):
    word = find(document, "every")
    word.CharWeight = word.CharWeightComplex = 150


def slide(number):
    return f"""<draw:page><draw:frame svg:width="9cm" svg:height="2cm"><draw:text-box><text:p>Sales</text:p></draw:text-box></draw:frame>
    <draw:frame svg:y="4cm" svg:width="16cm" svg:height="9cm"><draw:object>
    <office:document office:mimetype="application/vnd.oasis.opendocument.chart"><office:body><office:chart>
    <chart:chart chart:class="chart:bar"><chart:plot-area><chart:axis chart:dimension="x"/><chart:axis chart:dimension="y"/>
    <chart:series chart:values-cell-range-address="local-table.$B$2:.$B$2"/></chart:plot-area>
    <table:table table:name="local-table"><table:table-header-columns><table:table-column/></table:table-header-columns>
    <table:table-columns><table:table-column/></table:table-columns>
    <table:table-header-rows><table:table-row><table:table-cell/><table:table-cell/></table:table-row></table:table-header-rows>
    <table:table-rows><table:table-row><table:table-cell/><table:table-cell office:value-type="float" office:value="{number}"/></table:table-row></table:table-rows>
    </table:table></chart:chart></office:chart></office:body></office:document></draw:object></draw:frame></draw:page>"""


def deck(*removed):
    """Six slides that differ only in the numbers of their charts, less those with these indexes."""
    names = {"draw": "drawing", "svg": "svg-compatible", **{name: name for name in "office text table chart".split()}}
    declarations = " ".join(f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for prefix, name in names.items())
    with open(f"{FOLDER}/source.fodp", "w") as file:
        file.write(f"""<?xml version="1.0"?><office:document {declarations} office:version="1.3"
        office:mimetype="application/vnd.oasis.opendocument.presentation"><office:body><office:presentation>
        {"".join(slide(number) for number in range(1, 7))}</office:presentation></office:body></office:document>""")
    document = load(uno.systemPathToFileUrl(file.name))
    for index in reversed(removed):
        document.DrawPages.remove(document.DrawPages[index])
    return document


def save(document, *names):
    if hasattr(document, "calculateAll"):
        document.calculateAll()
    # Writer counts the words when it is idle, or when it is asked for them.
    getattr(document, "WordCount", None)
    # Only a document that has changed gets the time of its change.
    document.setModified(True)
    for name in names:
        url = uno.systemPathToFileUrl(f"{FOLDER}/{name}")
        document.storeToURL(url, properties(FilterName=FILTERS[name.split(".")[1]]))
    document.close(True)


def edited(document, edit):
    edit(document)
    return document


def save_all():
    save(workbook(), "sales.xlsx", "sales.ods")
    save(workbook(), "again.xlsx")
    for name, edit in {
        "row": lambda each: new_row(each, 2, "Tea", "0", "4.5", "=B2*C2"),
        "row-in-sum": lambda each: new_row(each, 12, "Tea", "2", "4.5", "=B12*C12"),
        "top-row": lambda each: new_row(each, 1, "Sales in March"),
        "empty-row": lambda each: new_row(each, 7),
        "column": lambda each: new_column(each, 0),
        "last-column": lambda each: new_column(each, 4),
        "several": several_lines,
        "sheet": new_sheet,
        "link": lambda each: link(each, each.Sheets[0].getCellRangeByName("A20"), "https://example.com/b"),
        "note": lambda each: each.Sheets[0].Annotations.insertNew(CellAddress(0, 1, 24), "Counted once"),
    }.items():
        save(edited(workbook(), edit), f"{name}.xlsx")

    save(letter(), "letter.docx", "letter.odt")
    save(letter(["Tea", *WORDS]), "paragraph.docx")
    save(letter(["Tea", *WORDS[:3], *WORDS[4:], "Yams"], ["Tea", *WORDS[1:3]]), "several.docx")
    save(letter(linked=WORDS[:4]), "link.docx")
    save(edited(letter(), bold), "bold.docx")
    save(edited(letter(), lambda each: each.Footnotes[2].setString("Cheese is ripe.")), "note.docx")

    save(deck(0), "deck.pptx", "deck.odp")
    save(deck(), "slide.pptx")
    save(deck(4), "several.pptx")


pipe = f"pipe,name={uuid.uuid4().hex};urp;"
profile = uno.systemPathToFileUrl(f"{FOLDER}/profile")
office = subprocess.Popen(["soffice", "--headless", f"-env:UserInstallation={profile}", f"--accept={pipe}"])
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
while True:
    try:
        context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
        break
    except NoConnectException:
        if office.poll() is not None:
            sys.exit("LibreOffice did not start.")
        time.sleep(0.2)
desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
try:
    save_all()
finally:
    desktop.terminate()
    office.wait()
