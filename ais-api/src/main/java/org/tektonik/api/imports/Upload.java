package org.tektonik.api.imports;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;
import org.jboss.logging.Logger;
import org.tektonik.api.Call;
import org.tektonik.api.Settings;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.imports.source.Source;
import org.tektonik.persistence.FullDisk;
import org.tektonik.persistence.imports.ImportedFiles.Digests;

/** A request's body on disk, so that a slow client holds no database connection and a zip can be read in any order. */
public final class Upload implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Upload.class);
    private static final String FOLDER = "uploads";

    private final Path file;
    private final Source source;
    private final String digest;

    private Upload(Path file, Source source, String digest) {
        this.file = file;
        this.source = source;
        this.digest = digest;
    }

    /** An empty file that the next start removes, should this server be killed. */
    public static Path newFile(Settings settings) throws IOException {
        Path folder = Files.createDirectories(settings.dataDirectory().resolve(FOLDER));
        return Files.createTempFile(folder, null, ".upload");
    }

    public static Upload receive(InputStream body, String name, Settings settings) {
        try {
            Path file = newFile(settings);
            try (OutputStream out = Files.newOutputStream(file)) {
                String digest = copy(body, out, settings.get(Settings.MAX_UPLOAD));
                return new Upload(file, Source.open(file, name, settings.get(Settings.MAX_ZIP_EXPANSION)), digest);
            } catch (IOException | RuntimeException e) {
                Files.deleteIfExists(file);
                throw e;
            }
        } catch (IOException e) {
            throw AisException.of(
                            FullDisk.caused(e)
                                    ? FullDisk.problem("The disk of the data directory")
                                    : Problem.of(
                                            ProblemType.UNAVAILABLE, "The upload cannot be stored: " + e.getMessage()))
                    .causedBy(e);
        }
    }

    /** Removes what a killed server left behind. A data directory has only one server. */
    public static void clearLeftovers(Call call) {
        Path folder = call.settings().dataDirectory().resolve(FOLDER);
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.upload")) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            LOG.warnf("Old uploads in %s could not be removed: %s", folder, e);
        }
    }

    public Source source() {
        return source;
    }

    Digests digests() {
        if (!source.isSip()) {
            return new Digests(digest, digest);
        }
        try (InputStream metadata = source.document().orElseThrow().open()) {
            return new Digests(digest, copy(metadata, OutputStream.nullOutputStream(), Long.MAX_VALUE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives the SHA-256 of what was copied. */
    private static String copy(InputStream in, OutputStream out, long limit) throws IOException {
        MessageDigest sha256 = DigestUtils.getSha256Digest();
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = read(in, buffer); read > 0; read = read(in, buffer)) {
            size += read;
            if (size > limit) {
                throw AisException.of(
                        ProblemType.TOO_LARGE,
                        "The file is larger than %d bytes, the limit that %s sets."
                                .formatted(limit, Settings.MAX_UPLOAD.variable()));
            }
            sha256.update(buffer, 0, read);
            out.write(buffer, 0, read);
        }
        return HexFormat.of().formatHex(sha256.digest());
    }

    private static int read(InputStream in, byte[] buffer) {
        try {
            return in.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw AisException.invalid("The file", "is damaged or did not arrive whole: " + e.getMessage())
                    .causedBy(e);
        }
    }

    @Override
    public void close() {
        try {
            source.close();
            Files.deleteIfExists(file);
        } catch (IOException | UncheckedIOException e) {
            LOG.warnf("The upload %s could not be removed: %s", file, e);
        }
    }
}
