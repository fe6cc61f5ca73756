<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<cp:coreProperties
  xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:dcterms="http://purl.org/dc/terms/"
  xmlns:dcmitype="http://purl.org/dc/dcmitype/"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <dc:creator>Un-named</dc:creator>
  <cp:lastModifiedBy>Un-named</cp:lastModifiedBy>
  <cp:revision>1</cp:revision>
  <dcterms:created xsi:type="dcterms:W3CDTF">2026-12-24T11:06:19.027Z</dcterms:created>
  <dcterms:modified xsi:type="dcterms:W3CDTF">2026-12-24T11:06:19.027Z</dcterms:modified>
</cp:coreProperties>
