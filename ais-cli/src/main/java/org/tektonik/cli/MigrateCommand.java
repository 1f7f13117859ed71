package org.tektonik.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Paging;
import org.tektonik.contract.aip.Aip;
import org.tektonik.contract.aip.Conversion;
import org.tektonik.contract.api.ErhaltungApi;
import org.tektonik.imports.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "migrate",
        description = "Stores converted files in a successor of a unit's package, beside the originals.")
final class MigrateCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "UNIT", description = "The id or reference code of any unit in the package.")
    private String unit;

    @Parameters(
            index = "1",
            paramLabel = "PATH",
            description =
                    "A converted file, or a folder or zip of them. Each is named like the file it replaces, but for the extension.")
    private Path path;

    @Option(
            names = "--tool",
            paramLabel = "TEXT",
            required = true,
            description = "The program that converted them, with its version.")
    private String tool;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why they were converted.")
    private @Nullable String reason;

    @Override
    protected int run() throws IOException {
        ErhaltungApi api = ais().erhaltung();
        List<Aip> packages = api.findPackages(new Catalogue(api).resolve(unit).id(), Paging.FIRST)
                .items();
        if (packages.size() != 1) {
            throw AisException.conflict(
                    packages.isEmpty()
                            ? unit + " lies in no stored package."
                            : unit + " has files in several packages. Name a unit that lies in just one.");
        }
        Aip old = packages.get(0);
        try (Source source = Source.open(path);
                InputStream zip = FolderZip.of(source)) {
            Aip successor = api.migratePackage(old.id(), new Conversion(tool, reason), zip);
            Optional.ofNullable(successor.latestEvent().note())
                    .ifPresent(warnings -> warnings.lines().forEach(terminal()::note));
            printResult(
                    successor,
                    "Package %s succeeds %s, and holds %d files."
                            .formatted(successor.id(), old.id(), successor.fileCount()));
        }
        return ExitStatus.DONE;
    }
}
