package org.tektonik.contract.harvest;

import java.time.Instant;

/** A time up to which every commit can be seen. */
public record Moment(Instant at) {}
