package org.tektonik.tests.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The {@code ais} command, run through its launcher. Settings of the machine that runs the tests do not reach it. */
public record Cli(Map<String, String> environment) {
    /** Knows no server. */
    public static final Cli OFFLINE = new Cli(Map.of());

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** How a command ended, and what it printed. */
    public record Outcome(int status, String out, String err) {
        /** Standard output of a command that must have succeeded. */
        public String result() {
            if (status != 0) {
                throw new AssertionError("The command ended with " + status + ":\n" + err + out);
            }
            return out;
        }

        public JsonNode json() {
            return Http.parse(result());
        }
    }

    /** The same command with one more environment variable. */
    public Cli with(String variable, Object value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value.toString());
        return new Cli(Map.copyOf(more));
    }

    /** Runs a command to its end. Paths and numbers may be given as they are. */
    public Outcome run(Object... arguments) {
        try {
            Path out = Files.createTempFile(Scratch.root(), "out", null);
            Path err = Files.createTempFile(Scratch.root(), "err", null);
            Process process = command(arguments)
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                process.destroyForcibly();
                throw new AssertionError("ais " + List.of(arguments) + " did not end:\n" + Scratch.read(err));
            }
            return new Outcome(process.exitValue(), Scratch.read(out), Scratch.read(err));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The command, not yet started, for tests that must watch or kill it. */
    public ProcessBuilder command(Object... arguments) {
        Path module = checkout().resolve("ais-cli");
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("/bin/sh", module.resolve("src/dist/bin/ais")), Stream.of(arguments))
                        .map(Object::toString)
                        .toList());
        Map<String, String> variables = builder.environment();
        variables.keySet().removeIf(name -> name.startsWith("AIS_"));
        variables.put(
                "AIS_JAR", module.resolve("target/quarkus-app/quarkus-run.jar").toString());
        variables.put("AIS_DATA", Scratch.root().resolve("no data").toString());
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("JAVA_OPTS", "-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        variables.putAll(environment);
        return builder;
    }

    /** The top of the project, found from the working directory, which Maven and IDEs set to a module. */
    public static Path checkout() {
        for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("ais-cli"))) {
                return folder;
            }
        }
        throw new IllegalStateException("The working directory is not inside a checkout of Tektonik.");
    }
}
