package org.tektonik.contract.dip;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.tektonik.contract.Values;
import org.tektonik.contract.unit.UnitLabel;

/**
 * The record of one DIP. It is written before the first byte leaves, and stays whatever happens next.
 *
 * @param id also stands in the DIP
 * @param units those that were ordered, as they were called then
 * @param protectedContent whether it held a file that the public could not have had
 * @param complete whether the whole zip was written
 */
public record HandOut(
        UUID id,
        Instant handedOutAt,
        String handedOutBy,
        String orderedBy,
        List<UnitLabel> units,
        long fileCount,
        long size,
        boolean protectedContent,
        boolean complete) {

    public HandOut {
        units = Values.list("units", units);
    }

    public HandOut completed() {
        return new HandOut(id, handedOutAt, handedOutBy, orderedBy, units, fileCount, size, protectedContent, true);
    }
}
