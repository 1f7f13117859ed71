package org.tektonik.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.persistence.DatabaseAddress;
import org.tektonik.persistence.embedded.EmbeddedPostgres;

/** A data directory that this process has to itself, and its database, which is started here if it is the embedded one. */
public final class Installation implements AutoCloseable {
    /** The release of Tektonik that is running. */
    public static final String RELEASE = readRelease();

    /** Stands in the directory while a restore runs, so that half an archive is never served. */
    public static final String UNFINISHED_RESTORE = "restore.unfinished";

    private static final String RELEASE_FILE = "release";

    private final FileChannel lock;
    private final @Nullable EmbeddedPostgres embedded;
    private final DatabaseAddress database;

    private Installation(Settings settings, FileChannel lock) {
        this.lock = lock;
        Optional<DatabaseAddress> external = settings.externalDatabase();
        if (external.isPresent()) {
            embedded = null;
            database = external.get();
        } else {
            embedded = EmbeddedPostgres.start(settings.dataDirectory());
            database = embedded.address();
        }
    }

    /** Creates the directory if need be. Refuses one that is in use, and leaves one of a newer release untouched. */
    public static Installation open(Settings settings) throws IOException {
        Path directory = settings.dataDirectory().toAbsolutePath().normalize();
        Path releaseFile = directory.resolve(RELEASE_FILE);
        if (Files.exists(releaseFile)) {
            refuseNewer(Files.readString(releaseFile).strip(), directory);
        }
        if (Files.exists(directory.resolve(UNFINISHED_RESTORE))) {
            throw AisException.conflict("A restore into " + directory
                    + " has not finished. If it was cut off, empty the directory and restore again.");
        }
        create(directory);
        FileChannel lock =
                FileChannel.open(directory.resolve("server.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (lock.tryLock() == null) {
                throw AisException.conflict(
                        "Another server is using " + directory + ". Stop it, or choose another directory with --data.");
            }
            Installation installation = new Installation(settings, lock);
            Files.writeString(releaseFile, RELEASE + "\n");
            return installation;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** An older release could damage what it does not understand. */
    public static void refuseNewer(String release, Path written) {
        if (release.matches("\\d[\\w.]*(-\\w+)?") && Version.parse(release).compareTo(Version.parse(RELEASE)) > 0) {
            throw AisException.conflict(
                    "%s was written by Tektonik %s, and this is %s. Use that release or a newer one."
                            .formatted(written, release, RELEASE));
        }
    }

    public DatabaseAddress database() {
        return database;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (embedded != null) {
                embedded.close();
            }
        }
    }

    /** For its owner alone, since it holds protected records. */
    public static void create(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            Files.createDirectories(directory);
            if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    private static String readRelease() {
        try (InputStream text = Objects.requireNonNull(Installation.class.getResourceAsStream("release.txt"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
