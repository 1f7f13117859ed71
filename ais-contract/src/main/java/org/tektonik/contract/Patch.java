package org.tektonik.contract;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A JSON merge patch (RFC 7396). Values are contract records or plain values; null removes the attribute. */
@Schema(type = SchemaType.OBJECT, description = "A JSON merge patch (RFC 7396) of the stated attributes.")
public final class Patch {
    public static final String MEDIA_TYPE = "application/merge-patch+json";

    private final Map<String, @Nullable Object> changes;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Patch(Map<String, @Nullable Object> changes) {
        this.changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
    }

    public static Patch of(String attribute, @Nullable Object value) {
        return new Patch(Collections.singletonMap(attribute, value));
    }

    public Patch and(String attribute, @Nullable Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(changes);
        more.put(attribute, value);
        return new Patch(more);
    }

    @JsonValue
    public Map<String, @Nullable Object> changes() {
        return changes;
    }
}
