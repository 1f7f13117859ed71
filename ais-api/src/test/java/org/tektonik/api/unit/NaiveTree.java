package org.tektonik.api.unit;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.Unit;

/** The rules of the tree, worked out from nothing for every question. It shares no code with the real thing. */
final class NaiveTree {
    record Node(UUID parent, Description stated, PublicationStatus status) {}

    final Map<UUID, Node> nodes;

    NaiveTree(Map<UUID, Node> nodes) {
        this.nodes = new LinkedHashMap<>(nodes);
    }

    /** The unit itself first, the root last. */
    List<UUID> upward(UUID id) {
        return Stream.iterate(id, Objects::nonNull, each -> nodes.get(each).parent())
                .limit(nodes.size() + 1L)
                .toList();
    }

    List<UUID> children(UUID id) {
        return nodes.keySet().stream()
                .filter(each -> id.equals(nodes.get(each).parent()))
                .toList();
    }

    List<UUID> subtree(UUID id) {
        return nodes.keySet().stream().filter(each -> upward(each).contains(id)).toList();
    }

    boolean isStructure(UUID id) {
        return upward(id).stream()
                .allMatch(each -> each.equals(Unit.ROOT)
                        || Set.of(DescriptionLevel.FONDS, DescriptionLevel.SERIES)
                                .contains(nodes.get(each).stated().descriptionLevel()));
    }

    /** The last protected year; 0 if nothing is protected, and 9999 if it never ends. */
    int protectedThrough(UUID id) {
        int years = period(id);
        UUID file = upward(id).stream()
                .filter(each -> !isStructure(each))
                .reduce((lower, higher) -> higher)
                .orElseThrow();
        List<DateRange> dates = dates(subtree(file));
        for (UUID above : upward(file)) {
            dates = dates.isEmpty() ? dates(List.of(above)) : dates;
        }
        if (years == 0) {
            return 0;
        }
        if (dates.isEmpty() || dates.stream().anyMatch(date -> date.to() == null)) {
            return 9999;
        }
        return dates.stream()
                        .mapToInt(date -> date.to().lastDay().getYear())
                        .max()
                        .orElseThrow()
                + years;
    }

    boolean isPublic(UUID id, int year) {
        Node node = nodes.get(id);
        if (node.parent() == null) {
            return true;
        }
        boolean held = upward(id).stream()
                .anyMatch(each -> conditions(each).openToThePublic() == AccessConditions.Publicity.NOT_PUBLIC);
        boolean shown = upward(id).stream()
                .map(each -> conditions(each).descriptionPublic())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(false);
        return node.status() == PublicationStatus.PUBLISHED
                && !held
                && isPublic(node.parent(), year)
                && (isStructure(id) || shown || protectedThrough(id) < year);
    }

    BigDecimal extent(UUID id, Predicate<UUID> seen) {
        List<Extent> stated = nodes.get(id).stated().extentMedium();
        return stated.isEmpty()
                ? children(id).stream()
                        .filter(seen)
                        .map(child -> extent(child, seen))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                : stated.get(0).quantity();
    }

    List<DateRange> dates(List<UUID> units) {
        return units.stream()
                .flatMap(each -> nodes.get(each).stated().dates().stream())
                .toList();
    }

    String creator(UUID id) {
        return upward(id).stream()
                .map(each -> nodes.get(each).stated().creator())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private int period(UUID id) {
        Boolean flagged = null;
        for (UUID each : upward(id)) {
            AccessConditions stated = conditions(each);
            if (stated.closurePeriodYears() != null) {
                return Boolean.TRUE.equals(flagged)
                        ? Math.max(100, stated.closurePeriodYears())
                        : stated.closurePeriodYears();
            }
            flagged = flagged == null ? stated.personalData() : flagged;
        }
        return Boolean.TRUE.equals(flagged) ? 100 : 30;
    }

    private AccessConditions conditions(UUID id) {
        return nodes.get(id).stated().conditions();
    }
}
