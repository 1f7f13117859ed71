package org.tektonik.persistence.aip;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.dip.HandOut;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.Work;

/** The record of the DIPs that were handed out. */
public final class HandOutStore {

    private final Work work;

    public HandOutStore(Work work) {
        this.work = work;
    }

    /** The units are those that were ordered, and those whose files it held. */
    public void add(HandOut handOut, Collection<UUID> units) {
        work.sql()
                .createUpdate("""
                        WITH covered AS (INSERT INTO hand_out_unit (unit, hand_out) SELECT DISTINCT unnest(:units), :id)
                        INSERT INTO hand_out (id, entry) VALUES (:id, :entry::jsonb)
                        """)
                .bind("id", handOut.id())
                .bind("units", units.toArray(UUID[]::new))
                .bind("entry", Json.write(handOut))
                .execute();
    }

    public void update(HandOut handOut) {
        work.sql().execute("UPDATE hand_out SET entry = ?::jsonb WHERE id = ?", Json.write(handOut), handOut.id());
    }

    public List<UUID> unitsOf(UUID handOut) {
        return work.sql()
                .select("SELECT unit FROM hand_out_unit WHERE hand_out = ? ORDER BY unit", handOut)
                .mapTo(UUID.class)
                .list();
    }

    public Page<HandOut> find(@Nullable UUID unit, Paging paging) {
        return unit == null
                ? Entries.page(
                        work.sql().createQuery("SELECT entry FROM hand_out WHERE id > :after ORDER BY id LIMIT :limit"),
                        work.sql().createQuery("SELECT count(*) FROM (SELECT FROM hand_out LIMIT :limit) counted"),
                        paging,
                        HandOut.class,
                        HandOut::id)
                : Entries.page(
                        work.sql().createQuery("""
                                SELECT entry FROM hand_out_unit JOIN hand_out ON id = hand_out
                                WHERE unit = :unit AND hand_out > :after ORDER BY hand_out LIMIT :limit
                                """).bind("unit", unit),
                        work.sql()
                                .createQuery(
                                        "SELECT count(*) FROM (SELECT FROM hand_out_unit WHERE unit = :unit LIMIT :limit) counted")
                                .bind("unit", unit),
                        paging,
                        HandOut.class,
                        HandOut::id);
    }
}
