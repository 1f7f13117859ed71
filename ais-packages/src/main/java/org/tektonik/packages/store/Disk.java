package org.tektonik.packages.store;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** Makes what was written survive a power cut, which ocfl-java leaves to the operating system. */
final class Disk {

    /** The file system joins syncs that wait together into one write of its journal. */
    private static final int SYNCS_AT_ONCE = 32;

    private Disk() {}

    /** Syncs all that lies in the folders, and the folders that lead to them from the top. */
    static void syncAll(Path top, Collection<Path> folders) throws IOException {
        Set<Path> paths = new LinkedHashSet<>();
        for (Path folder : folders) {
            try (Stream<Path> below = Files.walk(folder)) {
                below.forEach(paths::add);
            }
            for (Path above = folder; above != null && above.startsWith(top); above = above.getParent()) {
                paths.add(above);
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(SYNCS_AT_ONCE);
        try {
            CompletableFuture.allOf(paths.stream()
                            .map(path -> CompletableFuture.runAsync(() -> sync(path), threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException failure) {
            throw new IOException("The store could not be synced to disk", failure);
        } finally {
            threads.shutdown();
        }
    }

    static void sync(Path path) {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
