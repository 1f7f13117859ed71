package org.tektonik.contract.unit;

import java.util.List;

/** An excerpt of an attribute in which a search found its words. It is plain text, cut into pieces and never markup. */
public record Match(String attribute, List<Piece> pieces) {
    /** A stretch of the excerpt, which is either a word that was looked for or what lies between. */
    public record Piece(String text, boolean highlighted) {}
}
