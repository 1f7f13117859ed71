package org.tektonik.persistence.report;

import org.tektonik.persistence.Work;

/** Reports on the archive's work: what came in, what is out, how full the stacks are and what was treated. */
public final class WorkReports {

    private final Work work;

    public WorkReports(Work work) {
        this.work = work;
    }

    /** An accession belongs to the year it was received in, else to that of its number, else of its announcement. */
    public void accessions(int year, Table table) {
        Rows.stream(work.sql().createQuery("""
                        SELECT a.id, a.reference_number AS "referenceNumber", a.title, p.name AS provenance, a.status,
                               a.announce_date AS "announceDate", a.reception_date AS "receptionDate",
                               a.period_begin AS "periodBegin", a.period_end AS "periodEnd", a.occurrence,
                               a.volume_scalar AS volume, a.volume_unit AS "volumeUnit", a.accountable,
                               (SELECT count(*) FROM unit_accession WHERE target = a.id) AS "unitCount"
                        FROM accession a JOIN provenance p ON p.id = a.provenance
                        WHERE :year = coalesce(extract(year FROM a.reception_date),
                                               substring(a.reference_number FROM '^([0-9]{4})-')::integer,
                                               extract(year FROM a.announce_date))
                        ORDER BY a.sort_key, a.id
                        """).bind("year", year), table);
    }

    public void openLoans(Table table) {
        Rows.stream(work.sql().createQuery("""
                        SELECT l.id, l.loan_id AS "loanID", l.status, l.loan_type AS "loanType",
                               l.loan_reference AS "loanReference", l.check_out_date AS "checkOutDate", l.due_date AS "dueDate",
                               CASE WHEN l.status = 'checkedOut' AND l.due_date < :today
                                    THEN :today - l.due_date END AS "daysOverdue",
                               u.id AS unit, u.description ->> 'referenceCode' AS "referenceCode",
                               u.description ->> 'title' AS title
                        FROM loan l
                        LEFT JOIN unit_loan link ON link.target = l.id
                        LEFT JOIN unit u ON u.id = link.unit
                        WHERE l.status IN ('ordered', 'checkedOut')
                        ORDER BY l.due_date, l.id, u.reference_key
                        """).bind("today", work.audience().today()), table);
    }

    /** A folder in a box takes up no shelf beside the box, so only the outermost stated length counts. */
    public void stackOccupancy(Table table) {
        Rows.stream(work.sql().createQuery("""
                        WITH RECURSIVE placed AS (
                            SELECT id, location, capacity_metres, linear_metres, linear_metres IS NOT NULL AS measured
                            FROM container WHERE parent_container IS NULL
                            UNION ALL
                            SELECT c.id, coalesce(c.location, around.location), c.capacity_metres,
                                   CASE WHEN NOT around.measured THEN c.linear_metres END,
                                   around.measured OR c.linear_metres IS NOT NULL
                            FROM placed around JOIN container c ON c.parent_container = around.id
                        ), shelved AS (
                            SELECT location, count(DISTINCT unit) AS units
                            FROM placed JOIN unit_container ON target = placed.id GROUP BY location
                        ), summed AS (
                            SELECT location, count(*) AS containers, sum(linear_metres) AS used, sum(capacity_metres) AS capacity,
                                   count(*) FILTER (
                                       WHERE NOT EXISTS (SELECT FROM unit_container WHERE target = placed.id)
                                         AND NOT EXISTS (SELECT FROM container WHERE parent_container = placed.id)) AS empty
                            FROM placed GROUP BY location)
                        SELECT summed.location, containers AS "containerCount", empty AS "emptyContainers",
                               coalesce(units, 0) AS "unitCount", trim_scale(used) AS "linearMetres",
                               trim_scale(capacity) AS "capacityMetres",
                               round(100 * coalesce(used, 0) / nullif(capacity, 0), 1) AS "percentUsed"
                        FROM summed LEFT JOIN shelved ON coalesce(shelved.location, '') = coalesce(summed.location, '')
                        ORDER BY summed.location
                        """), table);
    }

    public void preservationMeasures(Table table) {
        Rows.stream(work.sql().createQuery("""
                        SELECT p.id, p.preservation_id AS "preservationID", p.title, p.preservation_type AS "preservationType",
                               p.date_begin AS "dateBegin", p.date_end AS "dateEnd", p.successful, p.accountable,
                               (SELECT count(*) FROM unit_preservation WHERE target = p.id) AS "namedUnits",
                               (SELECT count(DISTINCT covered.id)
                                FROM unit_preservation link
                                JOIN unit named ON named.id = link.unit
                                JOIN unit covered ON covered.path >= named.path AND covered.path < subtree_end(named.path)
                                WHERE link.target = p.id) AS "coveredUnits"
                        FROM preservation p
                        ORDER BY p.date_begin, p.id
                        """), table);
    }
}
