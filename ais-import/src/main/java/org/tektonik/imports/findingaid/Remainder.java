package org.tektonik.imports.findingaid;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tektonik.contract.AisException;
import org.tektonik.contract.description.Description;

/** The attributes that Tektonik's own export stored as JSON, because the format's elements could not hold them. */
public final class Remainder {
    private static final String CONDITIONS = "accessConditions";

    /** Made at first use, since most files need none and it is slow to set up. */
    private static final class Json {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .addModule(new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .enable(
                        DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
    }

    private final Map<String, String> values = new LinkedHashMap<>();

    public void put(String attribute, String json) {
        values.put(attribute, json);
    }

    public boolean has(String attribute) {
        return values.containsKey(attribute);
    }

    /** The description, with these attributes in place of its own. */
    public Description over(Description read) {
        if (values.isEmpty()) {
            return read;
        }
        try {
            ObjectNode unit = Json.MAPPER.valueToTree(read);
            ObjectNode conditions = Json.MAPPER.valueToTree(read.conditions());
            unit.set(CONDITIONS, conditions);
            for (Map.Entry<String, String> value : values.entrySet()) {
                boolean condition = value.getKey().startsWith(CONDITIONS + ".");
                String name = value.getKey().substring(condition ? CONDITIONS.length() + 1 : 0);
                (condition ? conditions : unit).set(name, Json.MAPPER.readTree(value.getValue()));
            }
            return Json.MAPPER.treeToValue(unit, Description.class);
        } catch (JsonProcessingException | IllegalArgumentException damaged) {
            throw AisException.invalid(
                            "What Tektonik stored for " + values.keySet(), "is damaged. Export the file again.")
                    .causedBy(damaged);
        }
    }
}
