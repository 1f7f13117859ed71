package org.tektonik.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Download;
import picocli.CommandLine.Option;

/** The option {@code -o FILE}, as a mixin. The file is written whole or not at all, and an older one stays until then. */
public final class OutputFile {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to this file, not to standard output.")
    private @Nullable Path file;

    public Optional<Path> file() {
        return Optional.ofNullable(file).filter(path -> !path.toString().equals("-"));
    }

    /** False for standard output, a pipe and a device, which keep what they were given before a failure. */
    boolean isWholeOrNothing() {
        return file().filter(OutputFile::isReplaceable).isPresent();
    }

    public void write(Download.Body body, Terminal terminal) throws IOException {
        Optional<Path> target = file();
        if (target.isPresent()) {
            write(body, target.get());
        } else {
            body.writeTo(terminal.bytes());
        }
    }

    public static void write(Download.Body body, Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw AisException.invalid(file.toString(), "is a folder. Name a file.");
        }
        if (isReplaceable(file)) {
            replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), body);
        } else {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                body.writeTo(out);
            }
        }
    }

    /** A device or a pipe must not be replaced by a file. */
    private static boolean isReplaceable(Path file) {
        return !Files.exists(file) || Files.isRegularFile(file);
    }

    private static void replace(Path file, Download.Body body) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        Path part = folder.resolve(".ais-" + UUID.randomUUID() + ".part");
        if (!Files.isDirectory(folder)) {
            throw AisException.notFound("folder", folder);
        }
        part.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(file));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                body.writeTo(out);
                out.flush();
                if (channel.isOpen()) {
                    channel.force(true);
                }
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
