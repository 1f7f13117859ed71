package org.tektonik.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.export.Loss;
import org.tektonik.export.ead.EadVersion;
import org.tektonik.export.ead.EadWriter;
import org.tektonik.export.rico.RicoWriter;
import org.tektonik.export.sheet.SheetWriter;
import org.tektonik.export.xisadg.XisadgVersion;
import org.tektonik.export.xisadg.XisadgWriter;

/** A format that a subtree can be written in. The word is its name on the command line and over HTTP. */
public record ExportFormat(String word, String extension, String mediaType, FormatWriter writer) {
    private static final String XML = "application/xml";

    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final List<ExportFormat> ALL = List.of(
            new ExportFormat("xisadg", "xml", XML, new XisadgWriter(XisadgVersion.V3_0)),
            new ExportFormat("xisadg-2.1", "xml", XML, new XisadgWriter(XisadgVersion.V2_1)),
            new ExportFormat("xisadg-2.0", "xml", XML, new XisadgWriter(XisadgVersion.V2_0)),
            new ExportFormat("xisadg-1.6", "xml", XML, new XisadgWriter(XisadgVersion.V1_6)),
            new ExportFormat("ead2002", "xml", XML, new EadWriter(EadVersion.EAD_2002, Clock.systemUTC())),
            new ExportFormat("ead3", "xml", XML, new EadWriter(EadVersion.EAD_3, Clock.systemUTC())),
            new ExportFormat("rico", "ttl", "text/turtle", new RicoWriter()),
            new ExportFormat("csv", "csv", "text/csv; charset=utf-8", SheetWriter.CSV),
            new ExportFormat("xlsx", "xlsx", XLSX, SheetWriter.XLSX));

    public static List<ExportFormat> all() {
        return ALL;
    }

    public static ExportFormat named(@Nullable String word) {
        return ALL.stream()
                .filter(format -> format.word.equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> AisException.invalid(
                        "format",
                        "must be one of " + ALL.stream().map(ExportFormat::word).toList() + "."));
    }

    /** Writes the subtree, leaves the stream open, and tells what the format could not carry. */
    public List<Loss> write(Subtree subtree, OutputStream out) throws IOException {
        Losses losses = new Losses();
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        try {
            writer.write(subtree, buffered, losses);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        buffered.flush();
        return losses.list();
    }
}
