package org.tektonik.persistence.container;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.domain.container.Nesting;
import org.tektonik.persistence.Found;
import org.tektonik.persistence.Work;

/** Keeps each container's path. The checks here give good messages; against a race, the table's own key decides. */
final class ContainerPaths {

    private final Work work;

    ContainerPaths(Work work) {
        this.work = work;
    }

    /** The containers around whatever goes into this one, from the outermost in. */
    List<UUID> inside(@Nullable UUID parent) {
        if (parent == null) {
            return List.of();
        }
        return work.sql()
                .select("SELECT path FROM container_nesting WHERE container = ?", parent)
                .map((row, context) -> Found.ids(row, "path"))
                .findOne()
                .orElseThrow(() -> AisException.invalid(
                        "parentContainer", "names " + parent + ", which is no container. Check the id."));
    }

    void add(UUID container, List<UUID> around) {
        work.sql()
                .createUpdate("INSERT INTO container_nesting (container, path) VALUES (:id, :around || :id::uuid)")
                .bind("id", container)
                .bindArray("around", UUID.class, around)
                .execute();
    }

    void move(UUID container, @Nullable UUID parent) {
        List<UUID> from = inside(container);
        List<UUID> around = inside(parent);
        int deepest = work.sql()
                .createQuery("""
                        SELECT max(cardinality(path)) FROM container_nesting
                        WHERE path >= :from AND path < subtree_end(:from)
                        """)
                .bindArray("from", UUID.class, from)
                .mapTo(Integer.class)
                .one();
        Nesting.checkFits(container, around, deepest - from.size() + 1);
        work.sql()
                .createUpdate("""
                        UPDATE container_nesting SET path = :around || path[cardinality(:from) : ]
                        WHERE path >= :from AND path < subtree_end(:from)
                        """)
                .bindArray("from", UUID.class, from)
                .bindArray("around", UUID.class, around)
                .execute();
    }
}
