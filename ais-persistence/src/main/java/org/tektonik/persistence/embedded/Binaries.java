package org.tektonik.persistence.embedded;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.file.PathUtils;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the class path once for each user of the machine. */
record Binaries(Path home) {
    /** As in this module's pom. */
    static final String VERSION = "18.7.0";

    private static final Set<PosixFilePermission> READABLE = PosixFilePermissions.fromString("rwxr-xr-x");

    static Binaries unpacked(Account account) throws IOException {
        Path cache = cache(account);
        Path home = cache.resolve("postgres-" + VERSION + "-" + platform());
        if (!Files.isDirectory(home)) {
            Path staging = Files.createTempDirectory(cache, "unpacking");
            try {
                unpack(staging);
                Files.move(staging, home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                PathUtils.deleteDirectory(staging);
                if (!Files.isDirectory(home)) { // Otherwise another process was quicker.
                    throw e;
                }
            }
        }
        return new Binaries(home);
    }

    static String majorVersion() {
        return VERSION.substring(0, VERSION.indexOf('.'));
    }

    String program(String name) {
        return home.resolve("bin").resolve(name).toString();
    }

    /** Root's home is no place for them, since PostgreSQL then runs as a user who cannot enter it. */
    private static Path cache(Account account) {
        String userCache = System.getenv().getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache");
        List<Path> places = List.of(
                Path.of(account.isRoot() ? "/var/cache" : userCache, "tektonik"),
                Path.of(System.getProperty("java.io.tmpdir"), "tektonik-" + account.uid()));
        return places.stream()
                .filter(place -> place.isAbsolute() && isOursAlone(place, account))
                .findFirst()
                .orElseThrow(() -> EmbeddedPostgres.failure(
                        "PostgreSQL cannot be unpacked: none of %s is a folder that only this user can write to.",
                        places));
    }

    /** Programs are run from here, so nobody else may be able to put any here. */
    private static boolean isOursAlone(Path place, Account account) {
        try {
            if (!Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
                createReadable(place);
            }
            PosixFileAttributes found =
                    Files.readAttributes(place, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return found.isDirectory() && account.owns(place) && READABLE.containsAll(found.permissions());
        } catch (IOException unusable) {
            return false;
        }
    }

    private static void unpack(Path home) throws IOException {
        InputStream packed = Binaries.class.getResourceAsStream("/postgres-" + platform() + ".txz");
        if (packed == null) {
            throw EmbeddedPostgres.failure(
                    "This build holds no PostgreSQL for %s. Build on this machine, or use an external database.",
                    platform());
        }
        Files.setPosixFilePermissions(home, READABLE);
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(packed)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = home.resolve(entry.getName()).normalize();
                if (!file.startsWith(home)) {
                    throw new FileSystemException(entry.getName(), null, "lies outside the archive's folder");
                }
                Path folder = entry.isDirectory() ? file : Objects.requireNonNull(file.getParent());
                createReadable(folder);
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    Files.setPosixFilePermissions(file, READABLE);
                }
            }
        }
    }

    /** Whatever the umask says. */
    private static void createReadable(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            createReadable(Objects.requireNonNull(folder.getParent()));
            Files.setPosixFilePermissions(Files.createDirectories(folder), READABLE);
        }
    }

    private static String platform() {
        String system = System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux";
        return system + (System.getProperty("os.arch").equals("aarch64") ? "-arm_64" : "-x86_64");
    }
}
