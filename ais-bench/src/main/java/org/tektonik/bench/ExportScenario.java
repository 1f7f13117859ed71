package org.tektonik.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.tektonik.tests.harness.Cli;

/** {@code ais export} from its start to its end, beside the same units as plain JSON lines. */
final class ExportScenario implements Scenario {
    @Override
    public String name() {
        return "export";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Bench.Imported archive = bench.archive();
        Cli cli = bench.cli(archive.server());
        Path file = bench.scratch().resolve("exported");
        Duration lines = Bench.time(() -> archive.server()
                .admin()
                .report()
                .streamSubtree(archive.fonds(), null)
                .forEach(unit -> {}));
        for (String format : List.of("xisadg", "ead3")) {
            Duration time = Bench.time(() -> cli.run("export", archive.fonds(), "--format", format, "-o", file)
                    .result());
            bench.report(new Figure(
                    "%d units as %s, %d MB".formatted(bench.units(), format, Files.size(file) >> 20),
                    Figure.perSecond(bench.units(), time),
                    "20,000/s",
                    "as JSON lines " + Figure.perSecond(bench.units(), lines)));
        }
        Files.delete(file);
    }
}
