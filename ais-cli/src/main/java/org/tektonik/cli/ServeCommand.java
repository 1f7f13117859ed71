package org.tektonik.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Archive;
import org.tektonik.api.Installation;
import org.tektonik.api.Settings;
import org.tektonik.api.http.WebServer;
import org.tektonik.api.user.FirstAdmin;
import org.tektonik.contract.Ais;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(name = "serve", description = "Starts the server, and its embedded PostgreSQL unless another is set.")
final class ServeCommand extends Subcommand {
    @Mixin
    DataOption data;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port to listen on, by default 8080; 0 takes a free one.")
    @Nullable
    Integer port;

    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

    @Override
    protected int run() throws IOException {
        if (port != null && (port < 0 || port > 65_535)) {
            throw new ParameterException(spec.commandLine(), "--port must be between 0 and 65535.");
        }
        // Until Quarkus has read its configuration every level is on, and libraries remember that they were to trace.
        Logger.getLogger("").setLevel(Level.WARNING);
        Settings settings = data.settings(environment());
        WebServer server =
                WebServer.at(settings.get(Settings.HTTP_HOST), port != null ? port : settings.get(Settings.HTTP_PORT));
        Path urlFile = settings.dataDirectory().resolve("server.url");
        Clock clock = Clock.system(ZoneId.systemDefault());
        try (Installation installation = Installation.open(settings);
                Archive archive = Archive.open(settings, installation.database(), clock)) {
            Files.writeString(urlFile, server.url() + "\n");
            try {
                server.serve(archive, () -> ready(server.url(), settings.dataDirectory()));
            } finally {
                Files.deleteIfExists(urlFile);
            }
        } finally {
            closed.complete(true);
        }
        return ExitStatus.DONE;
    }

    private void ready(URI url, Path directory) {
        // After a signal, the JVM lives only as long as its hooks, and the database is still to be closed.
        Runtime.getRuntime().addShutdownHook(new Thread(closed::join, "await-close"));
        printResult(Map.of("url", url), "Ready at " + url);
        terminal().flush();
        String tokenFile =
                "'" + directory.resolve(FirstAdmin.TOKEN_FILE).toString().replace("'", "'\\''") + "'";
        terminal()
                .note("Try: curl -H \"Authorization: Bearer $(cat %s)\" %s%s/access/units/root"
                        .formatted(tokenFile, url, Ais.BASE_PATH));
    }
}
