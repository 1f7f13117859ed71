package org.tektonik.packages.sip;

import org.tektonik.contract.AisException;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Intake;
import org.tektonik.imports.Reading;

/** Checks a SIP, metadata and files, and keeps nothing. It needs no server. */
public final class SipValidation {

    private SipValidation() {}

    /** Adds all that is wrong to the reading's findings, and ends with a refusal if any of it is an error. */
    public static void run(Reading reading, SipPolicy policy, Intake next) {
        // A reading passes no units on after an error, so a missing file would hide what is wrong with the dates.
        Findings ofFiles = new Findings();
        SipCheck check = new SipCheck(reading.source(), policy, ofFiles, null);
        try {
            reading.into(check.before(next));
        } catch (AisException refusal) {
            if (refusal.problem().findings().isEmpty()) {
                throw refusal;
            }
        }
        ofFiles.all().forEach(reading.findings()::add);
        reading.findings().refuseIfErrors();
    }
}
