package org.tektonik.persistence.container;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.container.Container;
import org.tektonik.contract.container.ShelvedUnit;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.NamedUnits;
import org.tektonik.persistence.Pages;
import org.tektonik.persistence.Work;

/** The units that lie directly in one container. */
public final class ContainerContents {

    private final Work work;
    private final UUID container;
    private final long unitCount;
    private final NamedUnits links;

    public ContainerContents(Work work, Container container) {
        this.work = work;
        this.container = container.id();
        this.unitCount = container.effective().unitCount();
        this.links = new NamedUnits(work, LinkKind.CONTAINERS, "ids");
    }

    public void add(List<UUID> units) {
        links.add(container, units);
    }

    public void remove(List<UUID> units) {
        links.remove(container, units);
    }

    public boolean holds(UUID unit) {
        return work.sql()
                .select("SELECT EXISTS (SELECT FROM unit_container WHERE target = ? AND unit = ?)", container, unit)
                .mapTo(Boolean.class)
                .one();
    }

    public void clear() {
        remove(work.sql()
                .select("SELECT unit FROM unit_container WHERE target = ?", container)
                .mapTo(UUID.class)
                .list());
    }

    /** In the natural order of their reference codes. */
    public Page<ShelvedUnit> page(Paging paging) {
        record Row(ShelvedUnit unit, Cursor place) {}
        Cursor after = Cursor.of(paging);
        List<Row> rows = work.sql()
                .createQuery("""
                        WITH shelved AS MATERIALIZED (
                            SELECT u.id, u.reference_key, u.description ->> 'referenceCode' AS code
                            FROM unit_container link JOIN unit u ON u.id = link.unit
                            WHERE link.target = :container AND u.public_from <= :horizon)
                        SELECT * FROM shelved
                        WHERE (reference_key, id) > (:key, :id)
                        ORDER BY reference_key, id
                        LIMIT :limit
                        """)
                .bind("container", container)
                .bind("horizon", work.audience().horizon())
                .bind("key", after.key())
                .bind("id", after.id())
                .bind("limit", Pages.fetchLimit(paging))
                .map((row, context) -> {
                    UUID id = row.getObject("id", UUID.class);
                    return new Row(
                            new ShelvedUnit(id, row.getString("code")), new Cursor(row.getString("reference_key"), id));
                })
                .list();
        return Pages.of(rows, paging, unitCount, Row::place).map(Row::unit);
    }

    /** The first and the last reference code, as in "A 1 – A 9"; absent if no unit has one. */
    public @Nullable String codeSpan() {
        if (unitCount == 0) {
            return null;
        }
        List<String> ends = work
                .sql()
                .createQuery("""
                        WITH coded AS MATERIALIZED (
                            SELECT u.reference_key, u.description ->> 'referenceCode' AS code
                            FROM unit_container link JOIN unit u ON u.id = link.unit
                            WHERE link.target = :container AND u.public_from <= :horizon
                              AND u.description ->> 'referenceCode' IS NOT NULL)
                        (SELECT code FROM coded ORDER BY reference_key LIMIT 1)
                        UNION ALL
                        (SELECT code FROM coded ORDER BY reference_key DESC LIMIT 1)
                        """)
                .bind("container", container)
                .bind("horizon", work.audience().horizon())
                .mapTo(String.class)
                .list()
                .stream()
                .distinct()
                .toList();
        return ends.isEmpty() ? null : String.join(" – ", ends);
    }
}
