package org.tektonik.packages.store;

import io.ocfl.api.exception.OcflJavaException;
import io.ocfl.api.model.ValidationIssue;
import io.ocfl.core.OcflRepositoryBuilder;
import io.ocfl.core.extension.storage.layout.HashedNTupleIdEncapsulationLayoutExtension;
import io.ocfl.core.extension.storage.layout.config.HashedNTupleIdEncapsulationLayoutConfig;
import io.ocfl.core.validation.Validator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.tektonik.contract.Ids;
import org.tektonik.contract.aip.AipFile;
import org.tektonik.contract.aip.HeldFile;

/**
 * A folder with an OCFL storage root in {@code ocfl}, and beside it {@code staging} for what is on its way in. A
 * package is one OCFL object with one version, which never changes and comes and goes by one rename. So it can be read
 * and copied at any time without a lock. Several servers may share the folder.
 */
public final class PackageStore {
    private static final int ATTEMPTS_TO_MOVE_IN = 5;

    /** Takes the files of a package, each with its path in the package's folder. */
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
        return storageRoot().resolve(layout.mapObjectId(OcflObject.idOf(aip)));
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
                    .flatMap(name -> Ids.parse(name).stream())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where the file's bytes belong on disk. */
    public Path placeOf(HeldFile held) {
        return folderOf(held.aip()).resolve(OcflObject.CONTENT + DiskNames.of(storedPath(held.file())));
    }

    private static String storedPath(AipFile file) {
        return Objects.requireNonNullElse(file.sameAs(), file.path());
    }

    /** Copies a file while verifying it. If it is damaged, that shows only after its bytes were written. */
    public void read(HeldFile held, OutputStream out) throws IOException {
        AipFile file = held.file();
        Path path = placeOf(held);
        // A register that came with an imported archive must not lead out of the package.
        if (!DiskNames.canHold(storedPath(file)) || !Files.isRegularFile(path)) {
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
            return Validator.validateObject(folderOf(aip), false).getErrors().stream()
                    .map(ValidationIssue::getMessage)
                    .toList();
        } catch (OcflJavaException unreadable) {
            return List.of(String.valueOf(unreadable.getMessage()));
        }
    }

    /** Hands over a package's folder as it lies, damaged or not, since a copy of what is left is better than none. */
    public void copyOut(UUID aip, FileSink sink) throws IOException {
        Path top = folderOf(aip);
        for (Path file : filesIn(top, Integer.MAX_VALUE)) {
            sink.accept(top.relativize(file).toString(), file);
        }
    }

    /** The files by which the storage root explains itself. There are none before the first package. */
    public List<Path> rootFiles() throws IOException {
        List<Path> files = new ArrayList<>(filesIn(storageRoot(), 1));
        files.addAll(filesIn(storageRoot().resolve("extensions"), Integer.MAX_VALUE));
        return files;
    }

    private static List<Path> filesIn(Path top, int depth) throws IOException {
        if (!Files.isDirectory(top)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(top, depth)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    /** Moves a package that the register no longer has to {@code retracted}, where nothing reads or removes it. */
    public void setAside(UUID aip, UUID retraction) throws IOException {
        moveOut(aip, folder.resolve("retracted/" + retraction + "/" + aip));
    }

    void moveIn(UUID aip, Path object) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.createDirectories(Disk.parentOf(folderOf(aip)));
                Files.move(object, folderOf(aip), StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (NoSuchFileException e) {
                // A neighbour that moved out just now has taken the empty folder with it.
                if (attempt == ATTEMPTS_TO_MOVE_IN) {
                    throw e;
                }
            }
        }
    }

    /** Does nothing to a package that is not there, but leaves no empty folder, since OCFL allows none. */
    void moveOut(UUID aip, Path target) throws IOException {
        Path shelf = Disk.parentOf(folderOf(aip));
        if (holds(aip)) {
            Files.createDirectories(Disk.parentOf(target));
            Files.move(folderOf(aip), target, StandardCopyOption.ATOMIC_MOVE);
            Disk.syncEach(List.of(Disk.parentOf(target), shelf));
        }
        try {
            Files.deleteIfExists(shelf);
        } catch (DirectoryNotEmptyException neighbours) {
            // It stays for them.
        }
    }

    /** Makes the storage root in one step, so that neither a crash nor a second server meets half of one. */
    void create(Path scratch) throws IOException {
        if (Files.exists(storageRoot())) {
            return;
        }
        Path fresh = Files.createDirectories(scratch.resolve("ocfl"));
        new OcflRepositoryBuilder()
                .defaultLayoutConfig(layoutConfig())
                .storage(storage -> storage.fileSystem(fresh))
                .workDir(scratch)
                .inventoryCache(null)
                .build()
                .close();
        Disk.syncAll(List.of(fresh));
        try {
            Files.move(fresh, storageRoot(), StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            if (!Files.exists(storageRoot())) {
                throw e;
            }
        }
        Disk.syncEach(List.of(folder, Disk.parentOf(folder)));
    }

    private static HashedNTupleIdEncapsulationLayoutConfig layoutConfig() {
        return new HashedNTupleIdEncapsulationLayoutConfig().setTupleSize(3).setNumberOfTuples(1);
    }
}
