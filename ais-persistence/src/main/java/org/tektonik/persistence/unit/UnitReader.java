package org.tektonik.persistence.unit;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.Unit;
import org.tektonik.domain.aggregation.Summary;
import org.tektonik.domain.protection.Audience;
import org.tektonik.domain.protection.PlacedUnit;
import org.tektonik.domain.unit.EffectiveValues;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Pages;
import org.tektonik.persistence.Work;

/** Reads units as the audience is shown them, with their links and all that they inherit and aggregate. */
public final class UnitReader {
    private final Work work;
    private final UnitRows rows;
    private final int formThreshold;

    /** The threshold is the share in percent from which one form prevails. */
    public UnitReader(Work work, int formThreshold) {
        this.work = work;
        this.rows = new UnitRows(work);
        this.formThreshold = formThreshold;
    }

    public Unit read(UUID id) {
        return present(List.of(rows.chain(id))).get(0);
    }

    public Page<Unit> children(UUID parent, Paging paging) {
        rows.visible(parent);
        Cursor after = Cursor.of(paging);
        List<Cursor> places = work.sql()
                .createQuery("""
                        SELECT position, id FROM unit
                        WHERE parent = :parent AND (position, id) > (:position, :id) AND public_from <= :horizon
                        ORDER BY position, id
                        LIMIT :limit
                        """)
                .bind("parent", parent)
                .bind("position", after.number())
                .bind("id", after.id())
                .bind("horizon", work.audience().horizon())
                .bind("limit", Pages.fetchLimit(paging))
                .map((row, context) ->
                        new Cursor(row.getBigDecimal("position").toPlainString(), UnitRows.id(row, "id")))
                .list();
        long total = new UnitTotals(work).childCount(parent);
        Page<Cursor> page = Pages.of(places, paging, total, Function.identity());
        return read(new Page<>(page.items(), total, true, page.next()));
    }

    /** The units at the given places, in that order. */
    Page<Unit> read(Page<Cursor> places) {
        List<UUID> ids = places.items().stream().map(Cursor::id).toList();
        return new Page<>(present(rows.chains(ids)), places.total(), places.totalIsExact(), places.next());
    }

    private List<Unit> present(List<List<PlacedUnit>> chains) {
        if (chains.isEmpty()) {
            return List.of();
        }
        Audience audience = work.audience();
        List<UUID> ids =
                chains.stream().map(chain -> chain.get(chain.size() - 1).id()).toList();
        Map<UUID, Links> links = new UnitLinks(work).of(ids);
        Function<UUID, Summary> below = new UnitTotals(work).below(ids);
        return chains.stream()
                .map(chain -> {
                    PlacedUnit unit = chain.get(chain.size() - 1);
                    return new Unit(
                            unit.id(),
                            unit.version(),
                            unit.parent(),
                            audience.shown(unit.description()),
                            links.getOrDefault(unit.id(), Links.NONE),
                            unit.status(),
                            EffectiveValues.of(chain, below.apply(unit.id()), audience, formThreshold),
                            chain.subList(0, chain.size() - 1).stream()
                                    .map(PlacedUnit::label)
                                    .toList(),
                            List.of());
                })
                .toList();
    }
}
