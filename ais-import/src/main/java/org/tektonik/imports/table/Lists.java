package org.tektonik.imports.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tektonik.contract.AisException;
import org.tektonik.imports.Findings;

/** Cells that hold a list: one item a line, or JSON where lines would not do. */
record Lists(Entry entry, Findings findings) {
    /** Made at first use, since most tables need none and it is slow to set up. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper()
                .registerModule(new JavaTimeModule())
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    <T> List<T> read(String column, Class<T> type, Function<String, T> line) {
        return json(column, type)
                .orElseGet(() -> entry.values(column).stream()
                        .filter(value -> !value.isEmpty())
                        .map(line)
                        .toList());
    }

    <T> Optional<List<T>> json(String column, Class<T> type) {
        String cell = entry.text(column);
        if (!cell.startsWith("[{") && !cell.startsWith("[\"")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Json.MAPPER.readerForListOf(type).readValue(cell));
        } catch (JsonProcessingException e) {
            String cause = e.getCause() instanceof AisException refused ? refused.getMessage() : e.getOriginalMessage();
            findings.error("invalid-value", entry.place(column), column + " is no valid JSON list: " + cause);
            return Optional.of(List.of());
        }
    }
}
