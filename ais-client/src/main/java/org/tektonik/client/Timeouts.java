package org.tektonik.client;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How long to wait. Work is not cut short by default: after each stretch of silence, the client asks whether the server
 * still answers at all, and gives up only if it does not.
 *
 * @param connect for a connection to open
 * @param silence for the next sign of life, and then again for the answer to that question
 * @param call for a whole call, streams included, even if the server is at work; absent for no limit
 */
public record Timeouts(
        Duration connect, Duration silence, @Nullable Duration call) {
    public static final Timeouts DEFAULT = new Timeouts(Duration.ofSeconds(10), Duration.ofSeconds(30), null);

    public Timeouts {
        if (connect.toMillis() < 1 || silence.toMillis() < 1 || (call != null && call.toMillis() < 1)) {
            throw new IllegalArgumentException("A time-out must be at least a millisecond.");
        }
    }

    public Timeouts withCallLimit(Duration limit) {
        return new Timeouts(connect, silence, limit);
    }
}
