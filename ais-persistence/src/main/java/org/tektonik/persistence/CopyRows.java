package org.tektonik.persistence;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;

/** Rows in the text format of {@code COPY}, which is several times as fast as inserting them. */
public final class CopyRows {
    private static final int CHUNK = 32_000;

    private final StringBuilder text = new StringBuilder();

    /** Adds a row. A value is written as its text, an array of ids as a list, and the extreme days as infinity. */
    public void add(@Nullable Object... values) {
        for (Object value : values) {
            if (value == null) {
                text.append("\\N");
            } else {
                escape(literal(value));
            }
            text.append('\t');
        }
        text.setCharAt(text.length() - 1, '\n');
    }

    public void copy(Work work, String copySql) {
        if (!text.isEmpty()) {
            work.copyIn(copySql, bytes());
        }
    }

    /** Makes the rows while the database takes in those before them, so that both work at once. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer than an Enumeration.
    public static <T> void copy(Work work, String copySql, List<T> items, BiConsumer<T, CopyRows> row) {
        Iterator<T> remaining = items.iterator();
        work.copyIn(copySql, new SequenceInputStream(new Enumeration<InputStream>() {
            @Override
            public boolean hasMoreElements() {
                return remaining.hasNext();
            }

            @Override
            public InputStream nextElement() {
                CopyRows rows = new CopyRows();
                while (remaining.hasNext() && rows.text.length() < CHUNK) {
                    row.accept(remaining.next(), rows);
                }
                return new ByteArrayInputStream(rows.bytes());
            }
        }));
    }

    /** One value of each row as text, for statements that update many rows from {@code unnest}. */
    public static <T> String[] column(List<T> rows, Function<T, @Nullable Object> value) {
        return rows.stream()
                .map(value)
                .map(each -> each == null ? null : literal(each))
                .toArray(String[]::new);
    }

    /** A value as PostgreSQL reads it from text. */
    public static String literal(Object value) {
        if (value instanceof List<?> ids) {
            return ids.stream().map(Object::toString).collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof Worded constant) {
            return constant.word();
        }
        return value.equals(LocalDate.MAX) ? "infinity" : value.equals(LocalDate.MIN) ? "-infinity" : value.toString();
    }

    private byte[] bytes() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void escape(String value) {
        text.append(value.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r"));
    }
}
