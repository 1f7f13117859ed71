package org.tektonik.imports.ech0160;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.imports.Findings;

/** The historical dates of eCH-0160: a day, a year or "keine Angabe", each of which may be circa. */
final class Dates {
    private static final String UNKNOWN = "keine Angabe";
    private static final Pattern DATE = Pattern.compile("(-?\\d{4,9}(?:-\\d\\d-\\d\\d)?)(?:Z|[+-]\\d\\d:\\d\\d)?");

    private Dates() {}

    /** A year that the schema allows and an archive does not, such as -0044, is valid and stays as words. */
    static boolean isValid(String datum) {
        Matcher date = DATE.matcher(datum);
        if (!date.matches()) {
            return datum.equals(UNKNOWN);
        }
        return datum.startsWith("-")
                || datum.startsWith("0000")
                || date.group(1).length() != 10
                || PartialDate.parse(date.group(1)).isPresent();
    }

    static DateRange period(Element zeitraum, @Nullable String comment, Findings findings) {
        Element von = zeitraum.child("von").orElseThrow();
        Element bis = zeitraum.child("bis").orElseThrow();
        PartialDate from = date(von);
        PartialDate to = date(bis);
        boolean reversed = from != null && to != null && to.lastDay().isBefore(from.firstDay());
        String words = reversed || from == null || to == null ? words(zeitraum) : null;
        String text =
                words == null || comment == null ? Optional.ofNullable(words).orElse(comment) : words + "; " + comment;
        if (reversed) {
            findings.warning("doubtful-date", zeitraum.place(), words + " ends before it begins. It is kept as words.");
            return DateRange.unknown(text);
        }
        return new DateRange(from, to, from != null && isCirca(von), to != null && isCirca(bis), text);
    }

    /** Empty for "keine Angabe", which says nothing about when a unit ends. */
    static Optional<DateRange> point(Element zeitpunkt) {
        boolean circa = isCirca(zeitpunkt);
        return Optional.ofNullable(date(zeitpunkt)).map(date -> new DateRange(date, date, circa, circa, null));
    }

    static boolean isDate(Element element) {
        return element.child("von").isPresent() || element.textOf("datum") != null;
    }

    /** A point or a period in words, such as "ca. 1950 – keine Angabe". */
    static String words(Element date) {
        if (date.child("von").isPresent()) {
            String from = words(date.child("von").orElseThrow());
            String to = words(date.child("bis").orElseThrow());
            return from.equals(to) ? from : from + " – " + to;
        }
        return (isCirca(date) ? "ca. " : "") + Objects.requireNonNullElse(date.textOf("datum"), date.text());
    }

    private static @Nullable PartialDate date(Element zeitpunkt) {
        Matcher date = DATE.matcher(Objects.requireNonNullElse(zeitpunkt.textOf("datum"), UNKNOWN));
        return date.matches() ? PartialDate.parse(date.group(1)).orElse(null) : null;
    }

    private static boolean isCirca(Element zeitpunkt) {
        String ca = zeitpunkt.textOf("ca");
        return "true".equals(ca) || "1".equals(ca);
    }
}
