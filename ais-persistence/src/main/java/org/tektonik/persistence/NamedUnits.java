package org.tektonik.persistence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.persistence.unit.UnitLinks;

/** Links to units, changed from their other end: a container, a loan or a preservation measure. */
public final class NamedUnits {

    private final Work work;
    private final LinkKind kind;
    private final String field;

    /** Errors point at the field, which is the attribute that names the units. */
    public NamedUnits(Work work, LinkKind kind, String field) {
        this.work = work;
        this.kind = kind;
        this.field = field;
    }

    /** A unit that the caller may not see is refused like one that does not exist. */
    public void check(List<UUID> units) {
        Optional<UUID> unknown = work.sql()
                .createQuery("""
                        SELECT named FROM unnest(:units) named
                        WHERE NOT EXISTS (SELECT FROM unit WHERE id = named AND public_from <= :horizon)
                        LIMIT 1
                        """)
                .bindArray("units", UUID.class, units)
                .bind("horizon", work.audience().horizon())
                .mapTo(UUID.class)
                .findOne();
        if (unknown.isPresent()) {
            throw AisException.invalid(field, "names " + unknown.get() + ", which is no unit. Check the id.");
        }
    }

    public void add(UUID target, List<UUID> units) {
        check(units);
        units.forEach(unit -> new UnitLinks(work).add(unit, kind, List.of(target)));
    }

    public void remove(UUID target, List<UUID> units) {
        check(units);
        units.forEach(unit -> new UnitLinks(work).remove(unit, kind, List.of(target)));
    }

    /** Removes first, so that a loan that is out can exchange a unit for one below it. */
    public void replace(UUID target, List<UUID> before, List<UUID> after) {
        remove(target, without(before, after));
        add(target, without(after, before));
    }

    /** In the order in which PostgreSQL sorts ids, so that the same units always make the same list. */
    public static List<UUID> sorted(List<UUID> units) {
        return units.stream().sorted(Comparator.comparing(UUID::toString)).toList();
    }

    private static List<UUID> without(List<UUID> units, List<UUID> others) {
        Set<UUID> excluded = Set.copyOf(others);
        return units.stream().filter(unit -> !excluded.contains(unit)).toList();
    }
}
