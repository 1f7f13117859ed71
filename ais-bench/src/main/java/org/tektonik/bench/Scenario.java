package org.tektonik.bench;

import java.io.IOException;

/** One benchmark. It is listed in {@link Main}, and reports each figure to the bench. */
public interface Scenario {
    /** What the command line calls it. */
    String name();

    void run(Bench bench) throws IOException;
}
