<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist SYSTEM "p.dtd">
<plist>
  <dict>
    <key>Prefix</key>
    <string>Total:</string>
    <key>On</key>
    <true/>
    <key>None</key>
    <string/>
  </dict>
</plist>
