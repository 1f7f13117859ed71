package org.tektonik.domain.unit;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/**
 * What a unit is found and sorted by, drawn from its own description. Days are text, since they may be infinity or
 * lie before the Gregorian calendar, and JDBC's dates bear neither.
 */
@Embeddable
public record UnitKeys(
        String level,
        @Column(name = "latest_year") int latestYear,

        @Column(name = "date_from") @ColumnTransformer(write = "?::date") @Nullable
        String dateFrom,

        @Column(name = "date_to") @ColumnTransformer(write = "?::date") @Nullable
        String dateTo,

        @Column(name = "reference_key") String referenceKey,
        @Column(name = "title_key") String titleKey,
        @ColumnTransformer(write = "?::tsvector") String words) {}
