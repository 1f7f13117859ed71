package org.tektonik.imports;

import java.util.List;
import java.util.stream.Collectors;
import org.tektonik.imports.ead.EadReader;
import org.tektonik.imports.ech0160.Ech0160Reader;
import org.tektonik.imports.mads.MadsReader;
import org.tektonik.imports.source.Source;
import org.tektonik.imports.table.TableReader;
import org.tektonik.imports.xisadg.XisadgReader;

/** The formats that can be read. */
final class Formats {
    /** The first that recognizes a file reads it, so the least particular stands last. */
    private static final List<FormatReader> READERS = List.of(
            new Ech0160Reader(),
            new XisadgReader(),
            new EadReader(),
            new MadsReader(),
            TableReader.XLSX,
            TableReader.CSV);

    private Formats() {}

    static FormatReader detect(Source source, Findings findings) {
        Glimpse glimpse = Glimpse.of(source);
        return READERS.stream()
                .filter(reader -> reader.recognizes(glimpse))
                .findFirst()
                .orElseThrow(() -> findings.fatal(
                        "unknown-format",
                        glimpse.place(),
                        "This is %s. The formats that can be read are %s."
                                .formatted(
                                        glimpse.describe(),
                                        READERS.stream().map(FormatReader::name).collect(Collectors.joining(", ")))));
    }
}
