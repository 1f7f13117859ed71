package org.tektonik.packages.store;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.tektonik.contract.aip.AipFile;

/** The size and SHA-512 of some bytes. */
public record Fixity(long size, String sha512) {

    private static final int SMALLEST_BLOCK = 512;
    private static final int LARGEST_BLOCK = 256 << 10;
    private static final Executor HASHING = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("ais-hashing-%d")
            .build());

    public static Fixity of(AipFile file) {
        return new Fixity(file.size(), file.sha512());
    }

    /**
     * Copies the stream and closes neither end. A full block is hashed on another thread while it is written and the
     * next is read, so a second checksum on the way out costs no time where there is a second core.
     *
     * @param expectedSize only sizes the buffers
     */
    public static Fixity copy(InputStream in, long expectedSize, OutputStream out) throws IOException {
        MessageDigest digest = digest("SHA-512");
        int blockSize = (int) Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK - 1L, expectedSize) + 1);
        byte[][] blocks = new byte[2][blockSize];
        CompletableFuture<?> hashing = CompletableFuture.completedFuture(null);
        long size = 0;
        for (int turn = 0; ; turn ^= 1) {
            byte[] block = blocks[turn];
            int length = in.readNBytes(block, 0, blockSize);
            size += length;
            hashing.join();
            if (length < blockSize) {
                digest.update(block, 0, length);
                out.write(block, 0, length);
                return new Fixity(size, hex(digest));
            }
            hashing = CompletableFuture.runAsync(() -> digest.update(block), HASHING);
            out.write(block);
        }
    }

    public static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("This Java lacks " + algorithm, e);
        }
    }

    public static String hex(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }
}
