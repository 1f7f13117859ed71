package org.tektonik.domain;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Worded;
import org.tektonik.contract.description.PartialDate;

/** How dates of any precision and worded constants stand in text columns: as they do in JSON. */
public final class Columns {
    private Columns() {}

    /** For a {@link PartialDate}. */
    @Converter
    public static class Dates implements AttributeConverter<PartialDate, String> {
        @Override
        public @Nullable String convertToDatabaseColumn(@Nullable PartialDate date) {
            return date == null ? null : date.toString();
        }

        @Override
        public @Nullable PartialDate convertToEntityAttribute(@Nullable String iso) {
            return iso == null ? null : PartialDate.valueOf(iso);
        }
    }

    /** For a {@link Worded} enum, which names itself in a subclass. */
    public abstract static class Constants<E extends Enum<E> & Worded> implements AttributeConverter<E, String> {
        private final Class<E> type;

        protected Constants(Class<E> type) {
            this.type = type;
        }

        @Override
        public @Nullable String convertToDatabaseColumn(@Nullable E constant) {
            return constant == null ? null : constant.word();
        }

        @Override
        public @Nullable E convertToEntityAttribute(@Nullable String word) {
            return word == null ? null : Worded.parse(type, type.getSimpleName(), word);
        }
    }
}
