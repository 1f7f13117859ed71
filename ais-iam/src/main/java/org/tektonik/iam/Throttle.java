package org.tektonik.iam;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;

/** Counts failed logins by some key. Past the limit, the key is refused until its window of time is over. */
public final class Throttle {
    public static final Duration WINDOW = Duration.ofMinutes(5);

    private static final int MOST_KEYS = 100_000;

    private record Failures(Instant until, int count) {}

    private final Cache<String, Failures> failures =
            Caffeine.newBuilder().maximumSize(MOST_KEYS).build();
    private final int limit;
    private final Clock clock;

    public Throttle(int limit, Clock clock) {
        this.limit = limit;
        this.clock = clock;
    }

    public void check(String key) {
        Failures known = failures.getIfPresent(key);
        Instant now = clock.instant();
        if (known != null && known.count() >= limit && now.isBefore(known.until())) {
            throw AisException.of(
                    ProblemType.TOO_MANY,
                    "Too many logins have failed. Try again in %d seconds."
                            .formatted(Duration.between(now, known.until()).toSeconds() + 1));
        }
    }

    public void failed(String key) {
        Instant now = clock.instant();
        failures.asMap()
                .merge(
                        key,
                        new Failures(now.plus(WINDOW), 1),
                        (known, first) ->
                                now.isBefore(known.until()) ? new Failures(known.until(), known.count() + 1) : first);
    }
}
