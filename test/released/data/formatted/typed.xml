<r xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:a="urn:t">
  <v xsi:type="a:Cat" fill="#00e000">00501</v>
  <v xsi:type="z:Dog">1.50</v>
</r>
