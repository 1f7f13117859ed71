package org.tektonik.persistence.unit;

import java.util.UUID;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.domain.protection.Placement;
import org.tektonik.domain.unit.UnitKeys;
import org.tektonik.persistence.CopyRows;

/** A unit's row as {@code COPY} takes it. The JSON is the description's, which the writer has made already. */
record NewRow(PlacedUnit unit, String json, UUID createdIn, Number position) {
    static final String COPY = """
            COPY unit (id, version, created_in, changed_in, parent, position, publication_status, description,
                       level, latest_year, date_from, date_to, reference_key, title_key, words,
                       path, stamp, parent_stamp, file, file_year, closure_years, protected_until, public_from)
            FROM STDIN
            """;

    void addTo(CopyRows rows, UUID transaction) {
        UnitKeys keys = Keys.of(unit.description());
        Placement place = unit.placement();
        rows.add(
                unit.id(),
                unit.version(),
                createdIn,
                transaction,
                unit.parent(),
                position,
                unit.status(),
                json,
                keys.level(),
                keys.latestYear(),
                keys.dateFrom(),
                keys.dateTo(),
                keys.referenceKey(),
                keys.titleKey(),
                keys.words(),
                place.path(),
                place.stamp(),
                place.parentStamp(),
                place.file(),
                place.fileYear().year(),
                place.closureYears(),
                place.protectedUntil(),
                place.publicFrom());
    }
}
