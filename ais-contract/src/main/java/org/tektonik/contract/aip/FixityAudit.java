package org.tektonik.contract.aip;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Values;
import org.tektonik.contract.unit.UnitLabel;

/**
 * What reading a package back has shown.
 *
 * @param damage empty if all that was read is as it was stored
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FixityAudit(UUID id, UUID aip, Instant auditedAt, String auditedBy, long filesRead, List<Damage> damage) {

    /**
     * One thing that is wrong.
     *
     * @param file its path in the package; absent if the fault lies in the package's structure
     * @param units the units that the file belongs to, else the unit of the package
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Damage(@Nullable String file, String problem, List<UnitLabel> units) {

        /** One line for people. */
        public String describe() {
            String names = units.stream()
                    .map(unit ->
                            Objects.requireNonNullElse(unit.referenceCode(), unit.id()) + " (" + unit.title() + ")")
                    .collect(Collectors.joining(", "));
            return "%s %s. It belongs to %s.".formatted(file == null ? "Its structure" : file, problem, names);
        }
    }

    public FixityAudit {
        damage = Values.list("damage", damage);
    }
}
