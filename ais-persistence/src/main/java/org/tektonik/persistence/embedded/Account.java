package org.tektonik.persistence.embedded;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The user that this JVM runs as. PostgreSQL refuses to run as root, so root hands it to the user nobody. */
record Account(int uid) {
    private static final int NOBODY = 65_534;

    static Account current() throws IOException {
        if (File.separatorChar != '/') {
            throw EmbeddedPostgres.failure("The embedded PostgreSQL needs Linux or macOS. Use an external database.");
        }
        Path probe = Files.createTempFile("tektonik", null);
        try {
            return new Account(owner(probe));
        } finally {
            Files.delete(probe);
        }
    }

    boolean isRoot() {
        return uid == 0;
    }

    boolean owns(Path file) throws IOException {
        return owner(file) == uid;
    }

    /** Makes a file or tree PostgreSQL's. The top comes last, so that an interrupted change is taken up again. */
    void handOver(Path top) throws IOException {
        if (isRoot() && owner(top) != NOBODY) {
            try (Stream<Path> tree = Files.walk(top)) {
                for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.setAttribute(file, "unix:uid", NOBODY, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }

    /**
     * The words that run one of PostgreSQL's programs on the cluster that is its working directory. Naming it through
     * /proc lets the user nobody work below folders that only root can enter.
     */
    List<String> command(String program, List<String> options) {
        List<String> words = new ArrayList<>();
        if (isRoot()) {
            String setpriv = onPath("setpriv")
                    .orElseThrow(
                            () -> EmbeddedPostgres.failure(
                                    "PostgreSQL does not run as root. Start as another user, or install setpriv (util-linux)."));
            words.addAll(List.of(setpriv, "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
        }
        words.addAll(List.of(program, "-D", isRoot() ? "/proc/self/cwd" : "."));
        words.addAll(options);
        return words;
    }

    static Optional<String> onPath(String program) {
        return Stream.of((System.getenv("PATH") + ":/usr/bin:/bin").split(":"))
                .map(folder -> Path.of(folder, program))
                .filter(file -> file.isAbsolute() && Files.isExecutable(file))
                .map(Path::toString)
                .findFirst();
    }

    private static int owner(Path file) throws IOException {
        return (int) Files.getAttribute(file, "unix:uid", LinkOption.NOFOLLOW_LINKS);
    }
}
