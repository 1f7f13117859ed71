package org.tektonik.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.tektonik.export.ExportFormat;
import org.tektonik.export.Subtree;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Naming;
import org.tektonik.imports.Reading;
import org.tektonik.imports.source.Source;
import org.tektonik.imports.xml.XmlCursor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Reads a delivery or finding aid and writes it in another format, with no server.")
final class ConvertCommand extends WritingCommand {
    @Parameters(paramLabel = "PATH", description = "A file, or a SIP as a folder or zip. The format is detected.")
    private Path path;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            completionCandidates = Formats.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String format;

    @Mixin
    private NamingOptions naming;

    @Override
    protected int run() throws IOException {
        ExportFormat target = format(format);
        try (Source source = Source.open(path)) {
            Reading reading = new Reading(source, naming(source, target), new Findings());
            return write(out -> target.write(Subtree.of(reading.units()), out), reading.findings()::all);
        }
    }

    /** An XML file has one top unit. A title makes the reader of a table put one above several. */
    private Naming naming(Source source, ExportFormat target) {
        Naming given = naming.naming();
        boolean fromXml = source.document().filter(XmlCursor::looksLikeXml).isPresent();
        if (given.namesTheTop() || fromXml || !target.extension().equals("xml")) {
            return given;
        }
        AtomicLong tops = new AtomicLong();
        Reading.of(source).into(unit -> tops.addAndGet(unit.depth() == 0 ? 1 : 0));
        return tops.get() > 1 ? new Naming(null, source.name(), given.numbering()) : given;
    }
}
