package org.tektonik.imports.ead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tektonik.contract.description.DescriptionLevel.FILE;
import static org.tektonik.contract.description.DescriptionLevel.FONDS;
import static org.tektonik.contract.description.DescriptionLevel.ITEM;
import static org.tektonik.contract.description.DescriptionLevel.SERIES;
import static org.tektonik.contract.description.DescriptionLevel.SUB_FILE;
import static org.tektonik.contract.description.DescriptionLevel.SUB_FONDS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.InternalText;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.description.TextElement;
import org.tektonik.imports.ContainerMention;
import org.tektonik.imports.SourceUnit;
import org.tektonik.imports.findingaid.FindingAids;
import org.tektonik.imports.findingaid.FindingAids.Read;

class EadReaderTest {
    private static Read archdesc(String content) {
        return FindingAids.read("<ead><archdesc level='collection'><did><unittitle>Nachlass</unittitle></did>" + content
                + "</archdesc></ead>");
    }

    private static Read did(String content) {
        return archdesc("<dsc><c level='file'><did>" + content + "</did></c></dsc>");
    }

    @Test
    void levelsAreMappedSoThatProtectionWorks() {
        Read read = archdesc("""
                <dsc><c01 level="recordgrp"><c02 level="class"><c03><c04/></c03></c02></c01>
                <c01 level="file"><c02><c03/></c02></c01></dsc>""");

        assertThat(read.descriptions())
                .extracting(Description::descriptionLevel, Description::levelName)
                .containsExactly(
                        tuple(FONDS, "collection"),
                        tuple(SUB_FONDS, "recordgrp"),
                        tuple(SERIES, "class"),
                        tuple(SERIES, null),
                        tuple(FILE, null),
                        tuple(FILE, null),
                        tuple(SUB_FILE, null),
                        tuple(ITEM, null));
        assertThat(read.codes()).contains("no-level", "no-title");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0000/0000,,
            0/9999,,
            157805, 1578-05, 1578-05
            1944xxxx, 1944, 1944
            15770215/15770400, 1577-02-15, 1577-04
            1950/9999, 1950,
            0850, 0850, 0850
            19xx, 19, 19
            1960/1950,,
            1950-02-31,,
            """)
    void anUntidyNormalDateGivesWhatIsKnownOfIt(String normal, String from, String to) {
        List<DateRange> dates =
                did("<unitdate normal='" + normal + "'/>").last().dates();

        DateRange expected = DateRange.of(from, to);
        assertThat(dates)
                .extracting(DateRange::from, DateRange::to)
                .containsExactly(tuple(expected.from(), expected.to()));
    }

    @Test
    void aListOfRangesGivesOneDateEach() {
        assertThat(did("<unitdate normal='1917/1918,1924/1925'/>").last().dates())
                .containsExactly(DateRange.of("1917", "1918"), DateRange.of("1924", "1925"));
    }

    @Test
    void aStructuredRangeWithoutAnEndStaysOpen() {
        String range =
                "<unitdatestructured><daterange><fromdate standarddate='1950'/></daterange></unitdatestructured>";

        assertThat(did(range).last().dates()).containsExactly(DateRange.of("1950", null));
    }

    @Test
    void aTitleKeepsItsWordsAndGivesUpItsDate() {
        Description unit = did("""
                <unittitle>Meier &amp;amp;Co, 1<emph>er</emph>
                   cahier <unitdate normal="1920">1920</unitdate></unittitle>""").last();

        assertThat(unit.title()).isEqualTo("Meier &amp;Co, 1er cahier 1920");
        assertThat(unit.dates()).containsExactly(DateRange.of("1920", "1920"));
    }

    @Test
    void ofSeveralUnitidsTheCallNumberIsTheReferenceCode() {
        Description unit = did("<unitid type='handle'>hdl:1/2</unitid><unitid>A 7</unitid>")
                .last();

        assertThat(unit.referenceCode()).isEqualTo("A 7");
        assertThat(unit.title()).isEqualTo("A 7");
        assertThat(unit.metadataWrapper()).extracting(Property::value).containsExactly("hdl:1/2");
    }

    @Test
    void whatIsInternalStandsInNothingThatCanBePublic() {
        SourceUnit unit = archdesc("""
                <dsc><c level="file"><did>
                  <unittitle>Fall <persname audience="internal">SECRET</persname></unittitle>
                  <unitid audience="internal">SECRET</unitid><unitdate audience="internal">SECRET</unitdate>
                  <physdesc audience="internal">SECRET</physdesc><container audience="internal">SECRET</container>
                  <origination><persname audience="internal">SECRET</persname></origination>
                  <daogrp audience="internal"><daoloc href="SECRET"/></daogrp>
                </did>
                <scopecontent><p>Open</p><p audience="internal">SECRET</p></scopecontent>
                <accessrestrict audience="internal"><p>SECRET</p></accessrestrict>
                <descgrp audience="internal"><odd><p>SECRET</p></odd></descgrp>
                <controlaccess audience="internal"><persname>SECRET</persname><genreform>SECRET</genreform></controlaccess>
                </c></dsc>""").units().get(1);

        Description description = unit.description();
        assertThat(description.toBuilder()
                        .internalText(List.of())
                        .metadataWrapper(List.of())
                        .build()
                        .toString())
                .doesNotContain("SECRET");
        assertThat(unit.names()).isEmpty();
        assertThat(unit.containers()).isEmpty();
        assertThat(description.scopeOfContent()).isEqualTo("Open");
        assertThat(description.internalText()).contains(new InternalText(TextElement.SCOPE_OF_CONTENT, "SECRET"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<dsc audience='internal'><c/></dsc>",
                "<dsc><c audience='Internal'/></dsc>",
                "<dsc><c><did audience='internal'/></c></dsc>"
            })
    void anInternalComponentIsOnHold(String dsc) {
        assertThat(archdesc(dsc).last().conditions().internal()).isTrue();
    }

    @Test
    void notesAfterTheComponentsStillBelongToTheirUnit() {
        Read read = archdesc("<dsc><c/></dsc><accessrestrict><p>Gesperrt</p></accessrestrict>");

        assertThat(read.descriptions().get(0).conditions().otherConditions()).isEqualTo("Gesperrt");
        assertThat(read.codes()).contains("restriction-in-words");
    }

    @Test
    void aFolderInABoxIsNoContainerOfItsOwn() {
        SourceUnit unit =
                did("<container type='Box' label='Text [0001234]'>1</container><container type='Folder'>7</container>")
                        .units()
                        .get(1);

        assertThat(unit.containers()).containsExactly(new ContainerMention("Box", "1", "0001234"));
        assertThat(unit.description().metadataWrapper())
                .extracting(Property::value)
                .containsExactly("Folder 7");
    }

    @Test
    void listsAndLinksBecomeReadableText() {
        Description unit = archdesc("""
                <scopecontent><head>Inhalt</head><p>See <extref href="https://example.org">here</extref>.</p>
                <list><item>One</item><item>Two</item></list></scopecontent>""").last();

        assertThat(unit.scopeOfContent()).isEqualTo("See here (https://example.org).\n\nOne\nTwo");
    }

    @Test
    void aNumberThatCanBeReadInTwoWaysStaysWords() {
        assertThat(did("<physdesc><extent>1,5 lfm</extent><extent>1,500 letters</extent></physdesc>")
                        .last()
                        .extentMedium())
                .containsExactly(Extent.of("1.5", "lfm"), new Extent(null, null, null, "1,500 letters"));
    }
}
