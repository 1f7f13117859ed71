package org.tektonik.api;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.tektonik.contract.AisException;
import org.tektonik.persistence.SqlErrors;

/** Repeats a whole transaction that another one overtook. */
final class Retry {
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final long LONGEST_PAUSE_MILLIS = 100;

    /** Far fewer, since the value is more often taken for good than by a race. */
    private static final int ATTEMPTS_FOR_TAKEN_VALUE = 5;

    private Retry() {}

    static <T> T afterLostRaces(Supplier<T> transaction) {
        long start = System.nanoTime();
        for (int attempt = 1; ; attempt++) {
            try {
                return transaction.get();
            } catch (AisException.Conflict conflict) {
                boolean worthRepeating = SqlErrors.lostRace(conflict)
                        || (SqlErrors.valueTaken(conflict) && attempt < ATTEMPTS_FOR_TAKEN_VALUE);
                // However long the first attempt took, it earns a second.
                if (!worthRepeating || (attempt > 1 && System.nanoTime() - start > PATIENCE.toNanos())) {
                    throw conflict;
                }
                pause(attempt);
            }
        }
    }

    /** At random, so that rivals do not meet again. */
    private static void pause(int attempt) {
        long longest = TimeUnit.MILLISECONDS.toNanos(Math.min(LONGEST_PAUSE_MILLIS, 5L * attempt));
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(longest));
    }
}
