package org.tektonik.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Settings;
import org.tektonik.contract.AisException;
import picocli.CommandLine.Option;

/** The option of commands that work on a data directory themselves. */
final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "The data directory; by default AIS_DATA, else ./data.")
    @Nullable
    Path directory;

    Settings settings(Map<String, String> environment) {
        Path chosen = directory != null ? directory : new ServerLocation(environment).dataDirectory();
        if (Files.exists(chosen) && !Files.isDirectory(chosen)) {
            throw AisException.invalid(chosen.toString(), "is a file, and cannot be the data directory.");
        }
        return Settings.load(chosen);
    }
}
