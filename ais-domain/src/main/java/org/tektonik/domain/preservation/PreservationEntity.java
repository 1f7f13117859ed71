package org.tektonik.domain.preservation;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.preservation.Preservation;
import org.tektonik.contract.preservation.PreservationDetails;

/** A preservation measure as it is stored. Its units are links, which belong to the units. */
@Entity
@Table(name = "preservation")
public class PreservationEntity {

    @Id
    private UUID id;

    private long version;

    @Column(name = "preservation_id")
    private @Nullable String preservationID;

    private String title;
    private @Nullable String description;
    private @Nullable LocalDate dateBegin;
    private @Nullable LocalDate dateEnd;
    private @Nullable Boolean successful;
    private @Nullable String accountable;
    private @Nullable String preservationType;
    private List<String> associatedDocument;

    protected PreservationEntity() {}

    public PreservationEntity(UUID id, PreservationDetails details) {
        this.id = id;
        this.version = 1;
        state(details);
    }

    public UUID id() {
        return id;
    }

    /** Makes a new version with these details. */
    public void revise(PreservationDetails details) {
        state(details);
        version++;
    }

    public Preservation covering(List<UUID> units) {
        return new Preservation(
                id,
                version,
                new PreservationDetails(
                        preservationID,
                        title,
                        description,
                        dateBegin,
                        dateEnd,
                        successful,
                        accountable,
                        preservationType,
                        units,
                        associatedDocument));
    }

    private void state(PreservationDetails details) {
        preservationID = details.preservationID();
        title = details.title();
        description = details.description();
        dateBegin = details.dateBegin();
        dateEnd = details.dateEnd();
        successful = details.successful();
        accountable = details.accountable();
        preservationType = details.preservationType();
        associatedDocument = new ArrayList<>(details.associatedDocument());
    }
}
