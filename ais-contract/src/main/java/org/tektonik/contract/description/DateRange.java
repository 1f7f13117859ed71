package org.tektonik.contract.description;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Values;

/**
 * When records were made. A single day has equal ends; an absent end is open or unknown.
 *
 * @param text the words that the date was given in, such as "ca. 1850" or "keine Angabe"
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record DateRange(
        @Nullable PartialDate from,
        @Nullable PartialDate to,
        boolean fromCirca,
        boolean toCirca,
        @Nullable String text) {
    public DateRange {
        text = Values.text("text", text);
        if (from != null && to != null && to.lastDay().isBefore(from.firstDay())) {
            throw AisException.invalid("to", "(%s) lies before from (%s). Swap them.".formatted(to, from));
        }
    }

    public static DateRange of(@Nullable String from, @Nullable String to) {
        return new DateRange(
                from == null ? null : PartialDate.valueOf(from),
                to == null ? null : PartialDate.valueOf(to),
                false,
                false,
                null);
    }

    /** A date of which only the words are known. */
    public static DateRange unknown(@Nullable String text) {
        return new DateRange(null, null, false, false, text);
    }
}
