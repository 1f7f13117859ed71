package org.tektonik.imports.ech0160;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.description.Description;
import org.tektonik.imports.Reading;
import org.tektonik.imports.source.Source;

class Ech0160SamplesTest {
    private static final Path SAMPLES = Path.of(System.getProperty("tektonik.shared", "absent"), "samples", "ech-0160");

    @BeforeEach
    void needsTheSamples() {
        assumeTrue(Files.isDirectory(SAMPLES), "The shared samples are absent.");
    }

    @ParameterizedTest
    @CsvSource({
        "sips/st-gallen, 27",
        "sips/arelda-v3.13.2, 9",
        "sips/minimal.zip, 4",
        "sips/every-field-gever.zip, 4",
        "sips/st-gallen-altered, 30",
        "sips/mappen-v1.2, 34",
        "sips/reihung-v1.2, 20",
        "metadata/every-field-files-v4.0.xml, 3",
        "metadata/every-field-gever-v4.1.xml, 4",
        "metadata/bfb-v4.0.xml, 6",
        "metadata/files-v1.0.xml, 9",
        "metadata/nested-mappen-v1.3.xml, 11",
        "metadata/versions-v1.2.xml, 14",
        "metadata/vorgang-v1.1.xml, 27"
    })
    void readsEverySampleWithItsCount(String sample, int count) {
        assertThat(read(sample)).hasSize(count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"metadata/every-field-files-v4.0.xml", "metadata/every-field-gever-v4.1.xml"})
    void losesNoMarker(String sample) throws IOException {
        List<String> markers = Pattern.compile("#\\d+[^<\"]*")
                .matcher(Files.readString(SAMPLES.resolve(sample)))
                .results()
                .map(marker -> marker.group().strip())
                .toList();

        assertThat(markers).hasSizeGreaterThan(50);
        assertThat(read(sample).toString()).contains(markers);
    }

    @Test
    void namesTheLineOfTheWrongElement() {
        assertThatThrownBy(() -> read("metadata/wrong-element.xml"))
                .hasMessageContainingAll("wrong-element.xml:7:", "<Name>");
    }

    private static List<Description> read(String sample) {
        List<Description> units = new ArrayList<>();
        try (Source source = Source.open(SAMPLES.resolve(sample))) {
            Reading.of(source).into(unit -> units.add(unit.description()));
        }
        return units;
    }
}
