package org.tektonik.imports.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.imports.Findings;
import org.tektonik.imports.text.WrittenDates;

/** A row's dates, from one column of words, from two for the ends, or from all three as AtoM has them. */
final class DateCells {
    private static final String END = "(?:\\.\\.|(ca\\. )?(?:(\\d\\d)xx|(\\d{4}(?:-\\d\\d){0,2})))";

    /** What an export writes, such as {@code ca. 1850/1860-04 (the words it was given in)}. */
    private static final Pattern NOTATION = Pattern.compile("(?:" + END + "(/" + END + ")?)? ?(?:\\((.+)\\))?");

    private DateCells() {}

    static List<DateRange> read(Entry entry, Findings findings) {
        List<DateRange> dates = new ArrayList<>();
        List<String> starts = entry.values("from");
        List<String> ends = entry.values("to");
        List<String> words = entry.values("dates");
        for (int i = 0; i < Math.max(words.size(), Math.max(starts.size(), ends.size())); i++) {
            String from = i < starts.size() ? starts.get(i) : "";
            String to = i < ends.size() ? ends.get(i) : "";
            String text = i < words.size() ? words.get(i) : "";
            boolean hasEnds = !from.isEmpty() || !to.isEmpty();
            boolean onlyWords = hasEnds && entry.header().isAtom();
            if (hasEnds) {
                dates.add(between(from, to, onlyWords ? text : "", entry, findings));
            }
            if (!text.isEmpty() && !onlyWords) {
                dates.addAll(line(text, entry, findings));
            }
        }
        return dates;
    }

    /** The last day of the one date that the text gives beyond doubt. */
    static Optional<LocalDate> lastDay(String text) {
        return PartialDate.parse(text)
                .filter(date -> date.precision() != PartialDate.Precision.CENTURY)
                .or(() -> Optional.of(WrittenDates.parse(text))
                        .filter(written ->
                                written.doubt() == null && written.dates().size() == 1)
                        .map(written -> written.dates().get(0).to()))
                .map(PartialDate::lastDay);
    }

    private static List<DateRange> line(String text, Entry entry, Findings findings) {
        Optional<DateRange> exact = entry.header().isExport() || (text.endsWith(")") && !text.endsWith("?)"))
                ? notation(text)
                : Optional.empty();
        return exact.map(List::of).orElseGet(() -> WrittenDates.read(text, entry.place("dates"), findings));
    }

    private static Optional<DateRange> notation(String text) {
        Matcher parts = NOTATION.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int last = parts.group(4) == null ? 1 : 5;
        try {
            return Optional.of(new DateRange(
                    end(parts, 1),
                    end(parts, last),
                    parts.group(1) != null,
                    parts.group(last) != null,
                    parts.group(8)));
        } catch (AisException.Invalid noSuchDate) {
            return Optional.empty();
        }
    }

    private static @Nullable PartialDate end(Matcher parts, int circaGroup) {
        String iso = parts.group(circaGroup + 1) == null ? parts.group(circaGroup + 2) : parts.group(circaGroup + 1);
        return iso == null ? null : PartialDate.valueOf(iso);
    }

    private static DateRange between(String from, String to, String words, Entry entry, Findings findings) {
        List<DateRange> starts = WrittenDates.read(from, entry.place("from"), findings);
        List<DateRange> ends = WrittenDates.read(to, entry.place("to"), findings);
        DateRange start = starts.isEmpty() ? DateRange.unknown(null) : starts.get(0);
        DateRange end = ends.isEmpty() ? DateRange.unknown(null) : ends.get(ends.size() - 1);
        String given = words.isEmpty() ? (from + " – " + to).strip() : words;
        if (start.from() != null
                && end.to() != null
                && end.to().lastDay().isBefore(start.from().firstDay())) {
            findings.warning(
                    "doubtful-date", entry.place("to"), given + " ends before it begins. It is kept as words.");
            return DateRange.unknown(given);
        }
        boolean plain = words.isEmpty() && start.text() == null && end.text() == null;
        return new DateRange(start.from(), end.to(), start.fromCirca(), end.toCirca(), plain ? null : given);
    }
}
