package org.tektonik.imports.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;

/**
 * Dates as people write them: 3.4.1950, 1950-1960, ca. 1850, o.D., XIXe siècle, or a list of such. The words are kept
 * unless they are plain ISO 8601. What cannot be read becomes a date of unknown time, which keeps a record protected.
 *
 * @param doubt what the user should be told: that the words are ambiguous, or no date
 */
public record WrittenDates(List<DateRange> dates, @Nullable String doubt) {
    private static final int MAX_LENGTH = 500;
    private static final Set<String> UNKNOWN = Wording.keys("""
            o.D., o.J., ohne Datum, ohne Jahr, undatiert, unbekannt, keine Angabe, k.A., s.d., s.a., sans date, non daté,
            inconnu, inconnue, senza data, non datato, n.d., no date, undated, unknown""");
    private static final Pattern LIST =
            Pattern.compile("[;|\\n]|(?<=\\d{4}[\\])?]?), ?| (?:und|et|and|e) (?=.*\\d{4})");
    private static final Pattern BETWEEN = Pattern.compile("^(?:zwischen|entre|tra|between) (.+) (?:und|et|e|and) ");
    private static final Pattern RANGE = Pattern.compile(" (?:bis|a|au|al|to|until) |[-/]");
    private static final Pattern FROM = Pattern.compile("^(?:von|vom|de|du|dal|da|from) ");
    private static final Pattern SINCE =
            Pattern.compile("(?:ab|seit|nach|depuis|des|apres|dopo(?: il)?|dal|since|after|from) (.+)");
    private static final Pattern UNTIL =
            Pattern.compile("(?:bis|vor|avant|jusqu'(?:en|a|au)|prima del|fino al|before|until) (.+)");
    private static final Pattern SHORT_RANGE = Pattern.compile("(.*(\\d\\d)(\\d\\d)) ?[-/] ?(\\d\\d)");
    private static final Pattern SHARED_END =
            Pattern.compile("(\\d\\d?\\.?|\\d\\d?\\.\\d\\d?\\.|(?:\\d\\d?\\.? )?[a-z]+\\.?)");
    private static final Pattern OPEN_END = Pattern.compile("0{0,4}|9999|\\.\\.\\.?|\\?|heute|present");

    public static WrittenDates parse(String text) {
        String words = text.strip();
        if (words.isEmpty()) {
            return new WrittenDates(List.of(), null);
        }
        if (words.length() > MAX_LENGTH) {
            return unreadable(words);
        }
        String[] parts = BETWEEN.matcher(Wording.plain(words)).find() ? new String[] {words} : LIST.split(words, -1);
        List<DateRange> dates = new ArrayList<>();
        String doubt = null;
        for (String part : parts) {
            WrittenDates one = part.isBlank() ? new WrittenDates(List.of(), null) : single(part.strip());
            if (one == null) {
                return unreadable(words);
            }
            dates.addAll(one.dates);
            doubt = doubt == null ? one.doubt : doubt;
        }
        return new WrittenDates(List.copyOf(dates), doubt);
    }

    /** Parses, and reports any doubt as a warning. */
    public static List<DateRange> read(String text, Place place, Findings findings) {
        WrittenDates written = parse(text);
        if (written.doubt != null) {
            findings.warning("doubtful-date", place, written.doubt);
        }
        return written.dates;
    }

    private static WrittenDates unreadable(String words) {
        return new WrittenDates(
                List.of(DateRange.unknown(words)),
                "\"%.60s\" is no date that can be read. It is kept as words.".formatted(words));
    }

    private static @Nullable WrittenDates single(String words) {
        if (words.equals("?") || UNKNOWN.contains(Wording.key(words))) {
            return new WrittenDates(List.of(DateRange.unknown(words)), null);
        }
        String plain = Wording.plain(words).replaceAll("\\p{Pd}+", "-").replace('’', '\'');
        String text = BETWEEN.matcher(plain).replaceFirst("$1 - ");
        WrittenDate whole = WrittenDate.parse(text);
        if (whole != null) {
            return span(whole, whole, words);
        }
        Matcher since = SINCE.matcher(text);
        Matcher until = UNTIL.matcher(text);
        WrittenDate start = since.matches() ? WrittenDate.parse(since.group(1)) : null;
        WrittenDate end = until.matches() ? WrittenDate.parse(until.group(1)) : null;
        return start != null || end != null
                ? span(start, end, words)
                : range(FROM.matcher(text).replaceFirst(""), words);
    }

    /** Hyphens and slashes also stand inside dates, so each is tried as the one between the two ends. */
    private static @Nullable WrittenDates range(String text, String words) {
        Matcher abridged = SHORT_RANGE.matcher(text);
        String full = abridged.matches() && abridged.group(4).compareTo(abridged.group(3)) > 0
                ? abridged.group(1) + "-" + abridged.group(2) + abridged.group(4)
                : text;
        for (Matcher separator = RANGE.matcher(full); separator.find(); ) {
            String left = full.substring(0, separator.start()).strip();
            String right = full.substring(separator.end()).strip();
            WrittenDate end = WrittenDate.parse(right);
            WrittenDate start =
                    end != null && SHARED_END.matcher(left).matches() ? end.sharedWith(left) : WrittenDate.parse(left);
            if ((start != null || isOpen(left)) && (end != null || isOpen(right))) {
                return span(start, end, words);
            }
        }
        return null;
    }

    private static boolean isOpen(String end) {
        return OPEN_END.matcher(end).matches() || UNKNOWN.contains(Wording.key(end));
    }

    private static @Nullable WrittenDates span(@Nullable WrittenDate start, @Nullable WrittenDate end, String words) {
        PartialDate from = start == null ? null : start.first();
        PartialDate to = end == null ? null : end.last();
        if (from != null && to != null && to.lastDay().isBefore(from.firstDay())) {
            return null;
        }
        boolean iso = words.equals(from + "/" + to) || (Objects.equals(from, to) && words.equals(String.valueOf(from)));
        DateRange range =
                new DateRange(from, to, start != null && start.circa(), end != null && end.circa(), iso ? null : words);
        boolean ambiguous = (start != null && start.ambiguous()) || (end != null && end.ambiguous());
        String read = Objects.equals(from, to)
                ? String.valueOf(from)
                : Objects.toString(from, "…") + " to " + Objects.toString(to, "…");
        return new WrittenDates(
                List.of(range),
                ambiguous ? "\"%s\" can be read in two ways. It is taken as %s.".formatted(words, read) : null);
    }
}
