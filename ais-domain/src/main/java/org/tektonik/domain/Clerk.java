package org.tektonik.domain;

import java.time.LocalDate;

/** Who records something, and on which day. */
public record Clerk(String name, LocalDate today) {}
