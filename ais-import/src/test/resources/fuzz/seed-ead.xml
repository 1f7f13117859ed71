<!DOCTYPE ead [<!ENTITY n "Rat">]>
<ead><eadheader><eadid>1</eadid><filedesc><titlestmt><titleproper>T</titleproper></titlestmt></filedesc></eadheader>
<archdesc level="collection" id="a"><did><unitid type="handle">h</unitid><unitid>A 1</unitid><unittitle>&n; <unitdate normal="157805/1944xxxx,0/9999" certainty="circa">ca. 1578</unitdate></unittitle>
<physdesc><extent unit="lfm">1,5</extent><physfacet>Band</physfacet></physdesc><origination><persname role="a">P</persname></origination><langmaterial><language langcode="ger"/></langmaterial><dao href="a:b" title="t"/></did>
<dsc><c01 level="otherlevel" otherlevel="x"><did><container type="Box" label="[01]">1</container><container type="folder">2</container><unitdate>3.4.1950-XIXe siècle</unitdate>
<unitdatestructured><daterange><fromdate standarddate="1950-04"/><todate>1960</todate></daterange></unitdatestructured><physdescstructured physdescstructuredtype="spaceoccupied"><quantity>2</quantity><unittype>m</unittype></physdescstructured></did>
<scopecontent><head>H</head><p>a<lb/>b</p><p audience="internal">c</p><list><item>d</item></list></scopecontent><accessrestrict type="closedUntil"><p>2050</p></accessrestrict>
<controlaccess><genreform>g</genreform></controlaccess><odd type="metadataWrapper"><head>k</head><p>v</p></odd><processinfo type="dateOfDescriptions"><p>2001-01-01</p></processinfo>
<?tektonik dates [{"from":"19","to":"2001-02"}]?><?tektonik extentMedium [{"quantity":1.5e2,"unit":"m"}]?><c02/></c01></dsc><odd><p>late</p></odd></archdesc></ead>
