package org.tektonik.tests.user;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.tektonik.tests.harness.Cli;
import org.tektonik.tests.harness.Http;

/** The Keycloak that the Maven profile {@code keycloak} unpacks, on loopback and with the realm file that is shipped. */
final class Keycloak {
    static final String HOME = "tektonik.keycloak";

    private static final String ADMIN_PASSWORD = UUID.randomUUID().toString();
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Path home = Path.of(System.getProperty(HOME));
    private final int port;
    private final Http http;
    private Process process;

    Keycloak() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        http = new Http("http://127.0.0.1:" + port, Map.of());
    }

    String realmUrl() {
        return http.base() + "/realms/tektonik";
    }

    /** The console's address is the one to which browsers may be sent back. */
    void start(String consoleUrl) throws IOException, InterruptedException {
        Files.copy(
                Cli.checkout().resolve("deploy/keycloak/tektonik-realm.json"),
                Files.createDirectories(home.resolve("data/import")).resolve("tektonik-realm.json"),
                StandardCopyOption.REPLACE_EXISTING);
        Path log = home.resolve("test.log");
        ProcessBuilder command = new ProcessBuilder(
                        "/bin/sh",
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--import-realm",
                        "--db=dev-mem",
                        "--http-host=127.0.0.1",
                        "--http-port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment()
                .putAll(Map.of(
                        "KC_BOOTSTRAP_ADMIN_USERNAME",
                        "admin",
                        "KC_BOOTSTRAP_ADMIN_PASSWORD",
                        ADMIN_PASSWORD,
                        "TEKTONIK_URL",
                        consoleUrl,
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-Xms256m -Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
        process = command.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!isReady()) {
            if (process.waitFor(250, TimeUnit.MILLISECONDS) || System.nanoTime() - deadline > 0) {
                throw new AssertionError("Keycloak did not start:\n" + Files.readString(log));
            }
        }
    }

    private boolean isReady() {
        try {
            return http.get("/realms/tektonik").status() == 200
                    && grant("master", adminLogin()).status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    Http.Answer grant(String realm, String form) {
        return http.with("Content-Type", "application/x-www-form-urlencoded")
                .post("/realms/" + realm + "/protocol/openid-connect/token", form);
    }

    /** Keycloak's admin API, below the path of all realms. */
    Http admin() {
        return new Http(http.base() + "/admin/realms", Map.of())
                .as(grant("master", adminLogin()).expect(200).at("/access_token"));
    }

    private static String adminLogin() {
        return "grant_type=password&client_id=admin-cli&username=admin&password=" + ADMIN_PASSWORD;
    }

    void stop() {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }
}
