package org.tektonik.examples;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tektonik.contract.api.ReportApi;
import org.tektonik.contract.report.ReportFormat;
import org.tektonik.contract.report.ReportName;
import org.tektonik.contract.report.ReportOptions;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.Unit;

/** Saves three reports that all show the same moment, while others go on working. Needs the role report. */
public final class NightlyReport {

    private NightlyReport() {}

    public static void main(String[] arguments) throws IOException {
        Environment.expect(arguments, 1, "FOLDER");
        Path folder = Files.createDirectories(Path.of(arguments[0]));

        // The transaction writes nothing. It only holds the snapshot.
        try (OpenTransaction snapshot = Environment.connect().begin()) {
            ReportApi report = snapshot.ais().report();
            for (ReportName name : List.of(ReportName.HOLDINGS, ReportName.OPEN_LOANS, ReportName.STACK_OCCUPANCY)) {
                Path file = folder.resolve(name.word() + ".csv");
                try (OutputStream out = Files.newOutputStream(file)) {
                    report.runReport(name, ReportOptions.as(ReportFormat.CSV))
                            .body()
                            .writeTo(out);
                }
                System.out.println(file);
            }

            Map<PublicationStatus, Long> units = new EnumMap<>(PublicationStatus.class);
            report.streamSubtree(Unit.ROOT, null).forEach(unit -> units.merge(unit.publicationStatus(), 1L, Long::sum));
            units.forEach((status, count) -> System.out.println(count + " units " + status.word()));
        }
    }
}
