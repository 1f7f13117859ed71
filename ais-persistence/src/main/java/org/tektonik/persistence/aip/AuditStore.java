package org.tektonik.persistence.aip;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.aip.FixityAudit;
import org.tektonik.contract.unit.UnitLabel;
import org.tektonik.persistence.Json;
import org.tektonik.persistence.Work;

/** The record of fixity audits. Rows are only added, so an audit is in nobody's way. */
public final class AuditStore {

    private final Work work;

    public AuditStore(Work work) {
        this.work = work;
    }

    public void add(FixityAudit audit) {
        work.sql()
                .createUpdate("""
                        INSERT INTO fixity_audit (id, aip, audited_at, damaged, entry)
                        VALUES (:id, :aip, :time, :damaged, :entry::jsonb)
                        """)
                .bind("id", audit.id())
                .bind("aip", audit.aip())
                .bind("time", audit.auditedAt())
                .bind("damaged", !audit.damage().isEmpty())
                .bind("entry", Json.write(audit))
                .execute();
    }

    public Page<FixityAudit> of(UUID aip, Paging paging) {
        return Entries.page(
                work.sql()
                        .createQuery(
                                "SELECT entry FROM fixity_audit WHERE aip = :aip AND id > :after ORDER BY id LIMIT :limit")
                        .bind("aip", aip),
                work.sql()
                        .createQuery(
                                "SELECT count(*) FROM (SELECT FROM fixity_audit WHERE aip = :aip LIMIT :limit) counted")
                        .bind("aip", aip),
                paging,
                FixityAudit.class,
                FixityAudit::id);
    }

    /** For each package whose latest audit found damage, that audit. */
    public Page<FixityAudit> standingDamage(Paging paging) {
        return Entries.page(
                work.sql().createQuery("SELECT entry FROM standing_damage WHERE id > :after ORDER BY id LIMIT :limit"),
                work.sql().createQuery("SELECT count(*) FROM (SELECT FROM standing_damage LIMIT :limit) counted"),
                paging,
                FixityAudit.class,
                FixityAudit::id);
    }

    public boolean hasStandingDamage(UUID aip) {
        return work.sql()
                .select("SELECT EXISTS (SELECT FROM standing_damage WHERE aip = ?)", aip)
                .mapTo(Boolean.class)
                .one();
    }

    /** The units as a report names them. */
    public List<UnitLabel> labels(List<UUID> units) {
        return work.sql()
                .createQuery("""
                        SELECT jsonb_build_object(
                            'id', id, 'referenceCode', description -> 'referenceCode',
                            'title', description -> 'title', 'descriptionLevel', level)
                        FROM unit WHERE id = ANY (:units) ORDER BY reference_key, id
                        """)
                .bind("units", units.toArray(UUID[]::new))
                .map(Entries.of(UnitLabel.class))
                .list();
    }

    /** Stored packages that were neither made nor audited since then. */
    public List<UUID> due(Instant since, int limit) {
        return work.sql()
                .createQuery("""
                        SELECT id FROM aip
                        WHERE NOT held_elsewhere AND (entry ->> 'createdAt')::timestamptz < :since
                          AND NOT EXISTS (SELECT FROM fixity_audit a WHERE a.aip = aip.id AND a.audited_at >= :since)
                        ORDER BY id LIMIT :limit
                        """)
                .bind("since", since)
                .bind("limit", limit)
                .mapTo(UUID.class)
                .list();
    }
}
