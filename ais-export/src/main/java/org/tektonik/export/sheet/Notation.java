package org.tektonik.export.sheet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;
import org.tektonik.contract.description.DataLocator;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.description.Property;

/** A value as the text of a cell. A list has one item a line, or is JSON if some item would not come back from a line. */
final class Notation {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern ONE_LINE =
            Pattern.compile("[^\\[\\v\\p{javaWhitespace}](?:\\V*[^\\v\\p{javaWhitespace}])?");
    private static final Set<String> MEASURES = Set.of("lfm", "kg", "m3", "B", "kB", "MB", "GB", "TB", "files");

    private Notation() {}

    static String of(Object value) {
        if (!(value instanceof List<?> items)) {
            return value instanceof Worded worded ? worded.word() : value.toString();
        }
        StringJoiner lines = new StringJoiner("\n");
        for (Object item : items) {
            String line = line(item);
            if (line == null || !ONE_LINE.matcher(line).matches()) {
                return json(items);
            }
            lines.add(line);
        }
        return lines.toString();
    }

    private static @Nullable String line(Object item) {
        if (item instanceof DateRange range) {
            return dates(range);
        } else if (item instanceof Extent extent) {
            return extent(extent);
        } else if (item instanceof Form form) {
            return form.count() == null ? form.name() : null;
        } else if (item instanceof DataLocator locator) {
            return locator.name() == null ? locator.location() : null;
        } else if (item instanceof Property property) {
            boolean flat = property.properties().isEmpty() && !property.key().contains(":");
            return flat ? property.key() + ":" + (property.value() == null ? "" : " " + property.value()) : null;
        }
        return item instanceof String || item instanceof LocalDate ? item.toString() : null;
    }

    /** Such as {@code ca. 1850/1860-04 (the words it was given in)}. */
    private static @Nullable String dates(DateRange range) {
        if ((range.fromCirca() && range.from() == null) || (range.toCirca() && range.to() == null)) {
            return null;
        }
        String from = end(range.from(), range.fromCirca());
        String to = end(range.to(), range.toCirca());
        String span = from.equals(to) ? (range.from() == null ? "" : from) : from + "/" + to;
        return (span + (range.text() == null ? "" : " (" + range.text() + ")")).strip();
    }

    private static String end(@Nullable PartialDate date, boolean circa) {
        return date == null
                ? ".."
                : (circa ? "ca. " : "") + date + (date.precision() == PartialDate.Precision.CENTURY ? "xx" : "");
    }

    /** Such as {@code 0.5 lfm} or {@code 12 × Bände (gebunden)}. */
    private static @Nullable String extent(Extent extent) {
        String unit = extent.unit();
        String medium = extent.medium();
        if ((unit != null && (extent.quantity() == null || !MEASURES.contains(unit)))
                || (medium != null && (medium.contains("(") || !medium.equals(medium.strip())))) {
            return null;
        }
        return ((extent.quantity() == null ? "" : extent.quantity().toPlainString())
                        + (unit == null ? "" : " " + unit)
                        + (medium == null ? "" : " × " + medium)
                        + (extent.description() == null ? "" : " (" + extent.description() + ")"))
                .strip();
    }

    private static String json(List<?> items) {
        try {
            return JSON.writeValueAsString(items);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
