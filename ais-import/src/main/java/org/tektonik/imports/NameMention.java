package org.tektonik.imports;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Property;

/**
 * A person, family or organisation that a finding aid names.
 *
 * @param role what they are to the unit, in the source's word
 * @param identifier their number in an authority file, such as the GND
 */
public record NameMention(
        Kind kind,
        String name,
        @Nullable String role,
        @Nullable String identifier) {
    /** Who bears the name. */
    public enum Kind {
        PERSON,
        FAMILY,
        ORGANISATION
    }

    /** The mention as it is kept where no authority record can be made of it. */
    public Property asText() {
        return new Property(
                kind.name().toLowerCase(Locale.ROOT),
                name,
                Stream.of(Property.of("role", role), Property.of("identifier", identifier))
                        .filter(detail -> detail.value() != null)
                        .toList());
    }
}
