package org.tektonik.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.tektonik.client.ContractJson;
import org.tektonik.contract.Download;
import org.tektonik.contract.export.Loss;

/** The zip in which the server sends an export together with its losses. */
final class Bundle {
    private Bundle() {}

    /** Writes the export. It is received in full first, so that a pipe never gets half of one. */
    static List<Loss> unpack(Download bundle, OutputStream out) throws IOException {
        try (FileChannel spool = FileChannel.open(
                Files.createTempFile("ais-export", ".zip"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            bundle.body().writeTo(Channels.newOutputStream(spool));
            try (ZipInputStream zip =
                    new ZipInputStream(new BufferedInputStream(Channels.newInputStream(spool.position(0)), 1 << 16))) {
                zip.getNextEntry();
                zip.transferTo(out);
                zip.getNextEntry();
                return List.of(ContractJson.read(zip.readAllBytes(), Loss[].class));
            }
        }
    }
}
