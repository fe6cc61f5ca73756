<w:document
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
  xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml"
  xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">
  <w:body>
    <w:p>
      <w:r>
        <w:t>Title</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:bookmarkStart w:id="0" w:name="_GoBack"/>
      <w:bookmarkEnd w:id="0"/>
      <w:r>
        <w:t xml:space="preserve">Dear </w:t>
      </w:r>
      <w:r>
        <w:rPr>
          <w:b w:val="true"/>
        </w:rPr>
        <w:t>Ann</w:t>
      </w:r>
      <w:r>
        <w:rPr>
          <w:b w:val="true"/>
        </w:rPr>
        <w:t>,</w:t>
      </w:r>
    </w:p>
  </w:body>
</w:document>
