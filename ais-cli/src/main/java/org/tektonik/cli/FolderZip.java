package org.tektonik.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.tektonik.imports.Reading;
import org.tektonik.imports.source.Source;
import org.tektonik.imports.source.SourceFile;
import org.tektonik.packages.BulkZip;

/**
 * A folder as a zip that is made while it is read. The same files always give the same bytes, by which the server knows
 * a second import. Nothing is compressed, since data files mostly are already.
 */
final class FolderZip extends PipedInputStream {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int PIPE_BYTES = 1 << 20;

    private volatile @Nullable IOException failure;

    private FolderZip() {
        super(PIPE_BYTES);
    }

    static InputStream of(Path folder) throws IOException {
        try (Source source = Source.open(folder)) {
            // Refuses a folder that is no delivery before any of it leaves this machine.
            Reading.of(source).format();
            return of(source);
        }
    }

    /** A source that is itself a zip must stay open while this is read. */
    static InputStream of(Source source) throws IOException {
        List<SourceFile> files = new ArrayList<>();
        source.forEachFile(files::add);
        files.sort(Comparator.comparing(SourceFile::path));
        FolderZip zip = new FolderZip();
        OutputStream pipe = new PipedOutputStream(zip);
        Thread packer = new Thread(() -> zip.pack(files, pipe), "ais-zip");
        packer.setDaemon(true);
        packer.start();
        return zip;
    }

    private void pack(List<SourceFile> files, OutputStream pipe) {
        try (pipe) {
            try {
                write(files, new BulkZip(pipe));
            } catch (IOException e) {
                failure = e;
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Does not close after a failure, which would finish the zip and make a part look whole. */
    private static void write(List<SourceFile> files, ZipOutputStream zip) throws IOException {
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (SourceFile file : files) {
            ZipEntry entry = new ZipEntry(file.path());
            entry.setTimeLocal(NO_TIME);
            zip.putNextEntry(entry);
            try (InputStream in = file.open()) {
                in.transferTo(zip);
            }
        }
        zip.finish();
        zip.flush();
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        IOException failed = failure;
        if (failed != null) {
            throw failed;
        }
        return read;
    }
}
