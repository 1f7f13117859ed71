package org.tektonik.bench;

import java.time.Duration;
import java.util.Locale;

/**
 * One measurement, with what it should be and what it compares to.
 *
 * @param baseline measured in the same run, so that the figure means something on any machine
 */
public record Figure(String what, String value, String target, String baseline) {
    public static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.2f s", time.toNanos() / 1e9);
    }

    public static String millis(Duration time) {
        return String.format(Locale.ROOT, "%.1f ms", time.toNanos() / 1e6);
    }

    public static String perSecond(long count, Duration time) {
        return String.format(Locale.ROOT, "%,.0f/s", count * 1e9 / time.toNanos());
    }

    public static String times(Duration time, Duration other) {
        return String.format(Locale.ROOT, "%.1f times", (double) time.toNanos() / other.toNanos());
    }

    String line() {
        return "  %-52s %12s   target: %-24s baseline: %s".formatted(what, value, target, baseline);
    }
}
