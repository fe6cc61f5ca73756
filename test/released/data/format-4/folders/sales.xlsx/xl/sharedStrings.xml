<sst
  xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"
  xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
  count="3">
  <si>
    <t>Tea</t>
  </si>
  <si>
    <t xml:space="preserve"> Rum </t>
  </si>
  <si>
    <r>
      <rPr>
        <b/>
      </rPr>
      <t>No.</t>
    </r>
    <r>
      <t xml:space="preserve"> 7</t>
    </r>
  </si>
</sst>
