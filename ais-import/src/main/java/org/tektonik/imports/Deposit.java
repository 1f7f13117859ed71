package org.tektonik.imports;

import org.tektonik.contract.Ais;

/** Checks and keeps the files of a SIP while its description is imported. One serves one import. */
public interface Deposit {
    /** Describes, and stores nothing. */
    Deposit NONE = next -> next;

    /**
     * Stands between the reader and the archive. It sees each unit with its final id and reference code, and may pass
     * it on changed. It runs on the reading thread, so it must not call the archive.
     */
    Intake before(Intake next);

    /**
     * Called after the last unit is written, inside the import's transaction, unless an error was found. An error that
     * this adds to the findings still refuses the import.
     */
    default void complete(Ais ais) {}
}
