<?xml version="1.0" encoding="UTF-8"?>
<office:document-content
  xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
  xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
  <office:body>
    <office:text>
      <text:p><text:span>Dear</text:span> <text:span>Ada</text:span></text:p>
      <text:p><text:span>un</text:span><text:span>done</text:span></text:p>
    </office:text>
  </office:body>
</office:document-content>
