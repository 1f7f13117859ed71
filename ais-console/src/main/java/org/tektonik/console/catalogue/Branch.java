package org.tektonik.console.catalogue;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.view.Referent;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitLabel;
import org.tektonik.contract.unit.UnitReading;

/**
 * Some children of a unit, as the tree shows them. Only the way to the unit in view is read at first.
 *
 * @param more fetches the next children
 * @param beyond the child on that way, if it is not among the first
 */
record Branch(
        List<Node> nodes, @Nullable String more, @Nullable Node beyond) {
    private static final int SIZE = 50;

    /** Its children are absent while it is closed. */
    record Node(
            UUID id,
            @Nullable String code,
            String title,
            boolean leaf,
            boolean current,
            @Nullable Branch children) {}

    /** The tree from the root, opened down to the unit. */
    static Branch towards(Unit unit, UnitReading units) {
        List<UnitLabel> way =
                Stream.concat(unit.path().stream(), Stream.of(label(unit))).toList();
        Node node = node(label(unit), unit.effective().childCount() == 0, true, null);
        node = node.leaf() ? node : node(label(unit), false, true, below(unit.id(), null, null, units));
        for (int i = way.size() - 2; i >= 0; i--) {
            node = node(way.get(i), false, false, below(way.get(i).id(), null, node, units));
        }
        return new Branch(List.of(node), null, null);
    }

    static Branch below(UUID parent, @Nullable String cursor, @Nullable Node opened, UnitReading units) {
        Page<Unit> page = units.readChildren(parent, new Paging(SIZE, cursor));
        List<Node> nodes = page.items().stream()
                .map(child -> opened != null && opened.id().equals(child.id())
                        ? opened
                        : node(label(child), child.effective().childCount() == 0, false, null))
                .toList();
        String more = page.next() == null
                ? null
                : Referent.UNITS
                        .address(parent)
                        .below("branch")
                        .with("cursor", page.next())
                        .toString();
        return new Branch(nodes, more, opened == null || nodes.contains(opened) ? null : opened);
    }

    private static UnitLabel label(Unit unit) {
        Description description = unit.description();
        return new UnitLabel(
                unit.id(), description.referenceCode(), description.title(), description.descriptionLevel());
    }

    private static Node node(UnitLabel unit, boolean leaf, boolean current, @Nullable Branch children) {
        return new Node(unit.id(), unit.referenceCode(), unit.title(), leaf, current, children);
    }
}
