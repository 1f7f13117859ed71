package org.tektonik.export;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a subtree in one format, in memory that does not grow with the number of units. */
@FunctionalInterface
public interface FormatWriter {
    /** Flushes the stream and leaves it open. Whatever the format cannot carry is added to the losses. */
    void write(Subtree subtree, OutputStream out, Losses losses) throws IOException;
}
