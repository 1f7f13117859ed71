package org.tektonik.imports.ech0160;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The attribute that orders siblings. It may be a number, a date or a text such as "Seite 2". */
final class Reihung {
    private static final Pattern NEGATIVE = Pattern.compile("-\\d{1,18}");
    private static final Pattern NUMBER = Pattern.compile("(?:^\\+)?0*(\\d+)");
    private static final int MAX_LENGTH = 200;

    private Reihung() {}

    /** A text that sorts as the values do: each run of digits counts as a number. */
    static String rank(String reihung) {
        String value = reihung.strip().toLowerCase(Locale.ROOT);
        if (NEGATIVE.matcher(value).matches()) {
            return " " + (Long.MAX_VALUE + Long.parseLong(value));
        }
        return NUMBER.matcher(value.substring(0, Math.min(value.length(), MAX_LENGTH)))
                .replaceAll(number -> "0" + (char) (0x100 + number.group(1).length()) + number.group(1));
    }

    /** The elements in their order, with those that state none at the end. */
    static List<Element> sorted(List<Element> elements) {
        Function<Element, @Nullable String> rank =
                element -> Optional.ofNullable(element.attributes().get("reihung"))
                        .map(Reihung::rank)
                        .orElse(null);
        return elements.size() < 2
                ? elements
                : elements.stream()
                        .sorted(Comparator.comparing(rank, Comparator.nullsLast(Comparator.naturalOrder())))
                        .toList();
    }
}
