package org.tektonik.api.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tektonik.persistence.report.Table;

/** A table in the shape of every other list, on a single page. */
final class JsonTable implements Table {

    private static final JsonFactory JSON = new JsonFactory();

    private final JsonGenerator json;
    private List<String> names = List.of();
    private long total;

    private JsonTable(JsonGenerator json) {
        this.json = json;
    }

    /** The generator is never closed, since that would make a table that failed halfway look complete. */
    static void write(OutputStream out, Consumer<Table> content) throws IOException {
        JsonGenerator json = JSON.createGenerator(out);
        JsonTable table = new JsonTable(json);
        json.writeStartObject();
        json.writeArrayFieldStart("items");
        content.accept(table);
        json.writeEndArray();
        json.writeNumberField("total", table.total);
        json.writeBooleanField("totalIsExact", true);
        json.writeNullField("next");
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    @Override
    public void columns(List<String> names) {
        this.names = names;
    }

    @Override
    public void row(@Nullable Object... values) {
        try {
            json.writeStartObject();
            for (int column = 0; column < values.length; column++) {
                json.writeFieldName(names.get(column));
                write(values[column]);
            }
            json.writeEndObject();
            total++;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void write(@Nullable Object value) throws IOException {
        if (value == null || value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value.toString());
        }
    }
}
