package org.tektonik.domain.provenance;

import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.provenance.ProvenanceDetails;
import org.tektonik.domain.Columns;
import org.tektonik.domain.VersionedEntity;

/** A creator of records (§5.2.1). */
@Entity
@Table(name = "provenance")
public class ProvenanceEntity extends VersionedEntity {
    private String name = "";
    private @Nullable String roleName;
    private @Nullable UUID organisation;
    private @Nullable String history;
    private @Nullable String function;

    @Convert(converter = Columns.Dates.class)
    private @Nullable PartialDate beginOfExistence;

    @Convert(converter = Columns.Dates.class)
    private @Nullable PartialDate endOfExistence;

    private String[] externalReferences = {};

    protected ProvenanceEntity() {}

    public ProvenanceEntity(UUID id, ProvenanceDetails details) {
        super(id);
        restate(details);
    }

    public final void restate(ProvenanceDetails details) {
        name = details.name();
        roleName = details.roleName();
        organisation = details.organisation();
        history = details.history();
        function = details.function();
        beginOfExistence = details.beginOfExistence();
        endOfExistence = details.endOfExistence();
        externalReferences = details.externalReferences().toArray(String[]::new);
    }

    @Override
    public ProvenanceDetails state() {
        return new ProvenanceDetails(
                name,
                roleName,
                organisation,
                history,
                function,
                beginOfExistence,
                endOfExistence,
                List.of(externalReferences));
    }
}
