package org.tektonik.contract.report;

import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;

/**
 * How to run a report.
 *
 * @param format JSON if absent
 * @param year for accessions; the present year if absent
 * @param days for expiring periods, how far to look ahead; {@value #DEFAULT_DAYS} if absent
 */
public record ReportOptions(
        @QueryParam("format") @Nullable ReportFormat format,
        @QueryParam("year") @Nullable Integer year,
        @QueryParam("days") @Nullable Integer days) {

    public static final int DEFAULT_DAYS = 366;
    private static final int MAX_DAYS = 100_000;

    public ReportOptions {
        if (year != null && (year < 1 || year > 9999)) {
            throw AisException.invalid("year", "must be between 1 and 9999.");
        }
        if (days != null && (days < 0 || days > MAX_DAYS)) {
            throw AisException.invalid("days", "must be between 0 and " + MAX_DAYS + ".");
        }
    }

    public static ReportOptions as(ReportFormat format) {
        return new ReportOptions(format, null, null);
    }
}
