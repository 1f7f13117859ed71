package org.tektonik.persistence.unit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.persistence.Work;

/** Finds places among siblings. Two transactions may pick the same one; then the ids decide the order. */
final class Positions {
    /** Each insertion at one spot halves the gap there. After some 600 of them, the siblings are spaced out again. */
    private static final int MAX_DECIMALS = 180;

    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final Work work;

    Positions(Work work) {
        this.work = work;
    }

    /** A whole number at or after the last child's place. */
    long last(UUID parent) {
        return work.sql()
                .select("SELECT coalesce(ceil(max(position)), 0) FROM unit WHERE parent = ?", parent)
                .mapTo(Long.class)
                .one();
    }

    BigDecimal before(UUID parent, @Nullable UUID sibling) {
        if (sibling == null) {
            return BigDecimal.valueOf(last(parent) + 1);
        }
        return gapBefore(parent, sibling)
                .or(() -> {
                    spaceOut(parent);
                    return gapBefore(parent, sibling);
                })
                .orElseThrow();
    }

    private Optional<BigDecimal> gapBefore(UUID parent, UUID sibling) {
        List<BigDecimal> ends = work.sql()
                .createQuery("""
                        SELECT near.position
                        FROM unit s, LATERAL (
                            SELECT position, id FROM unit
                            WHERE parent = s.parent AND (position, id) <= (s.position, s.id)
                            ORDER BY position DESC, id DESC
                            LIMIT 2) near
                        WHERE s.id = :sibling AND s.parent = :parent
                        ORDER BY near.position DESC
                        """)
                .bind("parent", parent)
                .bind("sibling", sibling)
                .mapTo(BigDecimal.class)
                .list();
        if (ends.isEmpty()) {
            throw AisException.invalid("before", "must be a child of the parentUnit, which " + sibling + " is not.");
        }
        return ends.size() == 1 ? Optional.of(ends.get(0).subtract(BigDecimal.ONE)) : between(ends.get(1), ends.get(0));
    }

    /** The middle, with no more decimals than it takes to lie between. */
    private static Optional<BigDecimal> between(BigDecimal low, BigDecimal high) {
        BigDecimal middle = low.add(high).divide(TWO);
        return IntStream.rangeClosed(0, MAX_DECIMALS)
                .mapToObj(decimals -> middle.setScale(decimals, RoundingMode.HALF_UP))
                .filter(place -> place.compareTo(low) > 0 && place.compareTo(high) < 0)
                .findFirst();
    }

    private void spaceOut(UUID parent) {
        work.sql().execute("""
                UPDATE unit SET position = spaced.position
                FROM (SELECT id, row_number() OVER (ORDER BY position, id) AS position FROM unit WHERE parent = ?) spaced
                WHERE unit.id = spaced.id AND unit.position <> spaced.position
                """, parent);
    }
}
