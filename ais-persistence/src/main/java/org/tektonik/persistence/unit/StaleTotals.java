package org.tektonik.persistence.unit;

import java.util.Collection;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tektonik.domain.protection.Placement;
import org.tektonik.persistence.Work;

/** How writers tell readers that totals are outdated. They only ever insert, so two of them never conflict here. */
public final class StaleTotals {
    private final Work work;

    public StaleTotals(Work work) {
        this.work = work;
    }

    /** Marks every unit that has children, as after units were written by other means than the tree's own. */
    public void markAll() {
        work.sql()
                .execute(
                        "INSERT INTO unit_totals_stale (unit) SELECT DISTINCT parent FROM unit WHERE parent IS NOT NULL");
    }

    void markAbove(Stream<Placement> changed) {
        Set<UUID> above = changed.flatMap(unit -> unit.ancestors().stream()).collect(Collectors.toSet());
        mark(above);
    }

    void mark(Collection<UUID> units) {
        if (!units.isEmpty()) {
            work.sql()
                    .createUpdate("INSERT INTO unit_totals_stale (unit) SELECT unnest(:units)")
                    .bindArray("units", UUID.class, units)
                    .execute();
        }
    }
}
