package org.tektonik.api.exchange;

import org.tektonik.persistence.exchange.ArchiveTable;

/** Where things stand in the zip. */
final class Layout {
    static final String README = "README.txt";
    static final String CHECKSUMS = "checksums.sha256";

    private Layout() {}

    static String fileOf(ArchiveTable table) {
        return "data/" + table.word() + ".jsonl";
    }
}
