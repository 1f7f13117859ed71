package org.tektonik.contract.unit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the hits of a search are spread.
 *
 * @param fonds by the id of the topmost fonds, labelled with its title
 * @param decades by the first year of the decade in which a hit's dates begin
 * @param exact false if there were too many hits to count them all
 */
public record Facets(List<Count> levels, List<Count> statuses, List<Count> fonds, List<Count> decades, boolean exact) {
    /** How many hits have one value. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Count(String value, @Nullable String label, long count) {}
}
