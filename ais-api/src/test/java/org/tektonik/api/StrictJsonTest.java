package org.tektonik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Patch;
import org.tektonik.contract.Problem;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;

class StrictJsonTest {
    private static final String REQUIRED = "\"parentUnit\": \"" + Unit.ROOT + "\", \"descriptionLevel\": \"file\"";

    @Test
    void readsUnwrappedPartsAndExactDecimals() {
        NewUnit unit = read("{%s, \"title\": \"Urbar\", \"extentMedium\": [{\"quantity\": 0.1, \"unit\": \"lfm\"}]}"
                .formatted(REQUIRED));
        assertThat(unit.description().title()).isEqualTo("Urbar");
        assertThat(unit.description().extentMedium().get(0).quantity()).isEqualTo(new BigDecimal("0.1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "titel": "x"                                          | titel                               | unknown or read-only
            "publicationStatus": "published"                      | publicationStatus                   | unknown or read-only
            "description": {}                                     | description                         | unknown or read-only
            "dates": [{"from": "1950"}, {"form": "1950"}]         | dates[1].form                       | unknown or read-only
            "dates": [{"from": "1950-02-31"}]                     | dates[0].from                       | is no date
            "dates": [{"from": 1950}]                             | dates[0].from                       | must be a date
            "dates": {"from": "1950"}                             | dates                               | must be a list
            "dates": [null]                                       | dates                               | must not contain null
            "referenceCode": 7                                    | referenceCode                       | must be text
            "referenceCode": true                                 | referenceCode                       | must be text
            "referenceCode": "a\\u0000"                           | referenceCode                       | U+0000
            "id": "1-1-1-1-1"                                     | id                                  | must be an id
            "associatedAccession": ["AAAAAAAAAAAAAAAAAAAAAA=="]   | associatedAccession[0]              | must be an id
            "accessConditions": {"closurePeriodYears": "30"}      | accessConditions.closurePeriodYears | whole number
            "accessConditions": {"closurePeriodYears": 30.5}      | accessConditions.closurePeriodYears | whole number
            "accessConditions": {"closurePeriodYears": 9999999999}| accessConditions.closurePeriodYears | out of range
            "accessConditions": {"closurePeriodYears": -1}        | accessConditions.closurePeriodYears | must
            "accessConditions": {"closedUntil": 20300101}         | accessConditions.closedUntil        | must be a day
            "extentMedium": [{"quantity": 1e999999999}]           | extentMedium[0].quantity            | out of range
            """)
    void aRefusalNamesTheAttribute(String attribute, String field, String remedy) {
        Problem problem = refusal("{%s, \"title\": \"Urbar\", %s}".formatted(REQUIRED, attribute));
        assertThat(problem.status()).isEqualTo(400);
        assertThat(problem.field()).isEqualTo(field);
        assertThat(problem.detail()).startsWith(field).contains(remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                             | body is empty
            null                           | must be an object
            []                             | must be an object
            "text"                         | must be an object
            {"title": "a", "title": "b"}   | Duplicate field 'title'
            {"title": "a"                  | malformed at line 1
            {} {}                          | more follows
            {}                             | is required
            """)
    void whatIsNoSingleObjectIsRefused(String json, String cause) {
        assertThat(refusal(json).detail()).contains(cause).doesNotContain("jackson", "Source");
    }

    @Test
    void inputPastALimitIsRefused() {
        assertThat(refusal("[".repeat(100_000)).detail()).contains("nesting depth");
        assertThat(refusal("[" + "{},".repeat(1_000_000) + "{}]").status()).isEqualTo(413);
        assertThat(refusal(" ".repeat(StrictJson.MAX_BYTES) + "{}").status()).isEqualTo(413);
    }

    @Test
    void aPatchCannotRemoveWhatDoesNotExist() {
        Description urbar =
                read("{%s, \"title\": \"Urbar\"}".formatted(REQUIRED)).description();
        assertThat(Patches.apply(Patch.of("title", "Rodel"), urbar, Description.class)
                        .title())
                .isEqualTo("Rodel");
        assertThat(catchThrowableOfType(
                        AisException.class, () -> Patches.apply(Patch.of("titel", null), urbar, Description.class)))
                .hasMessageStartingWith("titel is unknown");
    }

    private static NewUnit read(String json) {
        return StrictJson.read(json.getBytes(StandardCharsets.UTF_8), NewUnit.class);
    }

    private static Problem refusal(String json) {
        return catchThrowableOfType(AisException.class, () -> read(json)).problem();
    }
}
