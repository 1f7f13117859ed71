package org.tektonik.contract;

import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/** Makes ids that begin with the time (UUID version 7), so that new rows lie together in every index. */
public final class Ids {
    /** A regular expression for one id. It captures no group. */
    public static final String PATTERN = "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

    private static final Pattern FORM = Pattern.compile(PATTERN);
    private static final int SEQUENCE_BITS = 12;
    private static final AtomicLong LAST = new AtomicLong();

    private Ids() {}

    /**
     * Not secret: an id names an object and grants nothing. Ids rise within a millisecond too, by uneven steps, so that
     * two of them do not tell how many were made between.
     */
    public static UUID next() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        long now = System.currentTimeMillis() << SEQUENCE_BITS;
        int step = 1 + random.nextInt(16);
        long time = LAST.updateAndGet(last -> Math.max(last, now) + step);
        return new UUID(
                time >>> SEQUENCE_BITS << 16 | 0x7000 | (time & 0xFFF), random.nextLong() >>> 2 | Long.MIN_VALUE);
    }

    /** Absent unless the text is a whole id. {@link UUID#fromString} would also take 1-2-3-4-5. */
    public static Optional<UUID> parse(String text) {
        return FORM.matcher(text).matches() ? Optional.of(UUID.fromString(text)) : Optional.empty();
    }
}
