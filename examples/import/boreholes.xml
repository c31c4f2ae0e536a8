<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented data, to show the import -->
<wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:bml="http://www.infogeo.de/boreholeml/3.0" xmlns:gmd="http://www.isotc211.org/2005/gmd">
  <wfs:member>
    <bml:Borehole>
      <bml:id>4711</bml:id>
      <bml:shortName><gmd:LocalisedCharacterString>BK3</gmd:LocalisedCharacterString></bml:shortName>
      <bml:totalLength uom="m">10.0</bml:totalLength>
      <bml:boreholeSegment>
        <bml:BoreholeSegment>
          <bml:from uom="m">0.0</bml:from><bml:to uom="m">10.0</bml:to><bml:inclination uom="deg">0.0</bml:inclination>
        </bml:BoreholeSegment>
      </bml:boreholeSegment>
      <bml:groundwater>
        <bml:Groundwater><bml:entryDepth uom="m">3.2</bml:entryDepth><bml:balancedLevel uom="m">2.6</bml:balancedLevel></bml:Groundwater>
      </bml:groundwater>
      <bml:intervalSeries>
        <bml:IntervalSeries>
          <bml:version>1</bml:version>
          <bml:layer>
            <bml:Interval>
              <bml:from uom="m">4.0</bml:from><bml:to uom="m">10.0</bml:to><bml:rockCode>Mg</bml:rockCode>
              <bml:rockNameText><gmd:LocalisedCharacterString>Geschiebemergel</gmd:LocalisedCharacterString></bml:rockNameText>
            </bml:Interval>
          </bml:layer>
          <bml:layer>
            <bml:Interval>
              <bml:from uom="m">0.0</bml:from><bml:to uom="m">4.0</bml:to><bml:rockCode>mS(fs)</bml:rockCode>
              <bml:rockNameText><gmd:LocalisedCharacterString>Mittelsand, feinsandig, locker gelagert, grün</gmd:LocalisedCharacterString></bml:rockNameText>
            </bml:Interval>
          </bml:layer>
        </bml:IntervalSeries>
      </bml:intervalSeries>
    </bml:Borehole>
  </wfs:member>
</wfs:FeatureCollection>
