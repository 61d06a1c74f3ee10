<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up, and cut down to the elements that irased reads. It holds the same sample as im_metingen.csv. -->
<sikb:FeatureCollectionIMSIKB0101 xmlns:sikb="http://www.sikb.nl/imsikb0101" xmlns:im="http://www.sikb.nl/immetingen"
    xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:sam="http://www.opengis.net/sampling/2.0" xmlns:spec="http://www.opengis.net/samplingSpecimen/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <sikb:featureMember>
    <sikb:Sample gml:id="s1">
      <sam:relatedObservation xlink:href="#a0"/>
      <sam:relatedObservation xlink:href="#a1"/>
      <sam:relatedObservation xlink:href="#a2"/>
      <sam:relatedObservation xlink:href="#a3"/>
      <sam:relatedObservation xlink:href="#a4"/>
      <sam:relatedObservation xlink:href="#a5"/>
      <sam:relatedObservation xlink:href="#a6"/>
      <sam:relatedObservation xlink:href="#a7"/>
      <spec:materialClass xlink:href="urn:immetingen:compartiment:id:1"/>
      <im:name>made-up 1</im:name>
    </sikb:Sample>
  </sikb:featureMember>
  <sikb:featureMember><im:Analysis gml:id="a0">
    <om:result><im:numericValue uom="urn:immetingen:Eenheid:id:1">14.5</im:numericValue></om:result>
    <im:physicalProperty><im:PhysicalProperty>
      <im:quantity>urn:immetingen:parameter:id:2725</im:quantity>
      <im:parameter>urn:immetingen:parameter:id:1319</im:parameter>
      <im:condition>urn:immetingen:hoedanigheid:id:1</im:condition>
    </im:PhysicalProperty></im:physicalProperty>
  </im:Analysis></sikb:featureMember>
  <sikb:featureMember><im:Analysis gml:id="a1">
    <om:result><im:numericValue uom="urn:immetingen:Eenheid:id:1">19</im:numericValue></om:result>
    <im:physicalProperty><im:PhysicalProperty>
      <im:quantity>urn:immetingen:parameter:id:1118</im:quantity>
      <im:condition>urn:immetingen:hoedanigheid:id:3</im:condition>
    </im:PhysicalProperty></im:physicalProperty>
  </im:Analysis></sikb:featureMember>
  <sikb:featureMember><im:Analysis gml:id="a2">
    <om:result><im:numericValue uom="urn:immetingen:Eenheid:id:58">0.74</im:numericValue></om:result>
    <im:physicalProperty><im:PhysicalProperty>
      <im:quantity>urn:immetingen:parameter:id:2725</im:quantity>
      <im:parameter>urn:immetingen:parameter:id:441</im:parameter>
      <im:condition>urn:immetingen:hoedanigheid:id:1</im:condition>
    </im:PhysicalProperty></im:physicalProperty>
  </im:Analysis></sikb:featureMember>
  <sikb:featureMember><im:Analysis gml:id="a3">
    <om:result><im:numericValue uom="urn:immetingen:Eenheid:id:58">0.05</im:numericValue><im:limitSymbol>&lt;</im:limitSymbol></om:result>
    <im:physicalProperty><im:PhysicalProperty>
      <im:quantity>urn:immetingen:parameter:id:2725</im:quantity>
      <im:parameter>urn:immetingen:parameter:id:1097</im:parameter>
      <im:condition>urn:immetingen:hoedanigheid:id:1</im:condition>
    </im:PhysicalProperty></im:physicalProperty>
  </im:Analysis></sikb:featureMember>
  <sikb:featureMember><im:Analysis gml:id="a4">
    <om:result><im:numericValue uom="urn:immetingen:Eenheid:id:131">4.2</im:numericValue></om:result>
    <im:physicalProperty><im:PhysicalProperty>
      <im:quantity>urn:immetingen:parameter:id:2725</im:quantity>
      <im:parameter>urn:immetingen:parameter:id:216</im:parameter>
      <im:condition>urn:immetingen:hoedanigheid:id:1</im:condition>
    </im:PhysicalProperty></im:physicalProperty>
  </im:Analysis></sikb:featureMember>
  <sikb:featureMember><im:Analysis gml:id="a5">
    <om:result><im:numericValue uom="urn:immetingen:Eenheid:id:58">240</im:numericValue></om:result>
    <im:physicalProperty><im:PhysicalProperty>
      <im:quantity>urn:immetingen:parameter:id:2725</im:quantity>
      <im:parameter>urn:immetingen:parameter:id:1200</im:parameter>
      <im:condition>urn:immetingen:hoedanigheid:id:93</im:condition>
    </im:PhysicalProperty></im:physicalProperty>
  </im:Analysis></sikb:featureMember>
  <sikb:featureMember><im:Analysis gml:id="a6">
    <om:result><im:numericValue uom="urn:immetingen:Eenheid:id:58">38</im:numericValue></om:result>
    <im:physicalProperty><im:PhysicalProperty>
      <im:quantity>urn:immetingen:parameter:id:2725</im:quantity>
      <im:parameter>urn:immetingen:parameter:id:971</im:parameter>
      <im:condition>urn:immetingen:hoedanigheid:id:1</im:condition>
    </im:PhysicalProperty></im:physicalProperty>
  </im:Analysis></sikb:featureMember>
  <sikb:featureMember><im:Analysis gml:id="a7">
    <om:result><im:numericValue uom="urn:immetingen:Eenheid:id:58">205</im:numericValue></om:result>
    <im:physicalProperty><im:PhysicalProperty>
      <im:quantity>urn:immetingen:parameter:id:2725</im:quantity>
      <im:parameter>urn:immetingen:parameter:id:1693</im:parameter>
      <im:condition>urn:immetingen:hoedanigheid:id:1</im:condition>
    </im:PhysicalProperty></im:physicalProperty>
  </im:Analysis></sikb:featureMember>
</sikb:FeatureCollectionIMSIKB0101>
