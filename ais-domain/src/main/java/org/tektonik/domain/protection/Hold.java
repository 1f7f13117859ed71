package org.tektonik.domain.protection;

import java.util.List;
import java.util.stream.Stream;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.Classification;

/** What hides a unit, and all below it, until an archivist clears it. */
public enum Hold {
    NOT_PUBLIC("stated as not public"),
    INTERNAL("marked as internal"),
    CLASSIFIED("classified");

    private final String phrase;

    Hold(String phrase) {
        this.phrase = phrase;
    }

    public static List<Hold> in(AccessConditions stated) {
        return Stream.of(values()).filter(hold -> hold.isIn(stated)).toList();
    }

    String phrase() {
        return phrase;
    }

    private boolean isIn(AccessConditions stated) {
        return switch (this) {
            case NOT_PUBLIC -> stated.openToThePublic() == AccessConditions.Publicity.NOT_PUBLIC;
            case INTERNAL -> Boolean.TRUE.equals(stated.internal());
            case CLASSIFIED ->
                stated.classification() != null
                        && Classification.of(stated.classification()) != Classification.UNCLASSIFIED;
        };
    }
}
