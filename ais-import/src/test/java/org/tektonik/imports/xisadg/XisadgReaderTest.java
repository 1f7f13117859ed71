package org.tektonik.imports.xisadg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.tektonik.imports.findingaid.FindingAids.read;

import org.junit.jupiter.api.Test;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Finding;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Property;

class XisadgReaderTest {
    private static String unit(String level, String identity, String rest) {
        return """
                <archivalDescription xmlns="ISADG">
                <identity><title>T</title><descriptionLevel>%s</descriptionLevel>%s</identity>%s
                </archivalDescription>""".formatted(level, identity, rest);
    }

    private static String years(int from, int to) {
        return "<dates><fromYear>%d</fromYear><toYear>%d</toYear></dates>".formatted(from, to);
    }

    private static String conditions(String elements) {
        return "<conditionsAccessUse><accessConditions>" + elements + "</accessConditions></conditionsAccessUse>";
    }

    @Test
    void theVendorsDialectGivesLevelsBlocksAndTheClosurePeriod() {
        Description unit = read(unit("Teildossier", "", """
                <context><archivalHistory>
                  [scope:block key="System"]Ablage[/scope:block]
                  [scope:block key="Typ"]FILES[/scope:block]
                </archivalHistory></context>
                <additionalData><mdWrap><property key="Schutzfrist" value="80"/></mdWrap></additionalData>""")).last();

        assertThat(unit.descriptionLevel()).isEqualTo(DescriptionLevel.SUB_FILE);
        assertThat(unit.archivalHistory()).isEqualTo("System: Ablage\nTyp: FILES");
        assertThat(unit.conditions().closurePeriodYears()).isEqualTo(80);
    }

    @Test
    void ofRepeatedConditionsTheStrictestCounts() {
        AccessConditions stated = read(unit("file", "", conditions("""
                <hasPrivacyProtection>true</hasPrivacyProtection><hasPrivacyProtection>false</hasPrivacyProtection>
                <openToThePublic>other:on request</openToThePublic><openToThePublic>public</openToThePublic>
                <retentionPeriod>80</retentionPeriod><retentionPeriod>30</retentionPeriod>"""))).last().conditions();

        assertThat(stated.personalData()).isTrue();
        assertThat(stated.openToThePublic()).isEqualTo(AccessConditions.Publicity.NOT_PUBLIC);
        assertThat(stated.closurePeriodYears()).isEqualTo(80);
    }

    @Test
    void allErrorsAreReportedInOneRunWithTheirLines() {
        String xml = unit(
                "file",
                "",
                conditions("<retentionPeriod>long</retentionPeriod>") + "\n" + unit("", "", "") + "\n<notes/>");

        assertThatThrownBy(() -> read(xml))
                .isInstanceOfSatisfying(
                        AisException.class,
                        refusal -> assertThat(refusal.problem().findings())
                                .filteredOn(finding -> finding.severity() == Finding.Severity.ERROR)
                                .extracting(Finding::code, Finding::line)
                                .containsExactly(
                                        tuple("unreadable-condition", 2),
                                        tuple("mandatory-element", 3),
                                        tuple("misplaced-element", 6)));
    }

    @Test
    void anInheritedElementMayStandOnAnyLevelAbove() {
        String xml =
                unit("fonds", "", "<context><creator>Rat</creator></context>" + unit("file", years(1950, 1950), ""));

        assertThat(read(xml).findings())
                .extracting(Finding::code, Finding::element)
                .contains(tuple("inherited-element", "acqInfo"), tuple("aggregated-element", "extentMedium"))
                .doesNotContain(tuple("inherited-element", "creator"), tuple("aggregated-element", "dates"));
    }

    @Test
    void anAggregateThatDoesNotCoverWhatIsBelowItIsReported() {
        String metre = "<extentMedium><extent><dataSize unit=\"lfm\">1</dataSize></extent></extentMedium>";
        String form = "<conditionsAccessUse><physTech>%s</physTech></conditionsAccessUse>";
        String file = unit("file", years(1950, 1970) + metre, form.formatted("analog"));

        assertThat(read(unit("fonds", years(1950, 1960) + metre, form.formatted("digital") + file + file))
                        .codes())
                .contains("aggregated-dates", "aggregated-extent", "aggregated-physTech");
    }

    @Test
    void aDayLiesInsideItsYear() {
        String item = unit("item", "<dates><pointofTime>2013-06-01T09:00:00Z</pointofTime></dates>", "");

        var read = read(unit("file", years(2013, 2013), item));

        assertThat(read.codes()).doesNotContain("aggregated-dates");
        assertThat(read.last().dates()).containsExactly(DateRange.of("2013-06-01", "2013-06-01"));
    }

    @Test
    void aDayThatDoesNotExistIsKeptAsWords() {
        var read = read(unit("file", "<dates><pointofTime>1950-02-31</pointofTime></dates>", ""));

        assertThat(read.codes()).contains("doubtful-date");
        assertThat(read.last().dates()).containsExactly(DateRange.unknown("1950-02-31"));
    }

    @Test
    void anUnknownElementIsKept() {
        var read = read(unit("file", "<shelf>B 12</shelf>", ""));

        assertThat(read.codes()).contains("unknown-element");
        assertThat(read.last().metadataWrapper()).containsExactly(Property.of("shelf", "B 12"));
    }
}
