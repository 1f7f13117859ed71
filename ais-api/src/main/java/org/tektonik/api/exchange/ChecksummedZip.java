package org.tektonik.api.exchange;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.tektonik.contract.Download;
import org.tektonik.export.UnnamedFile;
import org.tektonik.packages.BulkZip;

/** Writes a zip that ends with the checksums of its files. They wait on disk, since there may be millions. */
final class ChecksummedZip implements Closeable {
    private final ZipOutputStream zip;
    private final FileChannel checksums;

    ChecksummedZip(OutputStream out) throws IOException {
        zip = new BulkZip(out);
        checksums = UnnamedFile.open();
    }

    void add(String name, Download.Body content) throws IOException {
        add(name, Deflater.BEST_SPEED, content);
    }

    /** For content that is mostly compressed already. */
    void addAsItIs(String name, Download.Body content) throws IOException {
        add(name, Deflater.NO_COMPRESSION, content);
    }

    private void add(String name, int level, Download.Body content) throws IOException {
        MessageDigest digest = DigestUtils.getSha256Digest();
        zip.setLevel(level);
        zip.putNextEntry(new ZipEntry(name));
        OutputStream entry = new BufferedOutputStream(new DigestOutputStream(zip, digest));
        content.writeTo(entry);
        entry.flush();
        zip.closeEntry();
        String line = HexFormat.of().formatHex(digest.digest()) + "  " + name + "\n";
        Channels.newOutputStream(checksums).write(line.getBytes(StandardCharsets.UTF_8));
    }

    /** Without this, the zip stays visibly incomplete. */
    void finish() throws IOException {
        zip.putNextEntry(new ZipEntry(Layout.CHECKSUMS));
        Channels.newInputStream(checksums.position(0)).transferTo(zip);
        zip.finish();
        zip.flush();
    }

    @Override
    public void close() throws IOException {
        checksums.close();
    }
}
