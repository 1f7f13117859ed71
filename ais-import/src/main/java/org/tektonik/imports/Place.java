package org.tektonik.imports;

import org.jspecify.annotations.Nullable;

/** Where in a file something stands. In a table, the line is the row and the element is the column. */
public record Place(
        String file, @Nullable Integer line, @Nullable String element) {
    public static Place of(String file) {
        return new Place(file, null, null);
    }
}
