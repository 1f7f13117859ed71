package org.tektonik.packages.dip;

import java.util.List;
import org.tektonik.contract.dip.HandOut;
import org.tektonik.contract.unit.Unit;

/**
 * What a DIP says about itself.
 *
 * @param archive the name of the archive that holds the records
 * @param ordered none stands below another
 */
public record Cover(HandOut handOut, String archive, String disclaimer, List<Unit> ordered) {

    public static final String DEFAULT_DISCLAIMER =
            "These are copies of archived records, made for the person who ordered them. "
                    + "Whoever uses them must observe the access conditions stated here, the privacy of the people concerned, and copyright. "
                    + "Cite them with the archive's name and their reference code.";
}
