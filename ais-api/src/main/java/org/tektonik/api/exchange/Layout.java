package org.tektonik.api.exchange;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.tektonik.persistence.exchange.ArchiveTable;

/** Where things stand in the zip. */
final class Layout {
    static final String README = "README.txt";
    static final String CHECKSUMS = "checksums.sha256";

    private Layout() {}

    static String fileOf(ArchiveTable table) {
        return "data/" + table.word() + ".jsonl";
    }

    static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
