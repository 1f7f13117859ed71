package org.tektonik.persistence.container;

import java.util.UUID;
import java.util.function.Consumer;
import org.tektonik.contract.Finding;
import org.tektonik.persistence.Work;

/** Verifies that each container's stored path continues that of its parent. */
public final class NestingCheck {

    private NestingCheck() {}

    /** Gives the number of containers examined. */
    public static long run(Work work, Consumer<Finding> findings) {
        work.sql()
                .createQuery("""
                        SELECT c.id
                        FROM container c
                        LEFT JOIN container_nesting own ON own.container = c.id
                        LEFT JOIN container_nesting around ON around.container = c.parent_container
                        WHERE own.path IS DISTINCT FROM around.path || c.id
                        """)
                .mapTo(UUID.class)
                .forEach(id -> findings.accept(new Finding(
                        Finding.Severity.ERROR,
                        "container-path",
                        "The stored path of container " + id + " does not follow its parentContainer.",
                        null,
                        null,
                        null)));
        return work.sql()
                .createQuery("SELECT count(*) FROM container")
                .mapTo(Long.class)
                .one();
    }
}
