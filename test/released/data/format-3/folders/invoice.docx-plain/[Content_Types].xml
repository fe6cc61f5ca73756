<?xml version="1.0" encoding="UTF-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default ContentType="image/png" Extension="png"/>
  <Default ContentType="image/jpeg" Extension="jpeg"/>
  <Default ContentType="image/jpeg" Extension="jpg"/>
  <Default ContentType="image/bmp" Extension="bmp"/>
  <Default ContentType="image/gif" Extension="gif"/>
  <Default ContentType="image/svg+xml" Extension="svg"/>
  <Default ContentType="application/vnd.openxmlformats-package.relationships+xml" Extension="rels"/>
  <Default ContentType="application/xml" Extension="xml"/>
  <Default
    ContentType="application/vnd.openxmlformats-officedocument.obfuscatedFont"
    Extension="odttf"/>
  <Override
    ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"
    PartName="/word/document.xml"/>
  <Override
    ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.styles+xml"
    PartName="/word/styles.xml"/>
  <Override
    ContentType="application/vnd.openxmlformats-package.core-properties+xml"
    PartName="/docProps/core.xml"/>
  <Override
    ContentType="application/vnd.openxmlformats-officedocument.custom-properties+xml"
    PartName="/docProps/custom.xml"/>
  <Override
    ContentType="application/vnd.openxmlformats-officedocument.extended-properties+xml"
    PartName="/docProps/app.xml"/>
  <Override
    ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.numbering+xml"
    PartName="/word/numbering.xml"/>
  <Override
    ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.footnotes+xml"
    PartName="/word/footnotes.xml"/>
  <Override
    ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.endnotes+xml"
    PartName="/word/endnotes.xml"/>
  <Override
    ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.settings+xml"
    PartName="/word/settings.xml"/>
  <Override
    ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.fontTable+xml"
    PartName="/word/fontTable.xml"/>
  <Override
    ContentType="application/vnd.openxmlformats-officedocument.theme+xml"
    PartName="/word/theme/theme1.xml"/>
</Types>
