package org.tektonik.export.label;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.container.Container;
import org.tektonik.contract.container.ContainerDetails;

/**
 * What one label shows.
 *
 * @param code the content of its QR code, also printed for typing in
 * @param lines the text beneath the heading, of which as much is printed as fits
 */
public record Label(String code, String heading, List<String> lines) {

    /** The code is the barcode, else the id: either finds the container again. The note stays off the box. */
    public static Label of(Container container, @Nullable String referenceCodes) {
        ContainerDetails details = container.details();
        String code =
                Objects.requireNonNullElse(details.barcode(), container.id().toString());
        List<String> lines = Stream.of(referenceCodes, container.effective().location(), details.containerID())
                .filter(Objects::nonNull)
                .toList();
        return new Label(code, Objects.requireNonNullElse(details.name(), ""), lines);
    }
}
