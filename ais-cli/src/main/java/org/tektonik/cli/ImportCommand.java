package org.tektonik.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Finding;
import org.tektonik.contract.imports.ImportJob;
import org.tektonik.contract.imports.ImportOptions;
import org.tektonik.contract.imports.ImportOptionsBuilder;
import org.tektonik.imports.Naming;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Imports a delivery, a finding aid or a table, whole or not at all.")
final class ImportCommand extends Subcommand {
    /** A small import ends at once. A large one should not lose its processor to questions about it. */
    private static final long FIRST_PAUSE_MILLIS = 25;

    private static final long LONGEST_PAUSE_MILLIS = 400;
    private static final Duration PROGRESS = Duration.ofSeconds(2);

    /** What {@code --json} prints. */
    record Result(
            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            UUID unit,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            UUID accession,

            long unitCount,
            @JsonInclude(JsonInclude.Include.ALWAYS) List<Finding> warnings) {}

    @Parameters(paramLabel = "PATH", description = "A file, or a SIP as a folder or zip. The format is detected.")
    private Path path;

    @Option(names = "--under", paramLabel = "UNIT", description = "The parent of the top unit. Default: the root.")
    private @Nullable String under;

    @Option(
            names = "--accession",
            paramLabel = "NUMBER",
            description = "The accession to join. Default: the delivery's own.")
    private @Nullable String accession;

    @Mixin
    private NamingOptions namingOptions;

    @Option(names = "--dry-run", description = "Does everything, shows the outcome, and keeps nothing.")
    private boolean dryRun;

    @Option(names = "--again", description = "Imports a file even though it was imported before.")
    private boolean again;

    @Option(names = "--update", description = "Takes over the edited cells of an exported table, matched by id.")
    private boolean update;

    @Override
    protected int run() throws IOException {
        Naming naming = namingOptions.naming();
        ImportJob job;
        try (InputStream file = Files.isDirectory(path) ? FolderZip.of(path) : Files.newInputStream(path)) {
            ImportOptions options = ImportOptionsBuilder.builder()
                    .fileName(String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                    .under(
                            under == null
                                    ? null
                                    : new Catalogue(ais().ingest())
                                            .resolve(under)
                                            .id())
                    .accession(accession)
                    .referenceCode(naming.referenceCode())
                    .title(naming.title())
                    .numbering(naming.numbering())
                    .dryRun(dryRun)
                    .again(again)
                    .update(update)
                    .build();
            job = follow(ais().ingest().startImport(options, file)).orThrow();
        }
        job.findings().forEach(finding -> terminal().note(finding.describe()));
        if (!json) {
            job.preview().forEach(unit -> terminal().print(line(unit)));
        }
        printResult(new Result(job.unit(), job.accession(), job.unitCount(), job.findings()), summary(job));
        return ExitStatus.DONE;
    }

    private ImportJob follow(ImportJob started) {
        ImportJob job = started;
        long shown = System.nanoTime();
        long pause = FIRST_PAUSE_MILLIS;
        while (job.state() == ImportJob.State.RUNNING) {
            LockSupport.parkNanos(Duration.ofMillis(pause).toNanos());
            pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
            if (System.nanoTime() - shown > PROGRESS.toNanos()) {
                shown = System.nanoTime();
                terminal()
                        .note(
                                job.unitCount() == 0
                                        ? "Reading " + job.fileName() + " ..."
                                        : job.unitCount() + " units written ...");
            }
            job = ais().ingest().readImport(job.id());
        }
        return job;
    }

    private static String line(ImportJob.PreviewUnit unit) {
        String code = unit.referenceCode() == null ? "" : unit.referenceCode() + "  ";
        return "  ".repeat(unit.depth()) + code + unit.title() + "  ["
                + unit.descriptionLevel().word() + "]";
    }

    private String summary(ImportJob job) {
        long count = job.unitCount() + job.authorityRecordCount();
        String units =
                count + (job.authorityRecordCount() > 0 ? " authority record" : " unit") + (count == 1 ? "" : "s");
        String into = job.accessionNumber() == null ? "" : " into the accession " + job.accessionNumber();
        if (dryRun) {
            return "Dry run: %s would be %s%s. Nothing was changed."
                    .formatted(units, update ? "changed" : "imported", into);
        }
        if (update) {
            return "Changed " + units + ".";
        }
        return "Imported %s (%s)%s.%s"
                .formatted(units, job.format(), into, job.unit() == null ? "" : " The top unit is " + job.unit() + ".");
    }
}
