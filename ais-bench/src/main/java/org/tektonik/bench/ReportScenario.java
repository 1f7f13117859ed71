package org.tektonik.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Patch;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;

/** {@code ais report} over every unit, alone and while a writer adds and changes units. */
final class ReportScenario implements Scenario {

    private static final String TARGET = "30,000/s";

    /** Fewer than a sheet holds, with room for what the writer adds. */
    private static final int XLSX_UNITS = 1_020_000;

    @Override
    public String name() {
        return "report";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Ais ais = bench.archive().server().admin();
        long units = 1 + ais.report().readRootUnit().effective().descendantCount();
        UUID fonds = ais.ingest()
                .createUnit(NewUnit.under(
                        Unit.ROOT,
                        Description.of(DescriptionLevel.FONDS, "Writes").build()))
                .id();

        Duration alone = report(bench, "units", "csv");
        try (Stream<String> lines = Files.lines(output(bench))) {
            if (lines.count() != units + 2) {
                throw new IllegalStateException("The report lacks a header or a line for each unit.");
            }
        }

        for (String format : units < XLSX_UNITS ? List.of("csv", "json", "xlsx") : List.of("csv", "json")) {
            Writer writer = new Writer(ais, fonds);
            Duration time = report(bench, "units", format);
            long writes = writer.stop();
            bench.report(new Figure(
                    "%d units as %s, beside %d writes".formatted(units, format, writes),
                    Figure.perSecond(units, time),
                    TARGET,
                    "csv with no writer " + Figure.perSecond(units, alone)));
        }
        for (String name : List.of("holdings", "description-gaps")) {
            bench.report(new Figure(
                    name, Figure.seconds(report(bench, name, "csv")), "none", "units " + Figure.seconds(alone)));
        }
    }

    /** From the command's start to its end. */
    private static Duration report(Bench bench, String name, String format) throws IOException {
        var cli = bench.cli(bench.archive().server());
        return Bench.time(() ->
                cli.run("report", name, "--format", format, "-o", output(bench)).result());
    }

    private static Path output(Bench bench) {
        return bench.scratch().resolve("report");
    }

    /** Creates a unit and retitles it, again and again without a pause. */
    private static final class Writer {
        private final AtomicBoolean stopped = new AtomicBoolean();
        private final AtomicLong writes = new AtomicLong();
        private final CompletableFuture<Void> running;

        Writer(Ais ais, UUID fonds) {
            NewUnit file = NewUnit.under(
                    fonds, Description.of(DescriptionLevel.FILE, "New").build());
            running = CompletableFuture.runAsync(() -> {
                while (!stopped.get()) {
                    ais.ingest().updateUnit(ais.ingest().createUnit(file).id(), null, Patch.of("title", "Changed"));
                    writes.addAndGet(2);
                }
            });
        }

        /** Gives the number of writes, and fails if one was refused. */
        long stop() {
            stopped.set(true);
            running.join();
            return writes.get();
        }
    }
}
