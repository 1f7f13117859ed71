package org.tektonik.cli;

import java.io.IOException;
import java.util.List;
import org.tektonik.contract.export.UnitExporting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a unit and all below it in an exchange format.")
final class ExportCommand extends WritingCommand {
    @Parameters(paramLabel = "UNIT", description = "An id or a reference code.")
    private String unit;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            completionCandidates = Formats.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String format;

    @Option(names = "--public", description = "Writes only what is public. Needs the role access.")
    private boolean publicOnly;

    @Override
    protected int run() throws IOException {
        String word = format(format).word();
        Catalogue catalogue = publicOnly ? new Catalogue(ais().asPublic().access()) : Catalogue.of(ais());
        // Every API that reads units exports them too.
        Bundle bundle = new Bundle(((UnitExporting) catalogue.units())
                .exportBundle(catalogue.resolve(unit).id(), word));
        return write(isWholeOrNothing() ? bundle::unpack : bundle::unpackWhenWhole, List::of);
    }
}
