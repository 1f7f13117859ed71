package org.tektonik.outlets.sandbox;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Set;

/** A JVM with a small heap and none of the server's environment. It holds no connection, and knows only what it is told. */
final class Sandbox {
    static final int HEAP_MB = 192;

    private final Process process;
    private final DataOutputStream out;
    private final DataInputStream in;

    private Sandbox(Process process) {
        this.process = process;
        this.out = new DataOutputStream(process.getOutputStream());
        this.in = new DataInputStream(process.getInputStream());
    }

    /** Returns once the program is ready, so that its start does not count against a query's time. */
    static Sandbox start(Class<?> program) throws IOException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + HEAP_MB + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
                "-cp",
                classPath(program),
                program.getName());
        java.environment().keySet().retainAll(Set.of("LANG", "LC_ALL", "SystemRoot"));
        Sandbox sandbox =
                new Sandbox(java.redirectError(ProcessBuilder.Redirect.DISCARD).start());
        Message.readFrom(sandbox.in);
        return sandbox;
    }

    /** Fails once the process has ended. */
    Message ask(Message message) throws IOException {
        message.writeTo(out);
        return Message.readFrom(in);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    void kill() {
        process.toHandle().destroyForcibly();
    }

    void awaitEnd() {
        process.onExit().join();
    }

    /** The packaged application loads its libraries itself, from the folder in which the program's jar lies. */
    private static String classPath(Class<?> program) {
        if (program.getClassLoader().equals(ClassLoader.getSystemClassLoader())) {
            return System.getProperty("java.class.path");
        }
        try {
            return Path.of(program.getProtectionDomain()
                                    .getCodeSource()
                                    .getLocation()
                                    .toURI())
                            .getParent() + File.separator + "*";
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
