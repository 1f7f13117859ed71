package org.tektonik.console.report;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.tektonik.contract.Download;

/** The beginning of a JSON report. The rest, which may be huge, is never produced. */
final class FirstRows extends OutputStream {
    private static final int MAX_BYTES = 64 << 10;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final ByteArrayOutputStream beginning = new ByteArrayOutputStream();

    private FirstRows() {}

    static List<JsonNode> of(Download report, int count) {
        FirstRows sink = new FirstRows();
        try {
            report.body().writeTo(sink);
        } catch (IOException | RuntimeException failure) {
            if (!sink.isFull()) {
                throw failure instanceof RuntimeException unchecked
                        ? unchecked
                        : new UncheckedIOException((IOException) failure);
            }
        }
        List<JsonNode> rows = new ArrayList<>();
        try (JsonParser json = JSON.createParser(sink.beginning.toByteArray())) {
            while (rows.size() < count && json.nextToken() != null) {
                if (json.currentToken() == JsonToken.START_OBJECT
                        && json.getParsingContext().getParent().inArray()) {
                    rows.add(json.readValueAsTree());
                }
            }
        } catch (JsonEOFException cutOff) {
            // Very long titles leave room for fewer rows.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    private boolean isFull() {
        return beginning.size() >= MAX_BYTES;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (isFull()) {
            throw new IOException("No more rows are wanted.");
        }
        beginning.write(bytes, offset, length);
    }
}
