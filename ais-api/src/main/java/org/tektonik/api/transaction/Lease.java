package org.tektonik.api.transaction;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * How long an open transaction may live. Time spent inside its calls counts toward neither limit, so it does not expire
 * between the long calls of a working import.
 */
record Lease(Duration idle, Instant idleSince, Instant endOfLife) {
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    static Lease from(Instant now, Duration idle, Duration maxAge) {
        return new Lease(idle, now, now.plus(maxAge));
    }

    static Lease unlimited(Instant now) {
        return from(now, FOR_EVER, FOR_EVER);
    }

    Lease afterCall(Instant start, Instant end) {
        return new Lease(idle, end, endOfLife.plus(Duration.between(start, end)));
    }

    Instant expiresAt() {
        return Collections.min(List.of(idleSince.plus(idle), endOfLife));
    }
}
