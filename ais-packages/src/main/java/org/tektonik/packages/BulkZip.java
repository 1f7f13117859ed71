package org.tektonik.packages;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.util.zip.ZipOutputStream;

/** A zip for gigabytes. The JDK's own calls zlib once for every 512 bytes. */
public final class BulkZip extends ZipOutputStream {

    private static final int BUFFER = 1 << 16;

    public BulkZip(OutputStream out) {
        super(new BufferedOutputStream(out, BUFFER));
        buf = new byte[BUFFER];
    }
}
