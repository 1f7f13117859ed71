package org.tektonik.imports.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** Holds an entry to the size and CRC that its zip declares. {@link ZipFile} checks neither, and a bomb lies about size. */
final class VerifiedEntry extends InputStream {
    private final InputStream in;
    private final ZipEntry entry;
    private final CRC32 crc = new CRC32();
    private long count;

    VerifiedEntry(InputStream in, ZipEntry entry) {
        this.in = in;
        this.entry = entry;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read;
        try {
            read = in.read(buffer, offset, length);
        } catch (EOFException cutOff) {
            throw new ZipException(entry.getName() + " is cut off.");
        }
        if (read > 0) {
            crc.update(buffer, offset, read);
            count += read;
        }
        if (count > entry.getSize()) {
            throw new ZipException(entry.getName() + " expands past the size that the zip declares.");
        }
        if (read < 0 && (count < entry.getSize() || crc.getValue() != entry.getCrc())) {
            throw new ZipException(entry.getName() + " does not match its CRC.");
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
