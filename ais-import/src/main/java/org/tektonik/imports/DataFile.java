package org.tektonik.imports;

import org.jspecify.annotations.Nullable;

/**
 * A file that a SIP lists.
 *
 * @param id what the metadata calls it
 * @param path from the SIP's top folder, such as {@code content/d1/p1.pdf}
 * @param originalName the name it had before it was packed
 * @param line where the metadata lists it
 */
public record DataFile(
        String id,
        String path,
        @Nullable String originalName,
        @Nullable String checksumAlgorithm,
        @Nullable String checksum,
        int line) {
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
