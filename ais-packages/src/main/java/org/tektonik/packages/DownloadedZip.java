package org.tektonik.packages;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.tektonik.contract.Download;

/** Unpacks a zip while it arrives. A download pushes its bytes and a zip must be pulled, hence the pipe. */
public final class DownloadedZip {
    private static final int BUFFER = 1 << 16;

    /** Takes one file of the zip, and leaves the stream open. */
    @FunctionalInterface
    public interface Receiver {
        void take(String name, InputStream content) throws IOException;
    }

    private DownloadedZip() {}

    /** Returns only if the download came to its proper end. */
    public static void unpack(Download download, Receiver receiver) throws IOException {
        Pipe pipe = Pipe.open();
        CompletableFuture<Void> sending = CompletableFuture.runAsync(() -> send(download, pipe));
        try (InputStream in = new BufferedInputStream(Channels.newInputStream(pipe.source()), BUFFER);
                ZipInputStream zip = new ZipInputStream(in)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                receiver.take(entry.getName(), zip);
            }
            in.transferTo(OutputStream.nullOutputStream());
        } catch (EOFException | ZipException cutOff) {
            await(sending); // Its failure says more.
            throw cutOff;
        }
        await(sending);
    }

    private static void send(Download download, Pipe pipe) {
        try (OutputStream out = new BufferedOutputStream(Channels.newOutputStream(pipe.sink()), BUFFER)) {
            download.body().writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void await(CompletableFuture<Void> sending) {
        try {
            sending.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
