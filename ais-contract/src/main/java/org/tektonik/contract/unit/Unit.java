package org.tektonik.contract.unit;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;
import org.tektonik.contract.Versioned;
import org.tektonik.contract.description.Description;

/**
 * A unit of description. In JSON, the description and the links stand at the top level.
 *
 * @param parentUnit absent only for the root
 * @param path the units above this one, from the root down
 * @param matches where a search found its words; empty outside a search
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Unit(
        UUID id,
        long version,
        @Nullable UUID parentUnit,
        @JsonUnwrapped Description description,
        @JsonUnwrapped Links links,
        PublicationStatus publicationStatus,
        Effective effective,
        List<UnitLabel> path,
        List<Match> matches)
        implements Versioned {
    public static final int MAX_DEPTH = 100;

    /** The root has this id in every archive. */
    public static final UUID ROOT = UUID.fromString("00000000-0000-7000-8000-000000000000");

    public Unit {
        path = Values.list("path", path);
        matches = Values.list("matches", matches);
    }

    public UnitLabel label() {
        return new UnitLabel(id, description.referenceCode(), description.title(), description.descriptionLevel());
    }

    public Unit withMatches(List<Match> matches) {
        return new Unit(id, version, parentUnit, description, links, publicationStatus, effective, path, matches);
    }
}
