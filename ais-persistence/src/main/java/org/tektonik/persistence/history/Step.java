package org.tektonik.persistence.history;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.history.Change;
import org.tektonik.persistence.Json;

/** The attributes that differ between two states, as they were before and after. An absent one had no value. */
record Step(ObjectNode before, ObjectNode after) {
    static Step between(@Nullable Object oldState, @Nullable Object newState) {
        Step step = new Step(attributes(oldState), attributes(newState));
        for (String name : step.names()) {
            if (Objects.equals(step.before.get(name), step.after.get(name))) {
                step.before.remove(name);
                step.after.remove(name);
            }
        }
        return step;
    }

    /** The attributes of a state that have a value. */
    static ObjectNode attributes(@Nullable Object state) {
        ObjectNode attributes =
                state == null ? Json.mapper().createObjectNode() : Json.mapper().valueToTree(state);
        return attributes.removeIf(value -> value.isNull() || (value.isArray() && value.isEmpty()));
    }

    static <T> T as(ObjectNode attributes, Class<T> type) {
        try {
            return Json.mapper()
                    .readerFor(type)
                    .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(attributes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isEmpty() {
        return before.isEmpty() && after.isEmpty();
    }

    void undo(ObjectNode state) {
        state.remove(names());
        state.setAll(before);
    }

    List<Change.Value> values() {
        return names().stream()
                .map(name -> new Change.Value(name, plain(before.get(name)), plain(after.get(name))))
                .toList();
    }

    private Set<String> names() {
        Set<String> names = new TreeSet<>();
        before.fieldNames().forEachRemaining(names::add);
        after.fieldNames().forEachRemaining(names::add);
        return names;
    }

    private static @Nullable Object plain(@Nullable JsonNode value) {
        return value == null ? null : Json.mapper().convertValue(value, Object.class);
    }
}
