<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented delivery. -->
<paket xmlns="http://bar.admin.ch/arelda/v4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="paketSIP" schemaVersion="5.1">
  <paketTyp>SIP</paketTyp>
  <inhaltsverzeichnis>
    <ordner>
      <name>content</name>
      <ordner>
        <name>d1</name>
        <originalName>Brücke</originalName>
        <datei id="f1"><name>p1.doc</name><pruefalgorithmus>MD5</pruefalgorithmus><pruefsumme>01</pruefsumme></datei>
        <datei id="f2"><name>p2.pdf</name><pruefalgorithmus>MD5</pruefalgorithmus><pruefsumme>02</pruefsumme></datei>
        <datei id="f3"><name>p3.txt</name><pruefalgorithmus>MD5</pruefalgorithmus><pruefsumme>03</pruefsumme></datei>
      </ordner>
    </ordner>
  </inhaltsverzeichnis>
  <ablieferung xsi:type="ablieferungFilesSIP">
    <ablieferungstyp>FILES</ablieferungstyp>
    <ablieferndeStelle>Gemeindekanzlei Musterwil</ablieferndeStelle>
    <ablieferungsnummer>2020/7</ablieferungsnummer>
    <provenienz><aktenbildnerName>Bauamt Musterwil</aktenbildnerName></provenienz>
    <ordnungssystem>
      <ordnungssystemposition id="p1">
        <nummer>6</nummer>
        <titel>Tiefbau</titel>
        <dossier id="d1" reihung="Teil 10">
          <titel>Brücke Meier &amp;Co, A &lt; B</titel>
          <entstehungszeitraum>
            <von><ca>true</ca><datum>1950</datum></von>
            <bis><datum>1952-04-03</datum></bis>
          </entstehungszeitraum>
          <datenschutz>true</datenschutz>
          <oeffentlichkeitsstatus>einsehbar</oeffentlichkeitsstatus>
          <zusatzDaten><merkmal name="Parzelle">0815</merkmal></zusatzDaten>
          <schutzfrist>50</schutzfrist>
          <mappe id="m1">
            <titel>Pläne</titel>
            <dokument id="k1">
              <titel>Situationsplan</titel>
              <erscheinungsform>digital</erscheinungsform>
              <dateiRef reihung="2" version="1" repraesentation="f1">f2</dateiRef>
              <dateiRef reihung="1" version="1">f1</dateiRef>
            </dokument>
          </mappe>
          <dateiRef>f3</dateiRef>
          <umfang>3 Dateien</umfang>
        </dossier>
        <dossier id="d2" reihung="Teil 9">
          <titel>Dorfbach</titel>
          <entstehungszeitraum>
            <von><datum>1960</datum></von>
            <bis><datum>keine Angabe</datum></bis>
          </entstehungszeitraum>
        </dossier>
      </ordnungssystemposition>
    </ordnungssystem>
  </ablieferung>
  <referenzUebernahmedossier>U-17</referenzUebernahmedossier>
</paket>
