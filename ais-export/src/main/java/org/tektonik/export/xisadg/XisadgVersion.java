package org.tektonik.export.xisadg;

import java.util.Locale;

/** The versions of the schema, oldest first. */
public enum XisadgVersion {
    V1_6,
    V2_0,
    V2_1,
    V3_0;

    String schemaFile() {
        return "xIsadg_" + name().toLowerCase(Locale.ROOT).replace('_', '.') + ".xsd";
    }

    /** From 2.0 on, dates may be vague, elements repeat, properties nest, and closure periods have elements. */
    boolean isFirst() {
        return this == V1_6;
    }

    /** From 2.1 on, the lists of values are English and admit any other word. */
    boolean hasOpenLists() {
        return compareTo(V2_1) >= 0;
    }
}
