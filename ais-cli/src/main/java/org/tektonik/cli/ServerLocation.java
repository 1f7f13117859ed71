package org.tektonik.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.tektonik.client.AisClient;
import org.tektonik.client.Timeouts;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;

/** Finds the server and a token: in the environment, else in the data directory. */
public record ServerLocation(Map<String, String> environment) {
    public Path dataDirectory() {
        return Path.of(variable("AIS_DATA").orElse("data"));
    }

    AisClient connect() {
        Optional<String> local = read("server.url");
        String address = variable("AIS_URL")
                .or(() -> local)
                .orElseThrow(() -> AisException.of(
                        ProblemType.UNAVAILABLE,
                        "No server runs on %s. Start one with \"ais serve\", or set AIS_URL and AIS_TOKEN."
                                .formatted(dataDirectory().toAbsolutePath())));
        // The administrator's token goes to the server of its own data directory, and to no other.
        boolean own = local.equals(Optional.of(address.replaceFirst("/$", "")));
        Optional<String> token = variable("AIS_TOKEN").or(() -> own ? read("admin.token") : Optional.empty());
        try {
            return AisClient.connect(new URI(address), token.orElse(null), Timeouts.DEFAULT);
        } catch (URISyntaxException e) {
            throw AisException.invalid("AIS_URL", "must look like http://localhost:8080.")
                    .causedBy(e);
        }
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(String::strip);
    }

    private Optional<String> read(String name) {
        Path file = dataDirectory().resolve(name);
        try {
            return Optional.of(Files.readString(file).strip());
        } catch (IOException e) {
            if (e instanceof NoSuchFileException || variable("AIS_URL").isPresent()) {
                return Optional.empty();
            }
            throw new UncheckedIOException(e);
        }
    }
}
