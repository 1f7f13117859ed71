package org.tektonik.persistence.exchange;

import java.util.Locale;
import org.tektonik.contract.Worded;

/**
 * The tables that travel in the export of a whole archive, each after those that it refers to. Their names and
 * columns are the file format: a migration that renames one must go on reading the old name.
 */
public enum ArchiveTable implements Worded {
    TRANSACTION_LOG,
    AUTHORITY_RECORD,
    AUTHORITY_FORMER_ID,
    ORGANISATION_SUCCESSION,
    AUTHORITY_ROLE,
    AUTHORITY_ROLE_MEMBER,
    PROVENANCE,
    APPRAISAL,
    ACCESSION,
    ACCESSION_APPRAISAL,
    CONTAINER,
    LOAN,
    PRESERVATION,
    UNIT("""
            SELECT id, version, parent, position, publication_status, created_in, description
            FROM unit
            ORDER BY path"""),
    UNIT_ACCESSION,
    UNIT_APPRAISAL,
    UNIT_AUTHORITY_RECORD,
    UNIT_CONTAINER,
    UNIT_LOAN("SELECT unit, target FROM unit_loan"),
    UNIT_PRESERVATION,
    UNIT_RELATED,
    IMPORTED_FILE,
    HISTORY("SELECT * FROM history WHERE subject <> 'system-users'");

    private final String query;

    ArchiveTable() {
        query = "SELECT * FROM " + word();
    }

    ArchiveTable(String query) {
        this.query = query;
    }

    /** The rows that travel, without what is derived from other tables. */
    String query() {
        return query;
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
