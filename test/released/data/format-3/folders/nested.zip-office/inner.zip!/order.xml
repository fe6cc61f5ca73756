<order id="17">
  <item sku="B7" qty="2">Salt</item>
  <note>a  b</note>
  <item sku="C1" qty="1"/>
</order>
