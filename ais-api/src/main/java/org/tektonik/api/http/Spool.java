package org.tektonik.api.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.tektonik.export.UnnamedFile;

/** Bytes that wait on disk. */
final class Spool implements AutoCloseable {
    static final int CHUNK = 1 << 16;

    private final FileChannel file;
    private long size;

    Spool() throws IOException {
        file = UnnamedFile.open();
    }

    long size() {
        return size;
    }

    /** All of them, or none if the disk is full. */
    void append(byte[] bytes) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        long end = size;
        while (rest.hasRemaining()) {
            end += file.write(rest, end);
        }
        size = end;
    }

    /** In chunks, since a channel would keep a direct buffer of the whole size for each thread. */
    byte[] all() throws IOException {
        ByteBuffer all = ByteBuffer.allocate(Math.toIntExact(size));
        while (all.hasRemaining()) {
            all.put(chunkAt(all.position()));
        }
        return all.array();
    }

    /** Up to {@value #CHUNK} bytes, from that position on. */
    byte[] chunkAt(long position) throws IOException {
        byte[] bytes = new byte[(int) Math.min(CHUNK, size - position)];
        ByteBuffer chunk = ByteBuffer.wrap(bytes);
        while (chunk.hasRemaining()) {
            if (file.read(chunk, position + chunk.position()) < 0) {
                throw new IOException("A spool file has shrunk.");
            }
        }
        return bytes;
    }

    void clear() {
        size = 0;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
