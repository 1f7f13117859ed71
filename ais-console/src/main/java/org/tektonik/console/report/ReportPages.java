package org.tektonik.console.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.form.Control;
import org.tektonik.console.form.Field;
import org.tektonik.console.port.WebResponse;
import org.tektonik.console.web.Parameters;
import org.tektonik.console.web.Routes;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.Worded;
import org.tektonik.contract.report.ReportFormat;
import org.tektonik.contract.report.ReportName;
import org.tektonik.contract.report.ReportOptions;
import org.tektonik.contract.report.Reporting;

/** The named reports, each to download in every format. */
public final class ReportPages {
    record Offer(
            String word,
            String title,
            String summary,
            @Nullable Control option) {}

    record View(List<Offer> offers, List<ReportFormat> formats) {}

    private ReportPages() {}

    public static void addTo(Routes routes) {
        routes.menu("reports", Reporting.class);
        routes.get("/reports", ReportPages::list);
        routes.get("/reports/{word}", ReportPages::run);
    }

    private static WebResponse list(Visit visit) {
        List<Offer> offers = visit.api(Reporting.class).listReports().items().stream()
                .map(report -> new Offer(
                        report.name().word(),
                        visit.texts().of(report.name()),
                        visit.texts().find("summary." + report.name().name()).orElse(report.summary()),
                        option(report.name(), visit)))
                .toList();
        return visit.render(
                "reports", new View(offers, List.of(ReportFormat.XLSX, ReportFormat.CSV, ReportFormat.JSON)));
    }

    private static @Nullable Control option(ReportName report, Visit visit) {
        return switch (report) {
            case ACCESSIONS -> Control.of(Field.number("year"), "", visit);
            case EXPIRING_PERIODS ->
                Control.of(Field.number("days"), Integer.toString(ReportOptions.DEFAULT_DAYS), visit);
            default -> null;
        };
    }

    private static WebResponse run(Visit visit) {
        Parameters given = visit.query();
        ReportOptions options =
                new ReportOptions(given.word("format", ReportFormat.class), given.number("year"), given.number("days"));
        return WebResponse.attachment(
                visit.api(Reporting.class).runReport(Worded.parse(ReportName.class, "report", visit.word()), options));
    }
}
