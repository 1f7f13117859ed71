package org.tektonik.packages.store;

import io.ocfl.api.OcflRepository;
import io.ocfl.api.exception.OcflJavaException;
import io.ocfl.api.model.ValidationIssue;
import io.ocfl.core.OcflRepositoryBuilder;
import io.ocfl.core.extension.storage.layout.HashedNTupleIdEncapsulationLayoutExtension;
import io.ocfl.core.extension.storage.layout.config.HashedNTupleIdEncapsulationLayoutConfig;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tektonik.contract.aip.AipFile;
import org.tektonik.contract.aip.HeldFile;

/**
 * A folder with an OCFL storage root in {@code ocfl}, and beside it {@code staging} for what is on its way in. A
 * package is one OCFL object with one version. Once committed it is never changed or removed, so it can be read and
 * copied at any time without a lock. Several servers may share the folder.
 */
public final class PackageStore {

    private static final Pattern GUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** Takes stored files, each with the path that it has in the copy. */
    @FunctionalInterface
    public interface FileSink {
        void accept(String path, Path file) throws IOException;
    }

    private final Path folder;
    private final HashedNTupleIdEncapsulationLayoutExtension layout = new HashedNTupleIdEncapsulationLayoutExtension();

    /** Touches nothing: the folder is made when the first package arrives. */
    public PackageStore(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
        layout.init(layoutConfig());
    }

    public Path folder() {
        return folder;
    }

    public Path storageRoot() {
        return folder.resolve("ocfl");
    }

    public Path folderOf(UUID aip) {
        return storageRoot().resolve(layout.mapObjectId(objectId(aip)));
    }

    public boolean holds(UUID aip) {
        return Files.isDirectory(folderOf(aip));
    }

    /** The place for what one operation brings in. It is made on first use. */
    public Staging staging(UUID id) {
        return new Staging(this, folder.resolve("staging").resolve(id.toString()));
    }

    /** The ids of the stagings that exist, whether in use or left over. */
    public List<UUID> stagings() {
        Path stagings = folder.resolve("staging");
        if (!Files.isDirectory(stagings)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(stagings)) {
            return children.map(child -> child.getFileName().toString())
                    .filter(GUID.asMatchPredicate())
                    .map(UUID::fromString)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies a file while verifying it. If it is damaged, that shows only after its bytes were written. */
    public void read(HeldFile held, OutputStream out) throws IOException {
        AipFile file = held.file();
        String stored = Objects.requireNonNullElse(file.sameAs(), file.path());
        Path path = folderOf(held.aip()).resolve("v1/content").resolve(DiskNames.of(stored));
        // A register that came with an imported archive must not lead out of the package.
        if (!DiskNames.canHold(stored) || !Files.isRegularFile(path)) {
            throw new DamagedFile(held, "is missing");
        }
        try (InputStream in = Files.newInputStream(path)) {
            Fixity found = Fixity.copy(in, file.size(), out);
            if (found.size() != file.size()) {
                throw new DamagedFile(held, "has %d bytes instead of %d".formatted(found.size(), file.size()));
            }
            if (!found.equals(Fixity.of(file))) {
                throw new DamagedFile(held, "does not match its SHA-512 checksum");
            }
        }
    }

    /** What is wrong with the file, if anything. */
    public Optional<String> damageOf(HeldFile file) {
        try {
            read(file, OutputStream.nullOutputStream());
            return Optional.empty();
        } catch (DamagedFile damage) {
            return Optional.of(damage.problem());
        } catch (IOException e) {
            return Optional.of("cannot be read (" + e.getClass().getSimpleName() + ")");
        }
    }

    /** What ocfl-java's validator finds wrong with a package's inventories and folders. It reads no content. */
    public List<String> structuralFaultsOf(UUID aip) {
        if (!holds(aip)) {
            return List.of("The package's folder is missing");
        }
        try {
            return repository(storageRoot(), folder).validateObject(objectId(aip), false).getErrors().stream()
                    .map(ValidationIssue::getMessage)
                    .toList();
        } catch (OcflJavaException unreadable) {
            return List.of(String.valueOf(unreadable.getMessage()));
        }
    }

    /** Hands over a package's folder as it lies, damaged or not, since a copy of what is left is better than none. */
    public void copyOut(UUID aip, FileSink sink) throws IOException {
        handOver(folderOf(aip), Integer.MAX_VALUE, folderOf(aip), sink);
    }

    /** Hands over a store that holds just these packages. Its paths start in the store's folder. */
    public void copyOut(List<UUID> aips, FileSink sink) throws IOException {
        if (aips.isEmpty()) {
            return;
        }
        handOver(storageRoot(), 1, folder, sink);
        handOver(storageRoot().resolve("extensions"), Integer.MAX_VALUE, folder, sink);
        for (UUID aip : aips) {
            handOver(folderOf(aip), Integer.MAX_VALUE, folder, sink);
        }
    }

    private static void handOver(Path top, int depth, Path base, FileSink sink) throws IOException {
        try (Stream<Path> files = Files.walk(top, depth)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sink.accept(base.relativize(file).toString(), file);
            }
        }
    }

    /** Makes the storage root in one step, so that neither a crash nor a second server meets half of one. */
    void create(Path scratch) throws IOException {
        if (Files.exists(storageRoot())) {
            return;
        }
        Path fresh = Files.createDirectory(scratch.resolve("ocfl"));
        repository(fresh, scratch).close();
        Disk.syncAll(fresh, List.of(fresh));
        try {
            Files.move(fresh, storageRoot(), StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            if (!Files.exists(storageRoot())) {
                throw e;
            }
        }
        Disk.sync(folder);
        Disk.sync(Objects.requireNonNullElse(folder.getParent(), folder));
    }

    static OcflRepository repository(Path storageRoot, Path scratch) {
        return new OcflRepositoryBuilder()
                .defaultLayoutConfig(layoutConfig())
                .storage(storage -> storage.fileSystem(storageRoot))
                .workDir(scratch)
                .logicalPathMapper(DiskNames::of)
                .inventoryCache(null)
                .build();
    }

    static String objectId(UUID aip) {
        return "urn:uuid:" + aip;
    }

    private static HashedNTupleIdEncapsulationLayoutConfig layoutConfig() {
        return new HashedNTupleIdEncapsulationLayoutConfig().setTupleSize(3).setNumberOfTuples(1);
    }
}
