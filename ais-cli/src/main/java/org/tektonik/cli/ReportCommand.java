package org.tektonik.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.report.ReportFormat;
import org.tektonik.contract.report.ReportName;
import org.tektonik.contract.report.ReportOptions;
import org.tektonik.contract.report.Reporting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Runs a report. Without a name, lists the reports.")
final class ReportCommand extends Subcommand {

    @Parameters(paramLabel = "NAME", arity = "0..1", description = "The report, such as holdings.")
    private @Nullable ReportName name;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, xlsx or json. Default: as the file's name ends, else csv.")
    private @Nullable ReportFormat format;

    @Option(names = "--year", paramLabel = "YEAR", description = "For accessions. Default: this year.")
    private @Nullable Integer year;

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "For expiring-periods: how far to look ahead. Default: " + ReportOptions.DEFAULT_DAYS + ".")
    private @Nullable Integer days;

    @Mixin
    private OutputFile output;

    @Override
    protected int run() throws IOException {
        if (name == null) {
            list();
            return ExitStatus.DONE;
        }
        Optional<Path> file = output.file();
        ReportOptions options = new ReportOptions(format(file), year, days);
        output.write(ais().report().runReport(name, options).body(), terminal());
        if (json && file.isPresent()) {
            terminal().printJson(Map.of("file", file.get().toString()));
        }
        return ExitStatus.DONE;
    }

    private ReportFormat format(Optional<Path> file) {
        if (json && file.isEmpty()) {
            if (format != null && format != ReportFormat.JSON) {
                throw new ParameterException(
                        spec.commandLine(),
                        "--json and --format " + format.word() + " both want standard output. Add -o FILE.");
            }
            return ReportFormat.JSON;
        }
        if (format != null) {
            return format;
        }
        String fileName = file.map(Path::toString).orElse("").toLowerCase(Locale.ROOT);
        return Stream.of(ReportFormat.values())
                .filter(each -> fileName.endsWith("." + each.word()))
                .findAny()
                .orElse(ReportFormat.CSV);
    }

    private void list() {
        Page<Reporting.Offer> offers = ais().report().listReports();
        if (json) {
            terminal().printJson(offers);
        } else {
            offers.items()
                    .forEach(offer ->
                            terminal().print("%-22s %s".formatted(offer.name().word(), offer.summary())));
        }
    }
}
