package org.tektonik.api.http;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Literals;
import org.tektonik.contract.AisException;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Worded;

/** Reads the values in paths, queries and headers, and names the parameter when it refuses one. */
@Provider
public final class Parameters implements ParamConverterProvider {
    /** Weak tags count too, since a compressing proxy makes them of ours. */
    private static final Pattern VERSION_TAG = Pattern.compile("(?:W/)?(\"?)(\\d{1,18})\\1");

    private static final IfMatch NO_VERSION = new IfMatch(-1);

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type genericType, Annotation[] annotations) {
        if (type != IfMatch.class && !Literals.covers(type)) {
            return null;
        }
        String name = nameOf(annotations);
        return new ParamConverter<>() {
            @Override
            public @Nullable T fromString(@Nullable String text) {
                if (text == null) {
                    return null;
                }
                return type == IfMatch.class ? type.cast(ifMatch(text)) : parse(type, name, text);
            }

            @Override
            public String toString(T value) {
                return value instanceof Worded worded ? worded.word() : value.toString();
            }
        };
    }

    static <T> T parse(Class<T> type, String name, String text) {
        return Literals.parse(type, text).orElseThrow(() -> AisException.invalid(name, Literals.remedy(type)));
    }

    /** A tag that this server never sent matches no version. */
    private static @Nullable IfMatch ifMatch(String text) {
        Matcher tag = VERSION_TAG.matcher(text);
        if (tag.matches()) {
            return new IfMatch(Long.parseLong(tag.group(2)));
        } else if (text.matches("(W/)?\"[^\"]*\"")) {
            return NO_VERSION;
        } else if (text.equals("*")) {
            return null;
        }
        throw AisException.invalid(
                IfMatch.HEADER, "must be the one ETag that the object was read with, such as \"3\".");
    }

    private static String nameOf(Annotation[] annotations) {
        for (Annotation annotation : annotations) {
            if (annotation instanceof QueryParam query) {
                return query.value();
            } else if (annotation instanceof PathParam path) {
                return path.value();
            } else if (annotation instanceof HeaderParam header) {
                return header.value();
            }
        }
        return "A parameter";
    }
}
