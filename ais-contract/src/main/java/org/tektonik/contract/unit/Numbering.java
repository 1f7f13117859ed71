package org.tektonik.contract.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tektonik.contract.Worded;

/** How reference codes are given below a unit with the code KR. */
public enum Numbering implements Worded {
    /** KR.1, KR.1.1, KR.1.2, KR.2 */
    HIERARCHICAL,
    /** KR.1, KR.2, KR.3, KR.4, whatever the depth. */
    SEQUENTIAL;

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Starts numbering a subtree whose top has the given code. */
    public Counter from(String topCode) {
        return new Counter(this, topCode);
    }

    /** Hands out codes to units that come each before its children. */
    public static final class Counter {
        private final Numbering numbering;
        private final String topCode;
        private final List<Long> ordinals = new ArrayList<>();

        private Counter(Numbering numbering, String topCode) {
            this.numbering = numbering;
            this.topCode = topCode;
        }

        /** The code of the next unit, which stands that far below the top. */
        public String next(int depth) {
            if (depth == 0) {
                return topCode;
            }
            int place = numbering == HIERARCHICAL ? depth - 1 : 0;
            long ordinal = place < ordinals.size() ? ordinals.get(place) + 1 : 1;
            ordinals.subList(place, ordinals.size()).clear();
            ordinals.add(ordinal);
            StringBuilder code = new StringBuilder(topCode);
            ordinals.forEach(number -> code.append('.').append(number));
            return code.toString();
        }
    }
}
