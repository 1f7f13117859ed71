package org.tektonik.imports.findingaid;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Finding;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.export.ExportFormat;
import org.tektonik.export.Subtree;
import org.tektonik.imports.Reading;
import org.tektonik.imports.SourceUnit;
import org.tektonik.imports.source.Source;
import org.xml.sax.SAXException;

/** Reads, writes and validates finding aids for tests. */
public final class FindingAids {
    static final Map<String, String> SCHEMA_FILES = Map.of(
            "xisadg", "xisadg/xIsadg_v3.0.xsd",
            "xisadg-2.1", "xisadg/xIsadg_v2.1.xsd",
            "xisadg-2.0", "xisadg/xIsadg_v2.0.xsd",
            "xisadg-1.6", "xisadg/xIsadg_v1.6.xsd",
            "ead2002", "ead2002/ead.xsd",
            "ead3", "ead3/ead3.xsd");

    private static final Map<String, Schema> SCHEMAS = new HashMap<>();

    /** What a file gave. */
    public record Read(List<SourceUnit> units, List<Finding> findings) {
        public List<Description> descriptions() {
            return units.stream().map(SourceUnit::description).toList();
        }

        public Description last() {
            return units.get(units.size() - 1).description();
        }

        public List<String> codes() {
            return findings.stream().map(Finding::code).toList();
        }

        List<TreeUnit> tree() {
            return units.stream()
                    .map(unit -> InventedUnits.unit(unit.depth(), unit.withMentionsAsText()))
                    .toList();
        }
    }

    private FindingAids() {}

    public static Read read(Path file) {
        try (Source source = Source.open(file)) {
            Reading reading = Reading.of(source);
            List<SourceUnit> units = new ArrayList<>();
            reading.into(units::add);
            return new Read(units, reading.findings().all());
        }
    }

    public static Read read(String xml) {
        return read(xml.getBytes(StandardCharsets.UTF_8));
    }

    static Read read(byte[] bytes) {
        try {
            Path file = Files.write(Files.createTempFile("finding-aid", null), bytes);
            try {
                return read(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String write(String format, Subtree subtree) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ExportFormat.named(format).write(subtree, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    static String write(String format, List<TreeUnit> units) throws IOException {
        return write(format, Subtree.of(Feed.of(units)));
    }

    static void validate(String format, String xml) throws IOException, SAXException {
        if (!SCHEMAS.containsKey(format)) {
            SCHEMAS.put(
                    format,
                    SchemaFactory.newDefaultInstance()
                            .newSchema(shared("schemas/" + SCHEMA_FILES.get(format))
                                    .toFile()));
        }
        SCHEMAS.get(format).newValidator().validate(new StreamSource(new StringReader(xml)));
    }

    /** Skips the test where other people's files are absent. */
    static Path shared(String path) {
        Path file = Path.of(System.getProperty("tektonik.shared", "absent"), path);
        assumeTrue(Files.exists(file), "There is no " + file);
        return file;
    }
}
