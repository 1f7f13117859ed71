package org.tektonik.domain.aggregation;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;

/** Whether records are digital, analog or both (ISAD(G) 4.4). */
public enum Carrier implements Worded {
    DIGITAL,
    ANALOG,
    HYBRID;

    /** What the lines of the element say, if any of them is one of the three words. */
    static @Nullable Carrier in(@Nullable String physicalTechnical) {
        if (physicalTechnical == null) {
            return null;
        }
        return physicalTechnical
                .lines()
                .flatMap(line ->
                        Stream.of(values()).filter(carrier -> carrier.word().equalsIgnoreCase(line.strip())))
                .reduce((one, other) -> one == other ? one : HYBRID)
                .orElse(null);
    }

    static @Nullable Carrier both(@Nullable Carrier one, @Nullable Carrier other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return one == other ? one : HYBRID;
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
