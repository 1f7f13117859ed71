package org.tektonik.imports.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;

/**
 * One file of a source.
 *
 * @param path from the source's top folder, with slashes and in composed Unicode (NFC)
 */
public record SourceFile(String path, long size, Content content) {
    /** Opens the bytes, as often as it is asked. */
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }

    public InputStream open() throws IOException {
        return content.open();
    }

    /** The first bytes, or all if there are fewer. */
    public byte[] head(int length) {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One spelling for each name: macOS writes ü as two characters, and Windows tools write backslashes. */
    public static String normalize(String path) {
        return Normalizer.normalize(path.replace('\\', '/'), Normalizer.Form.NFC);
    }

    /** Whether the path could lead out of the folder it is meant for. */
    public static boolean escapes(String path) {
        String slashed = "/" + path.replace('\\', '/') + "/";
        return slashed.startsWith("//") || slashed.contains("/../") || slashed.startsWith(":/", 2);
    }
}
