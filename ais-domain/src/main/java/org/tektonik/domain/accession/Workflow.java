package org.tektonik.domain.accession;

import static org.tektonik.contract.accession.AccessionStatus.ACCEPTED;
import static org.tektonik.contract.accession.AccessionStatus.CONFIRMED;
import static org.tektonik.contract.accession.AccessionStatus.CONTROLLED;
import static org.tektonik.contract.accession.AccessionStatus.RECEIVED;
import static org.tektonik.contract.accession.AccessionStatus.REJECTED;
import static org.tektonik.contract.accession.AccessionStatus.TURNED_BACK;

import java.util.List;
import java.util.stream.Stream;
import org.tektonik.contract.AisException;
import org.tektonik.contract.accession.AccessionStatus;

/** Which status may follow which. An accession moves forward and may skip steps, except the check before confirming. */
public final class Workflow {
    private Workflow() {}

    /** Whether reaching the status is a decision of the archive, which an ingest tool cannot take. */
    public static boolean isDecision(AccessionStatus status) {
        return status == ACCEPTED || status == REJECTED || status == CONFIRMED;
    }

    static void checkStep(AccessionStatus from, AccessionStatus to) {
        if (!leads(from, to)) {
            List<String> next = Stream.of(AccessionStatus.values())
                    .filter(status -> leads(from, status))
                    .map(AccessionStatus::word)
                    .toList();
            throw AisException.conflict("An accession that is %s cannot become %s. %s"
                    .formatted(
                            from.word(),
                            to.word(),
                            next.isEmpty() ? "That status is final." : "It can become one of " + next + "."));
        }
    }

    private static boolean leads(AccessionStatus from, AccessionStatus to) {
        return switch (from) {
            case REJECTED, CONFIRMED -> false;
            case TURNED_BACK -> to == RECEIVED || to == REJECTED;
            default -> to.compareTo(from) > 0 && (to != CONFIRMED || from.compareTo(CONTROLLED) >= 0);
        };
    }

    /** Whether the archive did not take the records. */
    static boolean isRefusal(AccessionStatus status) {
        return status == REJECTED || status == TURNED_BACK;
    }
}
