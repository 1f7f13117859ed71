package org.tektonik.contract.report;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** How a table is written. JSON is an object whose {@code items} hold one object for each row. */
public enum ReportFormat implements Worded {
    JSON,
    CSV,
    XLSX;

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
