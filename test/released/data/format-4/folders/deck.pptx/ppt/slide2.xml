<p:sld
  xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main"
  xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
  xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
  <p:cSld name="Slide 2">
    <p:cNvPr id="2"/>
    <a:t>Beta</a:t>
    <a:fld id="{0.3544680523198662}" type="slidenum">
      <a:t>2</a:t>
    </a:fld>
  </p:cSld>
</p:sld>
