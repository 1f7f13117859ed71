package org.tektonik.cli;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Finding;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Problem;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitReading;

/** The units that the caller may read, and how the command line names them. */
public record Catalogue(UnitReading units) {
    private static final int CANDIDATES_SHOWN = 20;

    /** Reads through the first API that the caller may use. Access comes last, since it may show less. */
    public static Catalogue of(Ais ais) {
        AisException refusal = AisException.of(
                ProblemType.FORBIDDEN,
                "Reading units needs one of the roles access, erschliessung, erhaltung, ingest or report.");
        for (UnitReading api :
                List.<UnitReading>of(ais.erschliessung(), ais.report(), ais.ingest(), ais.erhaltung(), ais.access())) {
            try {
                api.readProtection(Unit.ROOT);
                return new Catalogue(api);
            } catch (AisException.Denied denied) {
                // Even a caller without a token goes on, since the public catalogue may be open.
                refusal = denied.is(ProblemType.UNAUTHENTICATED) ? denied : refusal;
            }
        }
        throw refusal;
    }

    /** The unit with that id or reference code. An ambiguous code is refused with the candidates. */
    public Unit resolve(String name) {
        if (name.isBlank()) {
            throw AisException.invalid("UNIT", "must be an id or a reference code.");
        }
        Optional<UUID> id = Ids.parse(name);
        if (id.isPresent()) {
            try {
                return units.readUnit(id.get());
            } catch (AisException.NotFound absent) {
                // Some sources use a UUID as the reference code.
            }
        }
        Page<Unit> found = units.findUnits(UnitQuery.withReferenceCode(name), Paging.first(CANDIDATES_SHOWN));
        if (found.items().isEmpty()) {
            throw AisException.notFound("unit with the id or reference code", name);
        }
        if (found.items().size() > 1) {
            List<Finding> candidates = found.items().stream()
                    .map(unit -> new Finding(
                            Finding.Severity.WARNING,
                            "candidate",
                            unit.id() + "  " + UnitLines.withPath(unit),
                            null,
                            null,
                            null))
                    .toList();
            String detail = "%d units have the reference code %s. Name one by its id.".formatted(found.total(), name);
            throw AisException.of(Problem.of(ProblemType.INVALID_INPUT, detail).with(candidates));
        }
        return found.items().get(0);
    }
}
