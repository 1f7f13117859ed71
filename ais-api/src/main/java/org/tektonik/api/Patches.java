package org.tektonik.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.tektonik.contract.Patch;
import org.tektonik.persistence.Json;

/** Applies JSON merge patches (RFC 7396) to records. */
public final class Patches {
    private Patches() {}

    /** The result is checked like a new record, and an attribute that the record lacks is refused. */
    public static <T> T apply(Patch patch, T details, Class<T> type) {
        JsonNode merged =
                merge(Json.mapper().valueToTree(details), Json.mapper().valueToTree(patch.changes()));
        return StrictJson.read(merged, type);
    }

    /** A null stays in place of what it removes, so that it is refused too if it names no attribute. */
    private static JsonNode merge(JsonNode target, JsonNode patch) {
        if (!patch.isObject()) {
            return patch;
        }
        ObjectNode merged =
                target instanceof ObjectNode object ? object : Json.mapper().createObjectNode();
        for (Map.Entry<String, JsonNode> change : patch.properties()) {
            merged.set(change.getKey(), merge(merged.path(change.getKey()), change.getValue()));
        }
        return merged;
    }
}
