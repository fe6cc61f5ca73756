<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://www.w3.org/2003/05/soap-envelope"
               xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
               xmlns:ship="urn:example:shipping:2">
  <soap:Header>
    <ship:Trace soap:mustUnderstand="false">
      <ship:RequestId>6f1c2a9e-4b7d-4e0a-9c35-0d8e7b1a2f64</ship:RequestId>
      <ship:Sent>2026-03-14T09:26:53Z</ship:Sent>
    </ship:Trace>
  </soap:Header>
  <soap:Body>
    <ship:QuoteResponse currency="EUR">
      <ship:Quote xsi:type="ship:RoadQuote" service="economy">
        <ship:Price>6.40</ship:Price>
        <ship:Days>4</ship:Days>
      </ship:Quote>
      <ship:Quote xsi:type="ship:AirQuote" service="express">
        <ship:Price>18.90</ship:Price>
        <ship:Days>1</ship:Days>
        <ship:Terms><![CDATA[Order before 15:00 & weigh < 20 kg]]></ship:Terms>
      </ship:Quote>
    </ship:QuoteResponse>
  </soap:Body>
</soap:Envelope>
