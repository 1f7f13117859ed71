package org.tektonik.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.Property;

/**
 * A container that a finding aid names. Equal mentions mean the same container.
 *
 * @param type the source's word, such as "Box"
 * @param label what is written on it, such as "1"
 */
public record ContainerMention(
        @Nullable String type, String label, @Nullable String barcode) {
    public String name() {
        return type == null ? label : type + " " + label;
    }

    /** The mention as it is kept where no container can be made of it. */
    public Property asText() {
        return new Property(
                "container", name(), barcode == null ? List.of() : List.of(Property.of("barcode", barcode)));
    }
}
