package org.tektonik.imports.findingaid;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.AccessConditions.Publicity;
import org.tektonik.contract.description.AccessConditionsBuilder;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;
import org.tektonik.imports.text.AccessWording;

/** Collects access conditions. Of two values the stricter counts, and one that cannot be read is an error. */
public final class StatedConditions {
    private static final Pattern YEARS = Pattern.compile("\\+?0*(\\d{1,4})");

    private final AccessConditionsBuilder conditions = AccessConditionsBuilder.builder();
    private final Map<String, Set<String>> texts = new HashMap<>();
    private final Findings findings;

    public StatedConditions(Findings findings) {
        this.findings = findings;
    }

    /** Takes the value of the attribute of that name. Returns false if access conditions have no such attribute. */
    public boolean state(String attribute, String value, Place place) {
        if (value.isBlank()) {
            return true;
        }
        switch (attribute) {
            case "closurePeriodYears" -> period(value, place);
            case "closedUntil" -> closedUntil(value, place);
            case "personalData" ->
                conditions.personalData(truth(value, place) || Boolean.TRUE.equals(conditions.personalData()));
            case "descriptionPublic" ->
                conditions.descriptionPublic(
                        truth(value, place) && !Boolean.FALSE.equals(conditions.descriptionPublic()));
            case "openToThePublic" -> publicity(value, place);
            case "closurePeriodCategory", "closurePeriodNotes", "classification", "otherConditions", "notes" ->
                texts.computeIfAbsent(attribute, first -> new LinkedHashSet<>()).add(value);
            default -> {
                return false;
            }
        }
        return true;
    }

    public boolean hasPeriod() {
        return conditions.closurePeriodYears() != null;
    }

    public void markInternal() {
        conditions.internal(true);
    }

    public AccessConditions build() {
        return conditions
                .closurePeriodCategory(text("closurePeriodCategory"))
                .closurePeriodNotes(text("closurePeriodNotes"))
                .classification(text("classification"))
                .otherConditions(text("otherConditions"))
                .notes(text("notes"))
                .build();
    }

    private String text(String attribute) {
        return String.join("\n", texts.getOrDefault(attribute, Set.of()));
    }

    private void period(String value, Place place) {
        Matcher years = YEARS.matcher(value);
        if (years.matches()) {
            int before = Objects.requireNonNullElse(conditions.closurePeriodYears(), 0);
            conditions.closurePeriodYears(Math.max(before, Integer.parseInt(years.group(1))));
        } else {
            unreadable(value, "a closure period of 0 to 9999 years", place);
        }
    }

    private void closedUntil(String value, Place place) {
        Optional<LocalDate> day = PartialDate.parse(value).map(PartialDate::lastDay);
        if (day.isEmpty()) {
            unreadable(value, "a day such as 2050-12-31", place);
        } else if (conditions.closedUntil() == null || day.get().isAfter(conditions.closedUntil())) {
            conditions.closedUntil(day.get());
        }
    }

    private boolean truth(String value, Place place) {
        Optional<Boolean> yes = AccessWording.yesOrNo(value);
        if (yes.isEmpty()) {
            unreadable(value, "true or false", place);
        }
        return yes.orElse(false);
    }

    private void publicity(String value, Place place) {
        String wording = value.replaceFirst("^other:", "");
        Publicity stated = AccessWording.publicity(wording, place, findings);
        if (!wording.equals(stated.word())) {
            state("notes", wording, place);
        }
        if (conditions.openToThePublic() == null || stated.compareTo(conditions.openToThePublic()) > 0) {
            conditions.openToThePublic(stated);
        }
    }

    private void unreadable(String value, String expected, Place place) {
        findings.error("unreadable-condition", place, "\"%.60s\" should be %s.".formatted(value, expected));
    }
}
