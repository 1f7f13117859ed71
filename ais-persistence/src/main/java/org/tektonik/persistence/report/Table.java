package org.tektonik.persistence.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a report while it is read: first the names of its columns, then each row. */
public interface Table {

    void columns(List<String> names);

    /** A value is text, an id, a number, a day or a truth value. */
    void row(@Nullable Object... values);
}
