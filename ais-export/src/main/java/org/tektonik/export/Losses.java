package org.tektonik.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.tektonik.contract.export.Loss;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.TreeUnit;

/** Collects what a format could not carry, counted by attribute and reason. */
public final class Losses {
    private record Kind(String attribute, String reason) {}

    private static final class Tally {
        private final UUID firstUnit;
        private UUID lastUnit;
        private long units = 1;

        Tally(UUID unit) {
            firstUnit = unit;
            lastUnit = unit;
        }
    }

    private final Map<Kind, Tally> tallies = new LinkedHashMap<>();

    /** The reason is a fixed phrase, without any of the unit's values, so that the list stays short. */
    public void add(TreeUnit unit, String attribute, String reason) {
        Tally tally = tallies.computeIfAbsent(new Kind(attribute, reason), kind -> new Tally(unit.id()));
        if (!tally.lastUnit.equals(unit.id())) {
            tally.lastUnit = unit.id();
            tally.units++;
        }
    }

    /** Adds every kind of link that the unit has, except the carried ones. */
    public void addLinks(TreeUnit unit, Set<LinkKind> carried) {
        for (LinkKind kind : LinkKind.values()) {
            if (!carried.contains(kind) && !unit.links().to(kind).isEmpty()) {
                add(unit, kind.attribute(), "the format has no such link");
            }
        }
    }

    /** For a format that has no publication status, so that its units are drafts again when they are imported. */
    public void addPublicationStatus(TreeUnit unit) {
        if (unit.publicationStatus() != PublicationStatus.DRAFT) {
            add(unit, "publicationStatus", "the format has none");
        }
    }

    public List<Loss> list() {
        List<Loss> losses = new ArrayList<>();
        tallies.forEach(
                (kind, tally) -> losses.add(new Loss(kind.attribute(), kind.reason(), tally.units, tally.firstUnit)));
        return List.copyOf(losses);
    }
}
