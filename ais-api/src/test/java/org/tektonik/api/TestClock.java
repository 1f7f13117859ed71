package org.tektonik.api;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Runs like the real clock, from a time that a test may change. */
public final class TestClock extends Clock {
    private volatile Duration offset = Duration.ZERO;

    public void set(Instant now) {
        offset = Duration.between(Instant.now(), now);
    }

    /** To noon of that day. */
    public void set(LocalDate today) {
        set(today.atTime(12, 0).toInstant(ZoneOffset.UTC));
    }

    public void advance(Duration time) {
        set(instant().plus(time));
    }

    @Override
    public Instant instant() {
        return Instant.now().plus(offset);
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.offset(Clock.system(zone), offset);
    }
}
