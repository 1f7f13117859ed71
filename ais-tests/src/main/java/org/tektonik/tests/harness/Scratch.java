package org.tektonik.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/** The processes and files of one test run. When the JVM ends, the first are stopped and then the second deleted. */
final class Scratch {
    private static final Path ROOT = create();
    private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

    private Scratch() {}

    static Path root() {
        return ROOT;
    }

    static Process adopt(Process process) {
        RUNNING.add(process);
        return process;
    }

    static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path create() {
        Runtime.getRuntime().addShutdownHook(new Thread(Scratch::clear));
        try {
            return Files.createTempDirectory("tektonik tests ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void clear() {
        RUNNING.forEach(Process::destroy);
        for (Process process : RUNNING) {
            process.onExit()
                    .completeOnTimeout(process, 20, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        }
        FileUtils.deleteQuietly(ROOT.toFile());
    }
}
