package org.tektonik.persistence.unit;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.unit.SubtreeChange;
import org.tektonik.domain.protection.Audience;
import org.tektonik.domain.protection.LatestYear;
import org.tektonik.domain.protection.Mandate;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.domain.unit.PublicationStep;
import org.tektonik.persistence.Batches;
import org.tektonik.persistence.ColumnArrays;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.unit.Derivation.Derived;

/** Brings what is stored of a subtree's places and protection up to date, after something above or in it changed. */
final class Placements {
    private static final int BATCH = 5000;

    private final Work work;
    private final Mandate mandate;

    Placements(Work work, Mandate mandate) {
        this.work = work;
        this.mandate = mandate;
    }

    /** Does nothing more if the unit passes on what it did before, which is the usual case. */
    void refresh(UUID top) {
        Derivation derivation = new Derivation(work, new UnitRows(work).visible(top), true);
        if (!derivation.topIsRight()) {
            rewrite(derivation, null);
        }
    }

    /** After a file's dates changed, or units joined or left it. */
    void refreshFile(@Nullable UUID file) {
        if (file != null) {
            refresh(file);
        }
    }

    /**
     * Before a unit's date leaves its file. Two transactions could each remove one of the two latest dates and each
     * see no change, so both must write the file's row, and then only one commits.
     */
    void claimFile(PlacedUnit unit) {
        if (unit.facts().latestYear().equals(unit.placement().fileYear())
                && !unit.placement().fileYear().equals(LatestYear.NONE)) {
            claim(unit.placement().file());
        }
    }

    void claim(@Nullable UUID file) {
        if (file != null) {
            work.sql().execute("UPDATE unit SET file_year = file_year WHERE id = ?", file);
        }
    }

    /** Counts what a step would do, and writes nothing. */
    SubtreeChange preview(PlacedUnit top, PublicationStep step) {
        Tally tally = new Tally(work.audience().today());
        new Derivation(work, top, true).walk(step, tally);
        return tally.result();
    }

    /** Derives the whole subtree again, taking the step if one is given, and writes the rows that differ. */
    SubtreeChange rewrite(PlacedUnit top, @Nullable PublicationStep step) {
        return rewrite(new Derivation(work, top, true), step);
    }

    private SubtreeChange rewrite(Derivation derivation, @Nullable PublicationStep step) {
        Tally tally = new Tally(work.audience().today());
        Batches<Derived> writes = new Batches<>(BATCH, this::write);
        // Parents get their new stamps a batch before their children do.
        work.sql().execute("SET CONSTRAINTS unit_parent_stamp DEFERRED");
        derivation.walk(step, tally.andThen(unit -> {
            if (unit.differs()) {
                mandate.checkPlacement(unit.id(), unit.status(), unit.stored(), unit.placement());
                writes.accept(unit);
            }
        }));
        writes.flush();
        work.sql().execute("SET CONSTRAINTS unit_parent_stamp IMMEDIATE");
        return tally.result();
    }

    private void write(List<Derived> units) {
        work.sql()
                .createUpdate("""
                        WITH written AS (
                            UPDATE unit u
                            SET path = coalesce(d.path::uuid[], u.path),
                                stamp = d.stamp::bigint, parent_stamp = d.parent_stamp::bigint,
                                file = d.file::uuid, file_year = d.file_year::int, closure_years = d.closure_years::int,
                                protected_until = d.protected_until::date, public_from = d.public_from::date,
                                publication_status = d.status, version = version + (d.status <> d.stored_status)::int,
                                changed_in = :transaction
                            FROM unnest(:ids, :paths, :stamps, :parentStamps, :files, :fileYears, :closureYears,
                                        :protectedUntil, :publicFrom, :statuses, :storedStatuses)
                                AS d(id, path, stamp, parent_stamp, file, file_year, closure_years,
                                     protected_until, public_from, status, stored_status)
                            WHERE u.id = d.id AND u.id = ANY(:ids)
                            RETURNING u.id, u.version, d.status, d.stored_status)
                        INSERT INTO history (object, subject, version, action, transaction, before, after)
                        SELECT id, 'units', version, 'changed', :transaction,
                               jsonb_build_object('publicationStatus', stored_status), jsonb_build_object('publicationStatus', status)
                        FROM written
                        WHERE status <> stored_status
                        """)
                .bind("transaction", work.transaction())
                .bindArray("ids", UUID.class, units.stream().map(Derived::id).toList())
                .bind("paths", ColumnArrays.of(units, Derived::newPath))
                .bind("stamps", ColumnArrays.of(units, unit -> unit.placement().stamp()))
                .bind(
                        "parentStamps",
                        ColumnArrays.of(units, unit -> unit.placement().parentStamp()))
                .bind("files", ColumnArrays.of(units, unit -> unit.placement().file()))
                .bind(
                        "fileYears",
                        ColumnArrays.of(
                                units, unit -> unit.placement().fileYear().year()))
                .bind(
                        "closureYears",
                        ColumnArrays.of(units, unit -> unit.placement().closureYears()))
                .bind(
                        "protectedUntil",
                        ColumnArrays.of(units, unit -> unit.placement().protectedUntil()))
                .bind(
                        "publicFrom",
                        ColumnArrays.of(units, unit -> unit.placement().publicFrom()))
                .bind("statuses", ColumnArrays.of(units, Derived::status))
                .bind("storedStatuses", ColumnArrays.of(units, Derived::storedStatus))
                .execute();
        new StaleTotals(work)
                .markAbove(units.stream()
                        .filter(unit -> !unit.placement().countsLike(unit.stored()))
                        .map(Derived::placement));
    }

    private static final class Tally implements Consumer<Derived> {
        private final Audience everyone;
        private long all;
        private long changed;
        private long open;

        Tally(LocalDate today) {
            everyone = Audience.everyone(today);
        }

        @Override
        public void accept(Derived unit) {
            all++;
            changed += unit.status() == unit.storedStatus() ? 0 : 1;
            open += everyone.sees(unit.placement().publicFrom()) ? 1 : 0;
        }

        SubtreeChange result() {
            return new SubtreeChange(changed, open, all - open);
        }
    }
}
