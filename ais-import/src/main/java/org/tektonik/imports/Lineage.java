package org.tektonik.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Tells the parent of each unit in a stream. */
public final class Lineage {
    private final List<UUID> path = new ArrayList<>();

    /** Must see every unit, in order. A top unit has no parent in the stream. */
    public Optional<UUID> parentOf(SourceUnit unit) {
        path.subList(unit.depth(), path.size()).clear();
        path.add(unit.id());
        return unit.depth() == 0 ? Optional.empty() : Optional.of(path.get(unit.depth() - 1));
    }
}
