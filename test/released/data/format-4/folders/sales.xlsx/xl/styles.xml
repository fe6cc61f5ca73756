<styleSheet
  xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"
  xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
  <fonts count="2">
    <font>
      <sz val="11"/>
    </font>
    <font>
      <b/>
      <sz val="11"/>
    </font>
  </fonts>
  <cellXfs count="2">
    <xf numFmtId="0" fontId="0"/>
    <xf numFmtId="0" fontId="1"/>
  </cellXfs>
</styleSheet>
