<worksheet
  xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"
  xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
  <sheetData>
    <row r="1">
      <c r="A1" t="s">
        <v>1</v>
      </c>
      <c r="B1" t="s">
        <v>0</v>
      </c>
      <c r="C1" t="s">
        <v>2</v>
      </c>
      <c r="D1" s="1">
        <v>1.50</v>
      </c>
      <c r="E1">
        <f>D1*2</f>
        <v>3</v>
      </c>
    </row>
  </sheetData>
</worksheet>
