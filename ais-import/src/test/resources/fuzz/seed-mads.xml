<?xml version="1.0" encoding="UTF-8"?>
<madsCollection xmlns="http://www.loc.gov/mads/v2">
  <mads version="2.1">
    <authority><name type="corporate"><namePart>Gemeinderat Musterwil</namePart></name></authority>
    <variant type="other"><name type="corporate"><namePart>Rat der Gemeinde Musterwil</namePart></name></variant>
    <note type="history">Eine erfundene Behörde.</note>
  </mads>
  <mads version="2.1">
    <authority><name type="personal"><namePart type="family">Muster</namePart><namePart type="date">1850-1920</namePart></name></authority>
    <identifier type="local">7</identifier>
  </mads>
</madsCollection>
