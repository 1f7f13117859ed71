package org.tektonik.imports.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;

/** What is handed in: one file, or the files of a folder or zip, with or without a top folder around them. */
public sealed interface Source extends AutoCloseable permits SingleFile, Folder, Zip {
    String SIP_METADATA = "header/metadata.xml";

    /** How many bytes a zip may expand to, where no setting says otherwise. */
    long DEFAULT_ZIP_EXPANSION = 50L << 30;

    static Source open(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return open(path, String.valueOf(name), DEFAULT_ZIP_EXPANSION);
    }

    /** Opens a path under the name that its sender knows it by. */
    static Source open(Path path, String name, long zipExpansion) {
        try {
            if (Files.isDirectory(path)) {
                return Folder.open(path, name);
            }
            if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
                throw new Findings().fatal("unreadable", Place.of(path.toString()), "There is no such readable file.");
            }
            SourceFile file = new SourceFile(name, Files.size(path), () -> Files.newInputStream(path));
            return Zip.begins(file) ? Zip.open(path, name, zipExpansion) : new SingleFile(path, file);
        } catch (IOException e) {
            throw new Findings()
                    .fatal("unreadable", Place.of(name), "It cannot be read: " + e)
                    .causedBy(e);
        }
    }

    String name();

    /** The file, folder or zip itself. */
    Path path();

    /** Finds a file by its path from the top folder, however its accents are encoded. */
    Optional<SourceFile> find(String path);

    /** Visits every file once, in no particular order. */
    void forEachFile(Consumer<SourceFile> visitor);

    /** The file that holds the description: a SIP's metadata, else the only file there is. */
    Optional<SourceFile> document();

    /** Whether this is a folder or zip laid out as a SIP, and so brings its data files along. */
    default boolean isSip() {
        return find(SIP_METADATA).isPresent();
    }

    @Override
    default void close() {}
}
