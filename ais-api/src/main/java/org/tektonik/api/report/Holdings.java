package org.tektonik.api.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.unit.Effective;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitReading;
import org.tektonik.persistence.report.Table;
import org.tektonik.persistence.report.UnitReports;

/** Holdings by fonds. Dates and extent are the fonds' effective ones, so the report agrees with the catalogue. */
record Holdings(UnitReports counts, UnitReading units) {

    void write(Table table) {
        table.columns(List.of(
                "id",
                "referenceCode",
                "title",
                "creator",
                "from",
                "to",
                "extent",
                "linearMetres",
                "unitCount",
                "draftUnits",
                "releasedUnits",
                "publishedUnits",
                "publicUnits"));
        counts.countByFonds(count -> {
            Unit fonds = units.readUnit(count.fonds());
            Effective effective = fonds.effective();
            DateRange dates = Objects.requireNonNullElse(effective.dateRange(), DateRange.unknown(null));
            table.row(
                    fonds.id(),
                    fonds.description().referenceCode(),
                    fonds.description().title(),
                    effective.inherited().creator(),
                    dates.from(),
                    dates.to(),
                    effective.extentMedium().stream().map(Holdings::inWords).collect(Collectors.joining("; ")),
                    linearMetres(effective.extentMedium()),
                    count.drafts() + count.released() + count.published(),
                    count.drafts(),
                    count.released(),
                    count.published(),
                    count.open());
        });
    }

    private static String inWords(Extent extent) {
        BigDecimal quantity = extent.quantity();
        return Stream.of(
                        quantity == null ? extent.description() : quantity.toPlainString(),
                        extent.unit(),
                        extent.medium())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    private static @Nullable BigDecimal linearMetres(List<Extent> extents) {
        return extents.stream()
                .filter(extent -> "lfm".equals(extent.unit()))
                .map(Extent::quantity)
                .filter(Objects::nonNull)
                .reduce(BigDecimal::add)
                .orElse(null);
    }
}
