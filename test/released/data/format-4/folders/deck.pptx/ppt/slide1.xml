<p:sld
  xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main"
  xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
  xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
  <p:cSld name="Slide 1">
    <p:cNvPr id="2"/>
    <a:t>Alpha</a:t>
    <a:fld id="{0.36031666344982893}" type="slidenum">
      <a:t>1</a:t>
    </a:fld>
  </p:cSld>
</p:sld>
