package org.tektonik.console.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Patch;

/** What a submitted form holds. */
public final class Entries {
    private final List<Entry> entries;

    Entries(List<Entry> entries) {
        this.entries = entries;
    }

    /** The record whose attributes the fields name. It checks itself, as it does for any caller. */
    public <T> T as(Class<T> type) {
        return FormJson.record(attributes(false), type);
    }

    /** Sets the attributes that have an entry, and removes those whose field is blank. */
    Patch asPatch() {
        return new Patch(attributes(true));
    }

    Map<String, @Nullable Object> attributes(boolean withBlanks) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        Map<String, Map<String, @Nullable Object>> inner = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Object value = entry.value();
            if (value != null || withBlanks) {
                String[] name = entry.field().name().split("\\.", 2);
                Map<String, @Nullable Object> holder =
                        name.length == 1 ? attributes : inner.computeIfAbsent(name[0], outer -> new LinkedHashMap<>());
                holder.put(name[name.length - 1], value);
            }
        }
        attributes.putAll(inner);
        return attributes;
    }
}
