package org.tektonik.domain.protection;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A 64-bit digest of values that is the same on every server and at every start, which hashCode does not promise. */
final class Stamp {
    private long value = 1;

    Stamp add(long part) {
        long mixed = (value ^ part) * 0x9E3779B97F4A7C15L;
        value = mixed ^ (mixed >>> 29);
        return this;
    }

    Stamp add(boolean part) {
        return add(part ? 1 : 0);
    }

    Stamp add(@Nullable UUID part) {
        return part == null ? add(0) : add(part.getMostSignificantBits()).add(part.getLeastSignificantBits());
    }

    Stamp add(@Nullable LocalDate part) {
        return add(part == null ? Long.MIN_VALUE : part.toEpochDay());
    }

    long value() {
        return value;
    }
}
