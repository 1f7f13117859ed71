package org.tektonik.contract.right;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** What a user may do. Each API needs the role of its name. */
public enum Role implements Worded {
    INGEST,
    ACCESS,
    MAGAZINVERWALTUNG,
    IAM,
    REPORT,
    BEWERTUNG,
    ERHALTUNG,
    ERSCHLIESSUNG,
    EXCHANGE,
    /** Holds every role. */
    ADMIN,
    /** Lets the Access API show what is unpublished or protected. */
    PROTECTED;

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
