package org.tektonik.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.tektonik.persistence.Json;

/**
 * The attributes that a record has in JSON, those of its unwrapped parts included.
 *
 * @param accepted those that a caller may give, with their types
 * @param shown those that a caller may be sent
 */
public record Attributes(Map<String, JavaType> accepted, Set<String> shown) {
    private static final ClassValue<Attributes> OF_CLASS = new ClassValue<>() {
        @Override
        protected Attributes computeValue(Class<?> type) {
            return introspect(type);
        }
    };

    public static Attributes of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    private static Attributes introspect(Class<?> type) {
        ObjectMapper mapper = Json.mapper();
        BeanDescription description = mapper.getSerializationConfig().introspect(mapper.constructType(type));
        Map<String, JavaType> accepted = new LinkedHashMap<>();
        Set<String> shown = new LinkedHashSet<>();
        for (BeanPropertyDefinition property : description.findProperties()) {
            if (property.getPrimaryMember().hasAnnotation(JsonUnwrapped.class)) {
                Attributes part = of(property.getRawPrimaryType());
                accepted.putAll(part.accepted());
                shown.addAll(part.shown());
            } else {
                shown.add(property.getName());
                if (property.hasConstructorParameter()) {
                    accepted.put(property.getName(), property.getPrimaryType());
                }
            }
        }
        return new Attributes(Collections.unmodifiableMap(accepted), Collections.unmodifiableSet(shown));
    }
}
