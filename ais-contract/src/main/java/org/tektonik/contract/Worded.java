package org.tektonik.contract;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.stream.Stream;

/** An enum whose constants are spelled by a fixed word in JSON, in queries and in the database. */
public interface Worded {
    @JsonValue
    String word();

    static <E extends Enum<E> & Worded> E parse(Class<E> type, String field, String word) {
        E[] constants = type.getEnumConstants();
        for (E constant : constants) {
            if (constant.word().equals(word)) {
                return constant;
            }
        }
        throw AisException.invalid(
                field,
                "must be one of " + Stream.of(constants).map(Worded::word).toList() + ".");
    }
}
