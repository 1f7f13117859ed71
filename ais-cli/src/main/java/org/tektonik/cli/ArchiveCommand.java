package org.tektonik.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.tektonik.client.ContractJson;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Download;
import org.tektonik.contract.export.ArchiveManifest;
import org.tektonik.contract.export.PackageTravel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "archive",
        description = "Exports or imports the whole archive, without its users.",
        subcommands = {ArchiveCommand.Export.class, ArchiveCommand.Import.class})
final class ArchiveCommand {
    /** Both directions end by telling what the zip holds. */
    abstract static class Transfer extends Subcommand {
        @Parameters(paramLabel = "FILE", description = "The zip.")
        Path file;

        final int report(String verb, ArchiveManifest manifest) {
            String packages = manifest.packages() == PackageTravel.INCLUDED
                    ? "with their packages"
                    : "with their packages held elsewhere";
            printResult(
                    manifest,
                    "%s %d units, %d accessions, %d authority records and %d containers, %s."
                            .formatted(
                                    verb,
                                    manifest.rowsOf("unit"),
                                    manifest.rowsOf("accession"),
                                    manifest.rowsOf("authority_record"),
                                    manifest.rowsOf("container"),
                                    packages));
            return ExitStatus.DONE;
        }
    }

    @Command(name = "export", description = "Writes every object and link, and the stored packages, into one zip.")
    static final class Export extends Transfer {
        @Option(
                names = "--packages-elsewhere",
                description = "Leaves out the packages' files. An import marks them as held elsewhere.")
        private boolean elsewhere;

        @Override
        protected int run() throws IOException {
            Download archive =
                    ais().exchange().exportArchive(elsewhere ? PackageTravel.ELSEWHERE : PackageTravel.INCLUDED);
            OutputFile.write(archive.body(), file);
            if (!Files.isRegularFile(file)) {
                return ExitStatus.DONE;
            }
            try (ZipFile zip = new ZipFile(file.toFile());
                    InputStream manifest = zip.getInputStream(zip.getEntry(ArchiveManifest.FILE))) {
                return report("Exported", ContractJson.read(manifest.readAllBytes(), ArchiveManifest.class));
            }
        }
    }

    @Command(name = "import", description = "Restores such a zip into an empty archive, whole or not at all.")
    static final class Import extends Transfer {
        @Override
        protected int run() throws IOException {
            if (Files.isDirectory(file) || !Files.isReadable(file)) {
                throw AisException.notFound("readable file", file);
            }
            try (InputStream zip = Files.newInputStream(file)) {
                return report("Imported", ais().exchange().importArchive(zip));
            }
        }
    }
}
