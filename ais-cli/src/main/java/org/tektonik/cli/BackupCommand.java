package org.tektonik.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.tektonik.api.backup.BackupFolder;
import org.tektonik.api.backup.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Backs up everything while the server runs: records, history, users and stored packages.")
final class BackupCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder;

    @Override
    protected int run() throws IOException {
        Manifest manifest = new BackupFolder(folder).receive(ais().admin().streamBackup());
        printResult(
                Map.of(
                        "createdAt",
                        manifest.createdAt(),
                        "fileCount",
                        manifest.files().size()),
                "Backed up to %s; the checksums of its %d files hold."
                        .formatted(folder, manifest.files().size()));
        return ExitStatus.DONE;
    }
}
