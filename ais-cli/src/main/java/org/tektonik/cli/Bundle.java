package org.tektonik.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.tektonik.client.ContractJson;
import org.tektonik.contract.Download;
import org.tektonik.contract.export.Loss;
import org.tektonik.contract.export.UnitExporting;
import org.tektonik.export.UnnamedFile;
import org.tektonik.packages.DownloadedZip;

/** The zip in which the server sends an export together with its losses. */
record Bundle(Download download) {
    /** Writes the export while it arrives. */
    List<Loss> unpack(OutputStream out) throws IOException {
        List<Loss> losses = new ArrayList<>();
        DownloadedZip.unpack(download, (name, content) -> {
            if (name.equals(UnitExporting.LOSSES_FILE)) {
                losses.addAll(List.of(ContractJson.read(content.readAllBytes(), Loss[].class)));
            } else {
                content.transferTo(out);
            }
        });
        return losses;
    }

    /** Receives the export in full first, so that a pipe never gets half of one. */
    List<Loss> unpackWhenWhole(OutputStream out) throws IOException {
        try (FileChannel spool = UnnamedFile.open()) {
            OutputStream waiting = new BufferedOutputStream(Channels.newOutputStream(spool), 1 << 16);
            List<Loss> losses = unpack(waiting);
            waiting.flush();
            Channels.newInputStream(spool.position(0)).transferTo(out);
            return losses;
        }
    }
}
