package org.tektonik.packages;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.AccessConditions;

/** Access conditions as sentences, for readers of an AIP or a DIP who have no such software. */
public final class ConditionsInWords {

    private ConditionsInWords() {}

    public static List<String> of(AccessConditions conditions) {
        List<String> lines = new ArrayList<>();
        Integer years = conditions.closurePeriodYears();
        AccessConditions.Publicity publicity = conditions.openToThePublic();
        add(lines, "Closure period", years == null ? null : years + " years");
        add(lines, "Category of the closure period", conditions.closurePeriodCategory());
        add(lines, "Reason for the closure period", conditions.closurePeriodNotes());
        add(lines, "Closed until", conditions.closedUntil());
        add(lines, "Personal data", yesOrNo(conditions.personalData()));
        add(lines, "Description public while closed", yesOrNo(conditions.descriptionPublic()));
        add(lines, "Publicity", publicity == null ? null : publicity.word().replace('_', ' '));
        add(lines, "Internal", yesOrNo(conditions.internal()));
        add(lines, "Classification", conditions.classification());
        add(lines, "Other conditions", conditions.otherConditions());
        add(lines, "Notes", conditions.notes());
        return lines;
    }

    private static void add(List<String> lines, String label, @Nullable Object value) {
        if (value != null) {
            lines.add(label + ": " + value);
        }
    }

    private static @Nullable String yesOrNo(@Nullable Boolean flag) {
        return flag == null ? null : flag ? "yes" : "no";
    }
}
