package org.tektonik.domain.container;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.container.ContainerDetails;

/** A container as it is stored. */
@Entity
@Table(name = "container")
public class ContainerEntity {

    @Id
    private UUID id;

    private long version;
    private boolean collection;

    @Column(name = "container_id")
    private @Nullable String containerID;

    private @Nullable String containerType;
    private @Nullable String label;
    private @Nullable String barcode;
    private @Nullable String location;
    private @Nullable UUID parentContainer;
    private @Nullable BigDecimal linearMetres;
    private @Nullable BigDecimal capacityMetres;
    private @Nullable String note;

    protected ContainerEntity() {}

    public ContainerEntity(UUID id, long version, ContainerDetails details, boolean collection) {
        this.id = id;
        this.version = version;
        this.collection = collection;
        state(details);
    }

    public UUID id() {
        return id;
    }

    public long version() {
        return version;
    }

    public boolean isCollection() {
        return collection;
    }

    public ContainerDetails details() {
        return new ContainerDetails(
                containerID,
                containerType,
                label,
                barcode,
                location,
                parentContainer,
                linearMetres,
                capacityMetres,
                note);
    }

    /** Makes a new version with these details. */
    public void revise(ContainerDetails details) {
        state(details);
        version++;
    }

    private void state(ContainerDetails details) {
        containerID = details.containerID();
        containerType = details.containerType();
        label = details.label();
        barcode = details.barcode();
        location = details.location();
        parentContainer = details.parentContainer();
        linearMetres = details.linearMetres();
        capacityMetres = details.capacityMetres();
        note = details.note();
    }
}
