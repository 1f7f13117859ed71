package org.tektonik.cli;

import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitLabel;

/** A unit in one line. */
final class UnitLines {
    private UnitLines() {}

    /** Such as {@code KR.1  Protokolle  [series, 1950–1960, draft]}. */
    static String of(Description unit, PublicationStatus status) {
        StringJoiner facts =
                new StringJoiner(", ", "  [", "]").add(unit.descriptionLevel().word());
        unit.dates().stream()
                .map(UnitLines::dates)
                .filter(text -> !text.isEmpty())
                .forEach(facts::add);
        return (unit.referenceCode() == null ? "" : unit.referenceCode() + "  ")
                + unit.title()
                + facts.add(status.word());
    }

    static String withPath(Unit unit) {
        return Stream.concat(
                        unit.path().stream().skip(1).map(UnitLabel::title),
                        Stream.of(unit.description().title()))
                .collect(Collectors.joining(" > "));
    }

    private static String dates(DateRange range) {
        String from = end(range.from(), range.fromCirca());
        String to = end(range.to(), range.toCirca());
        if (from.isEmpty() && to.isEmpty()) {
            return Objects.requireNonNullElse(range.text(), "");
        }
        return from.equals(to) ? from : from + "–" + to;
    }

    private static String end(@Nullable PartialDate date, boolean circa) {
        if (date == null) {
            return "";
        }
        return (circa ? "ca. " : "") + date + (date.precision() == PartialDate.Precision.CENTURY ? "xx" : "");
    }
}
