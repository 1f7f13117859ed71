package org.tektonik.outlets.xquery;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.s9api.Processor;
import org.tektonik.contract.AisException;
import org.xmlresolver.XMLResolverConfiguration;

/**
 * A second JVM that runs the {@link Evaluator}, with a small heap and no environment. Saxon cannot be interrupted and a
 * thread's memory cannot be capped, so only a process can really be stopped.
 */
final class Sandbox {
    static final int HEAP_MB = 128;

    private final Process process;
    private final DataOutputStream requests;
    private final DataInputStream answers;

    private Sandbox(Process process) {
        this.process = process;
        this.requests = new DataOutputStream(process.getOutputStream());
        this.answers = new DataInputStream(process.getInputStream());
    }

    /** Returns once the process is ready, so that its start does not count against a query's time. */
    static Sandbox start() throws IOException {
        String classPath = Stream.of(Evaluator.class, Processor.class, XMLResolverConfiguration.class)
                .map(Sandbox::origin)
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + HEAP_MB + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Evaluator.class.getName());
        java.environment().keySet().retainAll(Set.of("LANG", "LC_ALL", "SystemRoot"));
        Sandbox sandbox =
                new Sandbox(java.redirectError(ProcessBuilder.Redirect.DISCARD).start());
        sandbox.answer();
        return sandbox;
    }

    /** Fails with an IOException if the process has ended, and with a refusal if the query is at fault. */
    BitSet ask(int command, List<String> texts) throws IOException {
        requests.write(command);
        requests.writeInt(texts.size());
        for (String text : texts) {
            Evaluator.write(requests, text.getBytes(StandardCharsets.UTF_8));
        }
        requests.flush();
        return answer();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    private BitSet answer() throws IOException {
        int outcome = answers.readUnsignedByte();
        if (outcome != Evaluator.DONE && outcome != Evaluator.REFUSED) {
            throw new IOException("The process has written its last words instead of an answer.");
        }
        byte[] body = Evaluator.read(answers);
        if (outcome == Evaluator.REFUSED) {
            throw AisException.invalid("xquery", new String(body, StandardCharsets.UTF_8));
        }
        return BitSet.valueOf(body);
    }

    private static String origin(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
