package org.tektonik.imports;

/** Reads one format. A reader holds no state between files, and is listed in {@link Formats}. */
public interface FormatReader {
    /** For messages, such as "eCH-0160". */
    String name();

    boolean recognizes(Glimpse glimpse);

    /**
     * Hands over every unit, each before its children and siblings in order. What is wrong goes to the reading's
     * findings, and the reader carries on where it can, so that one run reports all of it.
     */
    void read(Reading reading, Intake intake);
}
