package org.tektonik.examples;

import java.net.URI;
import java.util.Objects;
import org.tektonik.client.AisClient;

/** What the examples take from their surroundings. */
final class Environment {

    private Environment() {}

    static AisClient connect() {
        String token = Objects.requireNonNull(System.getenv("AIS_TOKEN"), "Set AIS_TOKEN; see ais users add.");
        return AisClient.connect(URI.create(System.getenv().getOrDefault("AIS_URL", "http://127.0.0.1:8080")), token);
    }

    static void expect(String[] arguments, int count, String usage) {
        if (arguments.length < count) {
            System.err.println("Arguments: " + usage);
            System.exit(2);
        }
    }
}
