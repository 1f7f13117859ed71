package org.tektonik.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.tektonik.bench.generator.DeliveryGenerator;
import org.tektonik.contract.api.IngestApi;
import org.tektonik.contract.imports.ImportOptions;
import org.tektonik.tests.harness.Server;

/** A delivery from file to commit, beside the time that only reading it takes. */
final class ImportScenario implements Scenario {
    private static final Duration TARGET_PER_UNIT = Duration.ofSeconds(15).dividedBy(100_000);
    private static final int FEW = 100;

    @Override
    public String name() {
        return "import";
    }

    @Override
    public void run(Bench bench) throws IOException {
        int units = bench.units();
        Path file = bench.delivery(units);
        Duration parsing = Bench.time(() -> bench.cli().run("validate", file).result());
        bench.report(new Figure(
                "%d units, %d files, %d MB, new server"
                        .formatted(units, DeliveryGenerator.files(units), Files.size(file) >> 20),
                Figure.seconds(bench.archive().time()),
                Figure.seconds(TARGET_PER_UNIT.multipliedBy(units)),
                "reading alone (ais validate) " + Figure.seconds(parsing)));

        // A server's first import also compiles its code, which would hide how the time grows.
        try (Server server = bench.newServer(Map.of())) {
            bench.importInto(server, units / 10, "W");
            Duration fewIntoSmall = few(bench, server);
            Duration tenth = bench.importInto(server, units / 10, "T").time();
            Duration whole = bench.importInto(server, units, "A").time();
            Duration fewIntoLarge = few(bench, server);
            bench.report(new Figure(
                    units + " units, warm server",
                    Figure.seconds(whole),
                    "10 times the baseline",
                    "%d units %s (%s)".formatted(units / 10, Figure.seconds(tenth), Figure.times(whole, tenth))));
            bench.report(new Figure(
                    "%d units into an archive of %d, median".formatted(FEW, units + 2 * (units / 10)),
                    Figure.millis(fewIntoLarge),
                    "about the baseline",
                    "into one of %d, %s".formatted(units / 10, Figure.millis(fewIntoSmall))));
        }
    }

    /** Through the client, since starting the command would take longer than so small an import. */
    private static Duration few(Bench bench, Server server) throws IOException {
        byte[] file = Files.readAllBytes(bench.delivery(FEW));
        IngestApi ingest = server.admin().ingest();
        ImportOptions options = ImportOptions.awaited().again(true).build();
        return Latency.of(7, () -> ingest.startImport(options, new ByteArrayInputStream(file)))
                .median();
    }
}
