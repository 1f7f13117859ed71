package org.tektonik.packages.store;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import io.ocfl.api.OcflOption;
import io.ocfl.api.OcflRepository;
import io.ocfl.api.exception.OcflInputException;
import io.ocfl.api.model.ObjectVersionId;
import io.ocfl.api.model.VersionInfo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.aip.Aip;
import org.tektonik.contract.aip.AipEvent;
import org.tektonik.contract.aip.AipFile;

/**
 * Where one operation prepares packages. Before a package enters the store, its id is written down here, durably.
 * Whoever finds this folder later can thus remove exactly what the operation left, and has no cause to touch anything
 * else. One thread uses it at a time.
 */
public final class Staging {

    private static final int GUID_LENGTH = 36;

    private final PackageStore store;
    private final Path folder;
    private final Set<UUID> announced = new LinkedHashSet<>();
    private @Nullable OcflRepository repository;
    private long fileCount;

    Staging(PackageStore store, Path folder) {
        this.store = store;
        this.folder = folder;
    }

    /** A place for one file, which goes when the staging is cleared. */
    public Path newFile() throws IOException {
        if (fileCount == 0) {
            Files.createDirectories(folder);
        }
        return folder.resolve(Long.toString(fileCount++));
    }

    /** Writes down that these packages are about to enter the store. One that is there already is refused. */
    public void announce(Collection<UUID> aips) throws IOException {
        for (UUID aip : aips) {
            if (store.holds(aip)) {
                throw AisException.conflict("The store already holds package " + aip + ". Use an empty store.");
            }
        }
        Files.createDirectories(folder);
        store.create(folder);
        Files.write(announcement(), aips.stream().map(UUID::toString).toList(), CREATE, APPEND);
        Disk.sync(announcement());
        Disk.sync(folder);
        Disk.sync(folder.resolve(".."));
        announced.addAll(aips);
    }

    /** Moves the files into the store as one package, and gives them as they now lie. */
    public List<AipFile> install(Aip aip, List<StagedFile> files) {
        requireAnnounced(aip.id());
        if (repository == null) {
            repository = PackageStore.repository(store.storageRoot(), folder);
        }
        AipEvent cause = aip.latestEvent();
        VersionInfo version = new VersionInfo()
                .setCreated(aip.createdAt().atOffset(ZoneOffset.UTC))
                .setMessage(cause.type().word())
                .setUser(
                        cause.agent(),
                        "urn:tektonik:user:" + DiskNames.of(cause.agent()).replaceAll("[^\\w%.-]", "_"));
        try {
            // The checksums were taken while the files were written, so they are not read a second time.
            repository.updateObject(
                    ObjectVersionId.head(PackageStore.objectId(aip.id())),
                    version,
                    object -> files.forEach(staged -> object.unsafeAddPath(
                            staged.file().sha512(),
                            staged.location(),
                            staged.file().path(),
                            OcflOption.MOVE_SOURCE)));
        } catch (OcflInputException clash) {
            throw AisException.of(ProblemType.INVALID_INPUT, "The files cannot be stored: " + clash.getMessage())
                    .causedBy(clash);
        }
        Map<String, String> firstWithChecksum = new HashMap<>();
        List<AipFile> stored = new ArrayList<>();
        for (StagedFile staged : files) {
            AipFile file = staged.file();
            stored.add(file.toBuilder()
                    .sameAs(firstWithChecksum.putIfAbsent(file.sha512(), file.path()))
                    .build());
        }
        return stored;
    }

    /** Puts back one of the files that {@link PackageStore#copyOut} handed over. */
    public void copyIn(UUID aip, String path, InputStream in) throws IOException {
        requireAnnounced(aip);
        Path top = store.folderOf(aip);
        Path target = top.resolve(path).normalize();
        if (!target.startsWith(top) || target.equals(top)) {
            throw AisException.invalid(path, "lies outside its package.");
        }
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Files.copy(in, target);
    }

    /** Returns once every announced package is on disk for good. Only then may its transaction commit. */
    public void sync() throws IOException {
        Disk.syncAll(
                store.storageRoot(), announced.stream().map(store::folderOf).toList());
    }

    /** The packages that were announced, by whichever process. A last line that was cut off announced nothing. */
    public List<UUID> packages() throws IOException {
        if (!Files.exists(announcement())) {
            return List.of();
        }
        return Files.readAllLines(announcement(), StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.length() == GUID_LENGTH && line.indexOf(0) < 0)
                .map(UUID::fromString)
                .toList();
    }

    /** Removes the announced packages that were not committed, and then this folder. The operation must have ended. */
    public void clear(Predicate<UUID> committed) throws IOException {
        List<UUID> abandoned = packages().stream().filter(committed.negate()).toList();
        if (!abandoned.isEmpty()) {
            OcflRepository purging = PackageStore.repository(store.storageRoot(), folder);
            abandoned.forEach(aip -> purging.purgeObject(PackageStore.objectId(aip)));
        }
        Disk.delete(folder);
    }

    private void requireAnnounced(UUID aip) {
        if (!announced.contains(aip)) {
            throw new IllegalStateException("Package " + aip + " was not announced");
        }
    }

    private Path announcement() {
        return folder.resolve("packages");
    }
}
