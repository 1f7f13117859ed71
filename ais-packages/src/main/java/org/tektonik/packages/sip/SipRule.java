package org.tektonik.packages.sip;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** What is checked in a SIP, beyond its metadata's own form. The word is the code of a finding. */
public enum SipRule implements Worded {
    SIP_STRUCTURE(Weight.REFUSES),
    FILE_MISSING(Weight.REFUSES),
    FILE_UNLISTED(Weight.REFUSES),
    CHECKSUM_MISMATCH(Weight.REFUSES),
    CHECKSUM_ALGORITHM(Weight.REFUSES),
    FILE_ENCRYPTED(Weight.ARCHIVE_DECIDES),
    CHECKSUM_ABSENT(Weight.ARCHIVE_DECIDES),
    FILE_LISTED_TWICE(Weight.ARCHIVE_DECIDES),
    FORMAT_UNKNOWN(Weight.ARCHIVE_DECIDES),
    FORMAT_NOT_ACCEPTED(Weight.ARCHIVE_DECIDES),
    DATE_OUTSIDE_PARENT(Weight.ARCHIVE_DECIDES),
    CLUTTER(Weight.ARCHIVE_DECIDES);

    private enum Weight {
        REFUSES,
        ARCHIVE_DECIDES
    }

    private final Weight weight;

    SipRule(Weight weight) {
        this.weight = weight;
    }

    /** Whether no setting can make it a warning, since the package would not be what was delivered. */
    boolean alwaysRefuses() {
        return weight == Weight.REFUSES;
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
