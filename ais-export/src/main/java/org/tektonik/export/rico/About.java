package org.tektonik.export.rico;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.PartialDate;

/** Collects the statements about one thing. An absent value states nothing. */
final class About {
    private final String iri;
    private final Set<Triple> triples = new LinkedHashSet<>();

    About(String iri, Rico type) {
        this.iri = iri;
        triples.add(new Triple(iri, Triple.IS_A, type.iri(), null));
    }

    About text(Rico property, @Nullable String text) {
        if (text != null && !text.isEmpty()) {
            triples.add(new Triple(iri, property.iri(), text, Triple.STRING));
        }
        return this;
    }

    /** Each end keeps its precision. XML Schema has no centuries, so one stands as its first or last year. */
    About span(@Nullable PartialDate begin, @Nullable PartialDate end) {
        date(Rico.BEGINNING_DATE, begin, PartialDate::firstDay);
        date(Rico.END_DATE, end, PartialDate::lastDay);
        return this;
    }

    About link(Rico property, String target) {
        triples.add(new Triple(iri, property.iri(), target, null));
        return this;
    }

    About linkFrom(String source, Rico property) {
        triples.add(new Triple(source, property.iri(), iri, null));
        return this;
    }

    About with(About part) {
        triples.addAll(part.triples);
        return this;
    }

    List<Triple> triples() {
        return List.copyOf(triples);
    }

    private void date(Rico property, @Nullable PartialDate date, Function<PartialDate, LocalDate> day) {
        if (date != null) {
            String type =
                    switch (date.precision()) {
                        case CENTURY, YEAR -> "gYear";
                        case MONTH -> "gYearMonth";
                        case DAY -> "date";
                    };
            String text = date.precision() == PartialDate.Precision.CENTURY
                    ? day.apply(date).toString().substring(0, 4)
                    : date.toString();
            triples.add(new Triple(iri, property.iri(), text, Triple.XSD + type));
        }
    }
}
