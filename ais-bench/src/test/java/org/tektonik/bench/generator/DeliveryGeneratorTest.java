package org.tektonik.bench.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.contract.Finding;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Reading;
import org.tektonik.imports.SourceUnit;
import org.tektonik.imports.source.Source;
import org.tektonik.imports.xml.SchemaCheck;

class DeliveryGeneratorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {100, 4321})
    void writesExactlyTheUnitsThatWereAskedFor(int size) throws IOException {
        List<SourceUnit> units = new ArrayList<>();
        try (Source source = Source.open(generate("a.xml", size))) {
            Reading reading = Reading.of(source);
            reading.into(units::add);

            assertThat(reading.findings().all()).isEmpty();
        }
        assertThat(units).hasSize(size);
        assertThat(units.stream().mapToInt(unit -> unit.files().size()).sum()).isEqualTo(DeliveryGenerator.files(size));
    }

    @Test
    void writesTheSameBytesForTheSameSeed() throws IOException {
        assertThat(generate("a.xml", 500)).hasSameBinaryContentAs(generate("b.xml", 500));
    }

    @Test
    void writesWhatTheOfficialSchemaAllows() throws IOException {
        Path schema = Path.of(System.getProperty("tektonik.shared", "absent"), "schemas/ech-0160/4.1/arelda.xsd");
        assumeTrue(Files.exists(schema), "The shared schemas are absent.");
        Findings findings = new Findings();
        Path file = generate("a.xml", 500);
        try (Source source = Source.open(file)) {
            SchemaCheck.validate(source.document().orElseThrow(), schema, findings);
        }
        assertThat(findings.all()).isEmpty();

        Files.writeString(file, Files.readString(file).replace("<paketTyp>SIP</paketTyp>", ""));
        try (Source source = Source.open(file)) {
            SchemaCheck.validate(source.document().orElseThrow(), schema, findings);
        }
        assertThat(findings.all()).extracting(Finding::line).containsExactly(4);
    }

    private Path generate(String name, int size) throws IOException {
        DeliveryGenerator.write(folder.resolve(name), size, 1);
        return folder.resolve(name);
    }
}
