package org.tektonik.contract.report;

import java.util.Locale;
import org.tektonik.contract.Worded;

/** The named reports. */
public enum ReportName implements Worded {
    HOLDINGS("Holdings by fonds: dates, extent, and how many units are published and public"),
    ACCESSIONS("The accessions of a year"),
    EXPIRING_PERIODS("Units whose closure period ends soon"),
    OPEN_LOANS("Loans that are ordered or checked out, with a row for each unit"),
    STACK_OCCUPANCY("Containers, units and shelf metres at each location"),
    PRESERVATION_MEASURES("Preservation measures, and how many units each covers"),
    DESCRIPTION_GAPS("Units that lack a mandatory element of ISAD(G), or repeat a reference code"),
    UNITS("Every unit, with its status and protection");

    private final String summary;

    ReportName(String summary) {
        this.summary = summary;
    }

    public String summary() {
        return summary;
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
