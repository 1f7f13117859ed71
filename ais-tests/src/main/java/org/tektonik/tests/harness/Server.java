package org.tektonik.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.client.AisClient;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Ids;
import org.tektonik.contract.api.AdminApi;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.user.NewToken;
import org.tektonik.contract.user.User;
import org.tektonik.contract.user.UserDetails;

/**
 * A running {@code ais serve} on a free port. A start takes seconds, so use {@link #shared} unless the test needs an
 * empty archive, other settings or a crash.
 */
public final class Server implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("Ready at (\\S+)\n");
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static @Nullable Server shared;

    private final Path data;
    private final Path log;
    private final Process process;
    private final String url;
    private final Map<Set<Role>, String> tokens = new ConcurrentHashMap<>();

    private Server(Cli cli, Path data, String... options) throws IOException, InterruptedException {
        this.data = data;
        log = Files.createTempFile(Scratch.root(), "server", ".log");
        List<String> arguments = new ArrayList<>(List.of("serve", "--data", data.toString()));
        arguments.addAll(List.of(options));
        if (!arguments.contains("--port")) {
            arguments.addAll(List.of("--port", "0"));
        }
        process = Scratch.adopt(cli.command(arguments.toArray())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start());
        url = awaitReady(process, log);
    }

    /** One server for all tests of the run. Others write to it too, so make your own fonds, and do not close it. */
    public static synchronized Server shared() {
        if (shared == null) {
            shared = start(newDataDirectory());
        }
        return shared;
    }

    /** Options are those of {@code serve}, such as {@code --demo}. The same directory again is a restart. */
    public static Server start(Path data, String... options) {
        return start(data, Map.of(), options);
    }

    /** Settings are environment variables, such as {@code AIS_DATABASE_URL}. */
    public static Server start(Path data, Map<String, String> settings, String... options) {
        try {
            return new Server(new Cli(settings), data, options);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A path that does not exist yet, and is deleted when the tests end. */
    public static Path newDataDirectory() {
        return Scratch.root().resolve("data " + Ids.next());
    }

    /** Without a slash at the end. */
    public String url() {
        return url;
    }

    public Path data() {
        return data;
    }

    public String adminToken() {
        return Scratch.read(data.resolve("admin.token")).strip();
    }

    /** The token of a user with just these roles; the same user for the same roles. */
    public String token(Role... roles) {
        return tokens.computeIfAbsent(Set.of(roles), held -> newUser(roles));
    }

    /** The token of a user whom nobody else uses. */
    public String newUser(Role... roles) {
        AdminApi admin = admin().admin();
        User user = admin.createSystemUser(UserDetails.of("user-" + Ids.next(), roles));
        return admin.issueToken(user.id(), new NewToken(null, null)).secret();
    }

    public AisClient admin() {
        return AisClient.connect(URI.create(url), adminToken());
    }

    public AisClient as(Role... roles) {
        return AisClient.connect(URI.create(url), token(roles));
    }

    /** Calls below {@code /api/v1}, as the administrator. */
    public Http api() {
        return new Http(url + Ais.BASE_PATH, Map.of()).as(adminToken());
    }

    /** Calls from the top of the site, with no token. */
    public Http http() {
        return new Http(url, Map.of());
    }

    /** The command line, which finds this server through its data directory. */
    public Cli cli() {
        return Cli.OFFLINE.with("AIS_DATA", data);
    }

    /** All that the server has printed so far. */
    public String log() {
        return Scratch.read(log);
    }

    public boolean isReady() {
        try {
            return http().get("/q/health/ready").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    /** The first process of the embedded PostgreSQL, which is looked for only among those that this server started. */
    public ProcessHandle database() {
        String pid = postmaster().stream().findFirst().orElse("");
        return process.descendants()
                .filter(started -> pid.equals(Long.toString(started.pid())))
                .findAny()
                .orElseThrow();
    }

    /** A connection to the embedded PostgreSQL that passes the server by. */
    public Connection connectToDatabase() throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + postmaster().get(3) + "/postgres",
                "tektonik",
                Scratch.read(data.resolve("postgres.password")).strip());
    }

    /** PostgreSQL notes its process id in the first line, and its port in the fourth. */
    private List<String> postmaster() {
        return Scratch.read(data.resolve("postgres/postmaster.pid")).lines().toList();
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** As {@code kill} does, and waits for the end. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    private static String awaitReady(Process process, Path log) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!process.waitFor(50, TimeUnit.MILLISECONDS) && System.nanoTime() - deadline < 0) {
            Matcher ready = READY.matcher(Scratch.read(log));
            if (ready.find()) {
                return ready.group(1);
            }
        }
        process.destroyForcibly();
        throw new AssertionError("The server did not start:\n" + Scratch.read(log));
    }
}
