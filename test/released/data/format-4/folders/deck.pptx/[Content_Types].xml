<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension="xml" ContentType="xml"/>
  <Default Extension="rels" ContentType="rels"/>
  <Default Extension="bin" ContentType="bin"/>
  <Default Extension="odttf" ContentType="odttf"/>
  <Override PartName="/ppt/slide1.xml" ContentType="page"/>
  <Override PartName="/ppt/slide2.xml" ContentType="page"/>
</Types>
