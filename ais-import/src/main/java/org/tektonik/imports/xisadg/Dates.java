package org.tektonik.imports.xisadg;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.imports.Findings;
import org.tektonik.imports.text.WrittenDates;
import org.tektonik.imports.xml.XmlElement;

/** Reads a dates element: a point of time, a range of dates or a range of years. */
final class Dates {
    static final Set<String> ELEMENTS =
            Set.of("fromDate", "toDate", "fromYear", "toYear", "pointofTime", "commentDate");

    private static final Set<String> UNKNOWN = Set.of("", "unknown", "sine dato");
    private static final Pattern TIME_OR_ZONE = Pattern.compile("T\\d.*|Z$|[+-]\\d\\d:\\d\\d$");

    private Dates() {}

    /** What is no date is kept as words, with a warning. Its end is then unknown, which keeps a file protected. */
    static List<DateRange> in(XmlElement dates, Findings findings) {
        if (dates.children().isEmpty()) {
            return WrittenDates.read(dates.text(), dates.place(), findings);
        }
        Optional<XmlElement> point = dates.child("pointofTime");
        Optional<XmlElement> start = point.or(() -> dates.child("fromDate")).or(() -> dates.child("fromYear"));
        Optional<XmlElement> end = point.or(() -> dates.child("toDate")).or(() -> dates.child("toYear"));
        PartialDate from = start.flatMap(Dates::parse).orElse(null);
        PartialDate to = end.flatMap(Dates::parse).orElse(null);
        boolean reversed = from != null && to != null && to.lastDay().isBefore(from.firstDay());
        if (reversed || (from == null && isStated(start)) || (to == null && isStated(end))) {
            String words = Phrases.dates(dates);
            findings.warning(
                    "doubtful-date",
                    dates.place(),
                    "\"%.60s\" is no date or range. It is kept as words.".formatted(words));
            return List.of(DateRange.unknown(words));
        }
        return List.of(new DateRange(
                from,
                to,
                start.filter(Dates::isCirca).isPresent(),
                end.filter(Dates::isCirca).isPresent(),
                dates.child("commentDate")
                        .map(comment -> comment.text().strip())
                        .orElse(null)));
    }

    static boolean isCirca(XmlElement date) {
        return "true".equals(date.attribute("circa")) || "1".equals(date.attribute("circa"));
    }

    private static boolean isStated(Optional<XmlElement> date) {
        return date.isPresent() && !UNKNOWN.contains(date.get().text().strip());
    }

    private static Optional<PartialDate> parse(XmlElement date) {
        return PartialDate.parse(TIME_OR_ZONE.matcher(date.text().strip()).replaceFirst(""));
    }
}
