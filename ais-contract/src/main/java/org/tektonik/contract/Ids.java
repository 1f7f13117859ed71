package org.tektonik.contract;

import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** Makes ids that begin with the time (UUID version 7), so that new rows lie together in every index. */
public final class Ids {
    private Ids() {}

    /** Not secret: an id names an object and grants nothing. */
    public static UUID next() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        return new UUID(
                System.currentTimeMillis() << 16 | 0x7000 | random.nextInt(0x1000),
                random.nextLong() >>> 2 | Long.MIN_VALUE);
    }
}
