package org.tektonik.domain.protection;

/** The archive's two periods, in years: where none is stated, and for personal data. */
public record ClosurePeriods(int standard, int personalData) {}
