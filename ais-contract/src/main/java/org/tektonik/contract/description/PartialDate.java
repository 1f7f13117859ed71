package org.tektonik.contract.description;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.ProblemType;

/** A date in ISO 8601 that keeps its precision: {@code 19} (1900 to 1999), {@code 1950}, {@code 1950-04} or {@code 1950-04-03}. */
@Schema(type = SchemaType.STRING, pattern = PartialDate.FORM, examples = "1950-04")
public final class PartialDate {
    static final String FORM = "^(\\d\\d|\\d{4}(-\\d\\d){0,2})$";
    private static final Pattern PATTERN = Pattern.compile(FORM);

    /** How much of the date is known. */
    public enum Precision {
        CENTURY,
        YEAR,
        MONTH,
        DAY
    }

    private final String iso;
    private final LocalDate firstDay;

    private PartialDate(String iso, LocalDate firstDay) {
        this.iso = iso;
        this.firstDay = firstDay;
    }

    @JsonCreator
    public static PartialDate valueOf(String iso) {
        return parse(iso)
                .orElseThrow(() -> AisException.of(
                        ProblemType.INVALID_INPUT,
                        "\"%.40s\" is no date. Write 1950, 1950-04 or 1950-04-03, or 19 for 1900 to 1999."
                                .formatted(iso)));
    }

    public static Optional<PartialDate> parse(String iso) {
        if (!PATTERN.matcher(iso).matches()) {
            return Optional.empty();
        }
        int year = iso.length() == 2 ? number(iso, 0, 2) * 100 : number(iso, 0, 4);
        try {
            return year == 0
                    ? Optional.empty()
                    : Optional.of(new PartialDate(iso, LocalDate.of(year, number(iso, 5, 7), number(iso, 8, 10))));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    public static PartialDate of(LocalDate day) {
        return valueOf(day.toString());
    }

    private static int number(String iso, int from, int to) {
        return iso.length() < to ? 1 : Integer.parseInt(iso, from, to, 10);
    }

    public Precision precision() {
        return switch (iso.length()) {
            case 2 -> Precision.CENTURY;
            case 4 -> Precision.YEAR;
            case 7 -> Precision.MONTH;
            default -> Precision.DAY;
        };
    }

    public LocalDate firstDay() {
        return firstDay;
    }

    public LocalDate lastDay() {
        return switch (precision()) {
            case CENTURY -> firstDay.plusYears(100).minusDays(1);
            case YEAR -> firstDay.plusYears(1).minusDays(1);
            case MONTH -> firstDay.plusMonths(1).minusDays(1);
            case DAY -> firstDay;
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PartialDate date && iso.equals(date.iso);
    }

    @Override
    public int hashCode() {
        return iso.hashCode();
    }

    @JsonValue
    @Override
    public String toString() {
        return iso;
    }
}
