package org.tektonik.persistence.report;

import java.util.UUID;
import java.util.function.Consumer;
import org.tektonik.persistence.Work;

/** Reports on units. */
public final class UnitReports {

    /** How many units lie on or below a fonds, in each state. */
    public record FondsCount(UUID fonds, long drafts, long released, long published, long open) {}

    private final Work work;

    public UnitReports(Work work) {
        this.work = work;
    }

    /** In the order of the fonds' reference codes. */
    public void countByFonds(Consumer<FondsCount> consumer) {
        work.sql()
                .createQuery("""
                        SELECT fonds.id, counted.*
                        FROM unit fonds, LATERAL (
                            SELECT count(*) FILTER (WHERE publication_status = 'draft') AS drafts,
                                   count(*) FILTER (WHERE publication_status = 'released') AS released,
                                   count(*) FILTER (WHERE publication_status = 'published') AS published,
                                   count(*) FILTER (WHERE public_from <= :today) AS open
                            FROM unit
                            WHERE path >= fonds.path AND path < subtree_end(fonds.path)) counted
                        WHERE fonds.level = 'fonds' AND fonds.parent IS NOT NULL
                        ORDER BY fonds.reference_key, fonds.id
                        """)
                .bind("today", work.audience().today())
                .setFetchSize(100)
                .map((row, context) -> new FondsCount(
                        row.getObject("id", UUID.class),
                        row.getLong("drafts"),
                        row.getLong("released"),
                        row.getLong("published"),
                        row.getLong("open")))
                .forEach(consumer);
    }

    /** Each unit before those below it. */
    public void units(Table table) {
        Rows.stream(work.sql().createQuery("""
                        SELECT id, parent AS "parentUnit", description ->> 'referenceCode' AS "referenceCode",
                               description ->> 'title' AS title, level AS "descriptionLevel",
                               CASE WHEN isfinite(date_from) THEN date_from END AS "from",
                               CASE WHEN isfinite(date_to) THEN date_to END AS "to",
                               publication_status AS "publicationStatus", public_from <= :today AS public,
                               CASE WHEN isfinite(protected_until) THEN protected_until END AS "protectedUntil",
                               protected_until = 'infinity' AS "protectedIndefinitely"
                        FROM unit
                        ORDER BY path
                        """).bind("today", work.audience().today()), table);
    }

    public void expiringPeriods(int days, Table table) {
        Rows.stream(
                work.sql()
                        .createQuery("""
                        SELECT id, description ->> 'referenceCode' AS "referenceCode", description ->> 'title' AS title,
                               level AS "descriptionLevel", protected_until AS "protectedUntil",
                               publication_status AS "publicationStatus",
                               CASE WHEN isfinite(public_from) AND public_from > :today THEN public_from END AS "opensOn"
                        FROM unit
                        WHERE protected_until BETWEEN :today AND :lastDay
                        ORDER BY protected_until, reference_key, id
                        """)
                        .bind("today", work.audience().today())
                        .bind("lastDay", work.audience().today().plusDays(days)),
                table);
    }

    /**
     * Of ISAD(G)'s six mandatory elements, title and level cannot be absent. A creator may be inherited, dates and
     * extent may be aggregated, and a department has no creator.
     */
    public void descriptionGaps(Table table) {
        Rows.stream(work.sql().createQuery("""
                        WITH RECURSIVE without_creator AS (
                            SELECT id FROM unit WHERE parent IS NULL AND description -> 'creator' IS NULL
                            UNION ALL
                            SELECT u.id FROM without_creator above JOIN unit u ON u.parent = above.id
                            WHERE u.description -> 'creator' IS NULL
                        ), checked AS MATERIALIZED (
                            SELECT u.id, u.reference_key, u.level, u.description ->> 'referenceCode' AS code,
                                   u.description ->> 'title' AS title,
                                   nullif(concat_ws(', ',
                                       CASE WHEN u.description -> 'referenceCode' IS NULL THEN 'referenceCode' END,
                                       CASE WHEN without_creator.id IS NOT NULL AND u.level <> 'department' THEN 'creator' END,
                                       CASE WHEN u.description -> 'dates' IS NULL AND NOT EXISTS (
                                           SELECT FROM unit WHERE path > u.path AND path < subtree_end(u.path)
                                                              AND description -> 'dates' IS NOT NULL) THEN 'dates' END,
                                       CASE WHEN u.description -> 'extentMedium' IS NULL AND NOT EXISTS (
                                           SELECT FROM unit WHERE path > u.path AND path < subtree_end(u.path)
                                                              AND description -> 'extentMedium' IS NOT NULL) THEN 'extentMedium' END
                                   ), '') AS missing
                            FROM unit u LEFT JOIN without_creator USING (id)
                            WHERE u.parent IS NOT NULL
                        ), repeated AS (
                            SELECT code, count(*) AS units FROM checked GROUP BY code HAVING count(*) > 1)
                        SELECT id, code AS "referenceCode", title, level AS "descriptionLevel", missing,
                               units AS "unitsWithThisCode"
                        FROM checked LEFT JOIN repeated USING (code)
                        WHERE missing IS NOT NULL OR units IS NOT NULL
                        ORDER BY reference_key, id
                        """), table);
    }
}
