package org.tektonik.persistence.unit;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.right.Subject;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.Links;
import org.tektonik.persistence.CopyRows;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.accession.AccessionStore;
import org.tektonik.persistence.history.History;

/** The links from units to other objects. A change of links is a change of the unit, and stands in its history. */
public final class UnitLinks {
    /** The links of the unit {@code u}, as far as the audience may know of them. */
    static final String COLUMNS = """
            ARRAY(SELECT target FROM unit_accession WHERE unit = u.id ORDER BY 1) AS accessions,
            ARRAY(SELECT target FROM unit_authority_record WHERE unit = u.id ORDER BY 1) AS authority_records,
            ARRAY(SELECT target FROM unit_container WHERE unit = u.id ORDER BY 1) AS containers,
            ARRAY(SELECT target FROM unit_loan l WHERE unit = u.id AND (:staff OR NOT EXISTS (
                SELECT FROM unit_loan other JOIN unit lent ON lent.id = other.unit
                WHERE other.target = l.target AND lent.public_from > :horizon)) ORDER BY 1) AS loans,
            ARRAY(SELECT target FROM unit_preservation WHERE unit = u.id AND :staff ORDER BY 1) AS preservations,
            ARRAY(SELECT target FROM unit_appraisal WHERE unit = u.id AND :staff ORDER BY 1) AS appraisals,
            ARRAY(SELECT target FROM unit_related r JOIN unit related ON related.id = r.target
                WHERE r.unit = u.id AND related.public_from <= :horizon ORDER BY 1) AS related_units
            """;

    private final Work work;

    public UnitLinks(Work work) {
        this.work = work;
    }

    /** Adds those of the links that the unit lacks. */
    public void add(UUID unit, LinkKind kind, Collection<UUID> targets) {
        checkTargets(kind, targets);
        if (kind == LinkKind.RELATED_UNITS && targets.contains(unit)) {
            throw AisException.invalid(kind.attribute(), "must not name the unit itself.");
        }
        change(
                unit,
                kind,
                "INSERT INTO <links> (unit, target) SELECT :unit, unnest(:targets) ON CONFLICT (unit, target) DO NOTHING",
                targets);
    }

    public void remove(UUID unit, LinkKind kind, Collection<UUID> targets) {
        change(unit, kind, "DELETE FROM <links> WHERE unit = :unit AND target = ANY(:targets)", targets);
    }

    public Links of(UUID unit) {
        return of(List.of(unit)).getOrDefault(unit, Links.NONE);
    }

    Map<UUID, Links> of(Collection<UUID> units) {
        return work.sql()
                .createQuery("SELECT u.id, <links> FROM unnest(:units) u(id)")
                .define("links", COLUMNS)
                .bindArray("units", UUID.class, units)
                .bind("staff", work.audience().staff())
                .bind("horizon", work.audience().horizon())
                .map((row, context) -> Map.entry(UnitRows.id(row, "id"), in(row)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    static Links in(ResultSet row) throws SQLException {
        Map<LinkKind, List<UUID>> links = new EnumMap<>(LinkKind.class);
        for (LinkKind kind : LinkKind.values()) {
            links.put(kind, UnitRows.ids(row, kind.name().toLowerCase(Locale.ROOT)));
        }
        return Links.from(kind -> links.getOrDefault(kind, List.of()));
    }

    /** Writes the links that new units were created with. */
    void copy(Map<UUID, Links> links) {
        for (LinkKind kind : LinkKind.values()) {
            Set<UUID> targets = new HashSet<>();
            CopyRows rows = new CopyRows();
            links.forEach((unit, its) -> {
                for (UUID target : Set.copyOf(its.to(kind))) {
                    targets.add(target);
                    rows.add(unit, target);
                }
            });
            checkTargets(kind, targets);
            rows.copy(work, "COPY " + tables(kind).links() + " (unit, target) FROM STDIN");
        }
    }

    /** Those of the objects that exist. */
    List<UUID> existing(LinkKind kind, Collection<UUID> targets) {
        if (targets.isEmpty()) {
            return List.of();
        }
        return work.sql()
                .createQuery("SELECT id FROM <targets> WHERE id = ANY(:ids)")
                .define("targets", tables(kind).targets())
                .bindArray("ids", UUID.class, targets)
                .mapTo(UUID.class)
                .list();
    }

    private void checkTargets(LinkKind kind, Collection<UUID> targets) {
        Set<UUID> found = new HashSet<>(existing(kind, targets));
        targets.stream().filter(target -> !found.contains(target)).findFirst().ifPresent(missing -> {
            throw AisException.invalid(kind.attribute(), "names " + missing + ", which does not exist.");
        });
        if (kind == LinkKind.ACCESSIONS && !targets.isEmpty()) {
            new AccessionStore(work).checkTakeUnits(targets);
        }
    }

    private void change(UUID unit, LinkKind kind, String sql, Collection<UUID> targets) {
        new UnitRows(work).visible(unit);
        List<UUID> before = stored(unit, kind);
        int changed = work.sql()
                .createUpdate(sql)
                .define("links", tables(kind).links())
                .bind("unit", unit)
                .bindArray("targets", UUID.class, targets)
                .execute();
        if (changed > 0) {
            long version = work.sql()
                    .select(
                            "UPDATE unit SET version = version + 1, changed_in = ? WHERE id = ? RETURNING version",
                            work.transaction(),
                            unit)
                    .mapTo(Long.class)
                    .one();
            new History(work)
                    .changed(
                            Subject.UNITS,
                            unit,
                            version,
                            Links.NONE.with(kind, before),
                            Links.NONE.with(kind, stored(unit, kind)));
        }
    }

    private List<UUID> stored(UUID unit, LinkKind kind) {
        return work.sql()
                .createQuery("SELECT target FROM <links> WHERE unit = :unit ORDER BY 1")
                .define("links", tables(kind).links())
                .bind("unit", unit)
                .mapTo(UUID.class)
                .list();
    }

    private static Tables tables(LinkKind kind) {
        return switch (kind) {
            case ACCESSIONS -> new Tables("unit_accession", "accession");
            case AUTHORITY_RECORDS -> new Tables("unit_authority_record", "authority_record");
            case CONTAINERS -> new Tables("unit_container", "container");
            case LOANS -> new Tables("unit_loan", "loan");
            case PRESERVATIONS -> new Tables("unit_preservation", "preservation");
            case APPRAISALS -> new Tables("unit_appraisal", "appraisal");
            case RELATED_UNITS -> new Tables("unit_related", "unit");
        };
    }

    private record Tables(String links, String targets) {}
}
