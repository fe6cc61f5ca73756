<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet href="feed.xsl" type="text/xsl"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="en">
  <title>Harbour notices</title>
  <id>urn:example:harbour:notices</id>
  <updated>2026-02-03T06:00:00Z</updated>
  <link rel="self" href="https://harbour.example/feed?format=atom&amp;page=1"/>
  <author>
    <name>Harbour office</name>
  </author>
  <!-- Newest first. -->
  <entry>
    <id>urn:example:harbour:notice:212</id>
    <title>Dredging at the north quay</title>
    <updated>2026-02-03T06:00:00Z</updated>
    <category term="works"/>
    <summary type="html">Keep &lt;b&gt;50 m&lt;/b&gt; clear of the barge.</summary>
  </entry>
  <entry>
    <id>urn:example:harbour:notice:211</id>
    <title>Buoy 7 is unlit</title>
    <updated>2026-01-28T17:45:00Z</updated>
    <category term="lights"/>
    <content type="xhtml">
      <div xmlns="http://www.w3.org/1999/xhtml">Pass it <em>to port</em> until further notice.</div>
    </content>
  </entry>
</feed>
