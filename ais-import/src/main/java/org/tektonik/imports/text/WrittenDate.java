package org.tektonik.imports.text;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.PartialDate;

/**
 * One end of a written date. First and last differ only for a decade.
 *
 * @param ambiguous whether the words have a second reading, as 3/4/1950 has in America and 1901-04 as a range of years
 */
record WrittenDate(PartialDate first, PartialDate last, boolean circa, boolean ambiguous) {
    private static final Pattern CIRCA = Pattern.compile(
            "^(?:circa|approx\\.?|about|around|environ|env\\.?|etwa|gegen|vers|verso(?: il)?|um|ca\\.?|c\\.|~) ?| ?(?:ca\\.?|circa|\\(?\\?\\)?)$");
    private static final Pattern BRACKETS = Pattern.compile("[\\[\\]]");
    private static final Pattern ISO =
            Pattern.compile("(\\d{4})(?:[-./](\\d\\d?)[-./](\\d\\d?)(?:[t ]\\d\\d:.*)?|-(\\d\\d))?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d|xx)(\\d\\d|xx)?");
    private static final Pattern DAY_FIRST = Pattern.compile("(?:(\\d\\d?)([-./]) ?)?(\\d\\d?)[-./] ?(\\d{4})");
    private static final Pattern DAY_MONTH =
            Pattern.compile("(?:(\\d\\d?)(?:\\.|er|o|°|st|nd|rd|th)? ?)?([a-z]+)\\.?,? (\\d{4})");
    private static final Pattern MONTH_DAY = Pattern.compile("([a-z]+)\\.? (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})");
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4}),? ([a-z]+)\\.?(?: (\\d\\d?)\\.?)?");
    private static final Pattern DECADE =
            Pattern.compile("(?:annees |anni )(\\d{3})0|(\\d{3})(?:0(?:er(?:[- ]jahre)?|'?s)|x)");
    private static final Pattern CENTURY = Pattern.compile(
            "(\\d\\d?|[ivx]+)(?:\\.|e|eme|st|nd|rd|th)? ?(?:jh|jhd|jahrhundert|siecle|s|secolo|sec|century)\\.?|sec(?:olo|\\.) ?([ivx]+)");
    private static final List<String> ROMAN =
            List.of("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi".split(" ", -1));
    private static final List<String> MONTHS = List.of(
            " januar janner janvier gennaio january",
            " februar fevrier febbraio february",
            " marz maerz mrz mars marzo march",
            " april avril aprile",
            " mai maggio may",
            " juni juin giugno june",
            " juli juillet luglio july",
            " august aout agosto",
            " september septembre settembre",
            " oktober octobre ottobre october",
            " november novembre",
            " dezember decembre dicembre december");

    /** Reads {@link Wording#plain} text, or gives null. */
    static @Nullable WrittenDate parse(String text) {
        String bare =
                CIRCA.matcher(BRACKETS.matcher(text).replaceAll("").strip()).replaceAll("");
        WrittenDate date = exact(bare);
        return date == null ? null : new WrittenDate(date.first, date.last, !bare.equals(text), date.ambiguous);
    }

    /** The start of a range that leaves out what it shares with this end, as in 3.-5.4.1950 or Mai-Juni 1950. */
    @Nullable
    WrittenDate sharedWith(String start) {
        LocalDate end = last.firstDay();
        if (!start.matches("\\d\\d?\\.?")) {
            return parse(start + " " + end.getYear());
        }
        int number = number(start.replace(".", ""));
        return switch (last.precision()) {
            case DAY -> day(end.getYear(), end.getMonthValue(), number, false);
            case CENTURY -> century(number);
            default -> null;
        };
    }

    private static @Nullable WrittenDate exact(String text) {
        Matcher m = ISO.matcher(text);
        if (m.matches()) {
            int year = number(m.group(1));
            int month = number(m.group(4));
            return m.group(4) == null
                    ? day(year, number(m.group(2)), number(m.group(3)), false)
                    : day(year, month, 0, month > year % 100);
        }
        if (m.usePattern(COMPACT).matches()) {
            return day(number(m.group(1)), number(m.group(2)), number(m.group(3)), false);
        }
        if (m.usePattern(DAY_FIRST).matches()) {
            int day = number(m.group(1));
            int month = number(m.group(3));
            boolean slashed = "/".equals(m.group(2));
            return slashed && month > 12
                    ? day(number(m.group(4)), day, month, false)
                    : day(number(m.group(4)), month, day, slashed && day <= 12 && day != month);
        }
        if (m.usePattern(DECADE).matches()) {
            String decade = m.group(1) == null ? m.group(2) : m.group(1);
            return PartialDate.parse(decade + "0")
                    .map(first -> new WrittenDate(first, PartialDate.valueOf(decade + "9"), false, false))
                    .orElse(null);
        }
        if (m.usePattern(CENTURY).matches()) {
            String ordinal = m.group(1) == null ? m.group(2) : m.group(1);
            return century(Character.isDigit(ordinal.charAt(0)) ? number(ordinal) : ROMAN.indexOf(ordinal) + 1);
        }
        if (m.usePattern(DAY_MONTH).matches()) {
            return named(m.group(3), m.group(2), m.group(1));
        }
        if (m.usePattern(MONTH_DAY).matches()) {
            return named(m.group(3), m.group(1), m.group(2));
        }
        if (m.usePattern(YEAR_MONTH).matches()) {
            return named(m.group(1), m.group(2), m.group(3));
        }
        return text.matches("[1-9]\\d\\d") ? day(number(text), 0, 0, false) : null;
    }

    private static @Nullable WrittenDate named(String year, String month, @Nullable String day) {
        int[] months = IntStream.range(0, 12)
                .filter(i -> month.length() >= 3 && MONTHS.get(i).contains(" " + month))
                .toArray();
        return months.length == 1 ? day(number(year), months[0] + 1, number(day), false) : null;
    }

    private static @Nullable WrittenDate century(int ordinal) {
        return of(padded(ordinal - 1, 2), false);
    }

    /** A month or day of 0 is unknown. The year 9999 stands for "open" in many systems. */
    private static @Nullable WrittenDate day(int year, int month, int day, boolean ambiguous) {
        String iso =
                padded(year, 4) + (month == 0 ? "" : "-" + padded(month, 2) + (day == 0 ? "" : "-" + padded(day, 2)));
        return year == 9999 ? null : of(iso, ambiguous);
    }

    private static @Nullable WrittenDate of(String iso, boolean ambiguous) {
        return PartialDate.parse(iso)
                .map(date -> new WrittenDate(date, date, false, ambiguous))
                .orElse(null);
    }

    private static String padded(int number, int digits) {
        String text = Integer.toString(number);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }

    private static int number(@Nullable String digits) {
        return digits == null || digits.equals("xx") ? 0 : Integer.parseInt(digits);
    }
}
