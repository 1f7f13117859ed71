package org.tektonik.imports.ead;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;
import org.tektonik.imports.text.Wording;
import org.tektonik.imports.text.WrittenDates;
import org.tektonik.imports.xml.XmlElement;

/** Reads unitdate and unitdatestructured: from the normal form where that makes sense, else from the words. */
final class UnitDates {
    private static final Pattern LIST = Pattern.compile("[,;]");
    private static final Pattern UNKNOWN = Pattern.compile("|0|0000.*|9999.*|\\.\\.|[xXuU?-]++|unknown|open");

    /** A month or day of 00 or xx is not known. */
    private static final Pattern NORMAL = Pattern.compile("(\\d{4}|\\d{3}$)(?:-?(\\w\\w)(?:-?(\\w\\w))?)?(?:T.*)?");

    private static final Pattern CENTURY = Pattern.compile("(\\d\\d)[xXuU]{2}[xXuU0-]*");
    private static final Pattern NO_NUMBER = Pattern.compile("00|[xXuU]{2}");
    private static final Set<String> CIRCA = Wording.keys("approximate, approximately, circa, ca., estimated");

    private UnitDates() {}

    static List<DateRange> in(XmlElement date, String words, Findings findings) {
        boolean circa = CIRCA.contains(Wording.key(Tags.attribute(date, "certainty")));
        if (date.name().equals("unitdate")) {
            return read(Tags.attribute(date, "normal"), words, circa, date.place(), findings);
        }
        List<DateRange> dates = new ArrayList<>();
        for (XmlElement child : date.children()) {
            for (XmlElement part : child.name().equals("dateset") ? child.children() : List.of(child)) {
                dates.addAll(read(normalOf(part), Prose.whole(part), circa, part.place(), findings));
            }
        }
        return dates;
    }

    private static String normalOf(XmlElement part) {
        boolean range = part.name().equals("daterange");
        Optional<XmlElement> from = range ? part.child("fromdate") : Optional.of(part);
        Optional<XmlElement> to = range ? part.child("todate") : Optional.of(part);
        String normal = end(from, "notbefore") + "/" + end(to, "notafter");
        return normal.equals("/") ? "" : normal;
    }

    private static String end(Optional<XmlElement> date, String bound) {
        return date.map(element -> {
                    String standard = Tags.attribute(element, "standarddate", bound);
                    return standard.isEmpty() ? Prose.whole(element) : standard;
                })
                .orElse("");
    }

    private static List<DateRange> read(String normal, String words, boolean circa, Place place, Findings findings) {
        if (normal.isEmpty()) {
            return WrittenDates.read(words, place, findings);
        }
        List<DateRange> dates = new ArrayList<>();
        for (String part : LIST.split(normal, -1)) {
            Optional<DateRange> range = range(part);
            if (range.isEmpty()) {
                findings.warning(
                        "doubtful-date",
                        place,
                        "\"%.60s\" is no normal date. The words are read instead.".formatted(normal));
                return words.isEmpty() ? List.of(DateRange.unknown(normal)) : WrittenDates.read(words, place, findings);
            }
            dates.add(range.get());
        }
        if (dates.size() == 1 && dates.get(0).equals(DateRange.unknown(null)) && !words.isEmpty()) {
            return WrittenDates.read(words, place, findings);
        }
        for (int i = 0; i < dates.size(); i++) {
            dates.set(i, worded(dates.get(i), i == 0 ? words : "", circa));
        }
        return dates;
    }

    /** Words that only repeat the normal form are not kept. */
    private static DateRange worded(DateRange date, String words, boolean circa) {
        String plain = words.replace("ca. ", "");
        boolean repeated = plain.equals(date.from() + "–" + date.to())
                || (Objects.equals(date.from(), date.to()) && plain.equals(String.valueOf(date.from())));
        if (repeated && !plain.equals(words)) {
            return new DateRange(
                    date.from(), date.to(), words.startsWith("ca. "), words.endsWith("ca. " + date.to()), null);
        }
        return new DateRange(date.from(), date.to(), circa, circa, repeated ? null : words);
    }

    private static Optional<DateRange> range(String normal) {
        String[] ends = normal.split("/", -1);
        String start = ends[0].strip();
        String end = ends[ends.length - 1].strip();
        PartialDate from = point(start).orElse(null);
        PartialDate to = point(end).orElse(null);
        boolean wrong = ends.length > 2
                || (from == null && !UNKNOWN.matcher(start).matches())
                || (to == null && !UNKNOWN.matcher(end).matches())
                || (from != null && to != null && to.lastDay().isBefore(from.firstDay()));
        return wrong ? Optional.empty() : Optional.of(new DateRange(from, to, false, false, null));
    }

    private static Optional<PartialDate> point(String text) {
        Matcher century = CENTURY.matcher(text);
        if (century.matches()) {
            return PartialDate.parse(century.group(1));
        }
        Matcher date = NORMAL.matcher(text);
        if (UNKNOWN.matcher(text).matches() || !date.matches()) {
            return Optional.empty();
        }
        StringBuilder iso = new StringBuilder(date.group(1).length() == 3 ? "0" : "").append(date.group(1));
        for (int group = 2;
                group <= 3
                        && date.group(group) != null
                        && !NO_NUMBER.matcher(date.group(group)).matches();
                group++) {
            iso.append('-').append(date.group(group));
        }
        return PartialDate.parse(iso.toString());
    }
}
