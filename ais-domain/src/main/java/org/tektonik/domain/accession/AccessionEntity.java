package org.tektonik.domain.accession;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.persistence.AttributeOverride;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Values;
import org.tektonik.contract.accession.Accession.Step;
import org.tektonik.contract.accession.AccessionDetails;
import org.tektonik.contract.accession.AccessionStatus;
import org.tektonik.contract.accession.Occurrence;
import org.tektonik.contract.accession.StatusChange;
import org.tektonik.contract.accession.Volume;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.domain.Clerk;
import org.tektonik.domain.Columns;
import org.tektonik.domain.VersionedEntity;
import org.tektonik.domain.protection.Audience;

/** An accession (§5.2.2). Each step it takes is recorded, and fills in the date and the person that belong to it. */
@Entity
@Table(name = "accession")
@DynamicUpdate
public class AccessionEntity extends VersionedEntity {
    /** All that is recorded of an accession. */
    public record State(@JsonUnwrapped AccessionDetails details, List<Step> steps) {
        public State {
            steps = Values.list("steps", steps);
        }
    }

    private @Nullable String referenceNumber;
    private String title = "";
    private @Nullable String description;
    private UUID provenance;

    @Convert(converter = Columns.Dates.class)
    private @Nullable PartialDate periodBegin;

    @Convert(converter = Columns.Dates.class)
    private @Nullable PartialDate periodEnd;

    @Embedded
    @AttributeOverride(name = "title", column = @Column(name = "volume_title"))
    @AttributeOverride(name = "description", column = @Column(name = "volume_description"))
    @AttributeOverride(name = "scalar", column = @Column(name = "volume_scalar"))
    @AttributeOverride(name = "unit", column = @Column(name = "volume_unit"))
    private @Nullable Volume volume;

    @Convert(converter = Occurrences.class)
    private @Nullable Occurrence occurrence;

    private @Nullable String containerType;
    private @Nullable String location;

    @Convert(converter = Statuses.class)
    private AccessionStatus status = AccessionStatus.ANNOUNCED;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Step> steps = List.of();

    private @Nullable LocalDate announceDate;
    private @Nullable LocalDate receptionDate;
    private @Nullable LocalDate allocationDate;
    private @Nullable LocalDate editBegin;
    private @Nullable LocalDate editEnd;
    private @Nullable String editor;
    private @Nullable String accountable;
    private @Nullable String provider;
    private @Nullable String preArchivalResponsible;
    private @Nullable String acceptedBy;
    private @Nullable UUID contact;
    private @Nullable String submissionAgreement;

    @ElementCollection
    @CollectionTable(name = "accession_appraisal", joinColumns = @JoinColumn(name = "accession"))
    @Column(name = "appraisal", nullable = false)
    private Set<UUID> appraisals = new HashSet<>();

    private @Nullable String note;

    protected AccessionEntity() {}

    /** An accession that has taken no step yet. The status in the details is not read. */
    public AccessionEntity(UUID id, AccessionDetails details) {
        super(id);
        provenance = details.provenance();
        restate(details);
    }

    /** Takes over everything but the status, which only {@link #advance} and {@link #returnTo} change. */
    public final void restate(AccessionDetails details) {
        referenceNumber = referenceNumber == null
                ? details.referenceNumber()
                : Values.required("referenceNumber", details.referenceNumber());
        title = details.title();
        description = details.description();
        provenance = details.provenance();
        periodBegin = details.periodBegin();
        periodEnd = details.periodEnd();
        volume = details.volume();
        occurrence = details.occurrence();
        containerType = details.containerType();
        location = details.location();
        announceDate = details.announceDate();
        receptionDate = details.receptionDate();
        allocationDate = details.allocationDate();
        editBegin = details.editBegin();
        editEnd = details.editEnd();
        editor = details.editor();
        accountable = details.accountable();
        provider = details.provider();
        preArchivalResponsible = details.preArchivalResponsible();
        acceptedBy = details.acceptedBy();
        contact = details.contact();
        submissionAgreement = details.submissionAgreement();
        relink(appraisals, details.associatedAppraisal());
        note = details.note();
    }

    public void number(String referenceNumber) {
        this.referenceNumber = referenceNumber;
    }

    /** Takes a step. Repeating the last one changes nothing, so a caller who lost the answer can send it again. */
    public void advance(StatusChange change, Clerk clerk, Supplier<Circumstances> circumstances) {
        AccessionStatus next = change.status();
        if (next != status) {
            Workflow.checkStep(status, next);
        } else if (!steps.isEmpty()) {
            return;
        }
        LocalDate day = dayOf(change, clerk);
        switch (next) {
            case ACCEPTED -> accept(circumstances.get());
            case REJECTED, TURNED_BACK -> checkRefusable(circumstances.get());
            case RECEIVED -> receive(day, clerk);
            case ALLOCATED -> allocationDate = day;
            case ASSIGNED -> assign(day, clerk);
            case CONFIRMED -> confirm(day, circumstances.get());
            case ANNOUNCED, CONTROLLED, TEMPORALLY_ORDERED -> {}
        }
        status = next;
        steps = Stream.concat(steps.stream(), Stream.of(new Step(next, day, clerk.name(), change.note())))
                .toList();
    }

    /** Undoes later changes and steps. A confirmation stands, since the office may have destroyed its copies. */
    public void returnTo(State earlier, Circumstances circumstances) {
        AccessionStatus former = Objects.requireNonNull(earlier.details().status());
        if (status == AccessionStatus.CONFIRMED && former != status) {
            throw AisException.conflict(
                    "The accession is confirmed, and that cannot be undone. Restore a version from after the confirmation.");
        }
        if (Workflow.isRefusal(former)) {
            checkRefusable(circumstances);
        }
        restate(earlier.details());
        status = former;
        steps = earlier.steps();
    }

    /** A day that the details already state for this step is kept, unless the delivery comes a second time. */
    private LocalDate dayOf(StatusChange change, Clerk clerk) {
        LocalDate stated =
                switch (change.status()) {
                    case RECEIVED -> status == AccessionStatus.TURNED_BACK ? null : receptionDate;
                    case ALLOCATED -> allocationDate;
                    case ASSIGNED -> editBegin;
                    case CONFIRMED, ANNOUNCED, ACCEPTED, REJECTED, TURNED_BACK, CONTROLLED, TEMPORALLY_ORDERED -> null;
                };
        return Objects.requireNonNullElse(change.date(), Objects.requireNonNullElse(stated, clerk.today()));
    }

    private void accept(Circumstances circumstances) {
        if (!circumstances.appraised()) {
            throw AisException.conflict(
                    "An offer is accepted on the basis of an appraisal. Approve one for this accession or for its provenance first.");
        }
        if (submissionAgreement == null) {
            submissionAgreement = circumstances.submissionAgreement();
        }
    }

    private static void checkRefusable(Circumstances circumstances) {
        if (circumstances.hasUnits()) {
            throw AisException.conflict(
                    "Units already belong to this accession. Delete or unlink them before refusing it.");
        }
    }

    private void receive(LocalDate day, Clerk clerk) {
        receptionDate = day;
        acceptedBy = Objects.requireNonNullElse(acceptedBy, clerk.name());
    }

    private void assign(LocalDate day, Clerk clerk) {
        editBegin = day;
        editor = Objects.requireNonNullElse(editor, clerk.name());
    }

    private void confirm(LocalDate day, Circumstances circumstances) {
        if (!circumstances.hasUnits() || circumstances.hasDrafts()) {
            throw AisException.conflict(
                    "Confirming lets the office destroy its copies, so the accession needs units, and all of them released. "
                            + (circumstances.hasUnits() ? "Some are still drafts." : "It has none."));
        }
        editEnd = Objects.requireNonNullElse(editEnd, day);
    }

    public AccessionDetails details() {
        return new AccessionDetails(
                title,
                provenance,
                referenceNumber,
                description,
                periodBegin,
                periodEnd,
                volume,
                occurrence,
                containerType,
                location,
                status,
                announceDate,
                receptionDate,
                allocationDate,
                editBegin,
                editEnd,
                editor,
                accountable,
                provider,
                preArchivalResponsible,
                acceptedBy,
                contact,
                submissionAgreement,
                listed(appraisals),
                note);
    }

    @Override
    public State state() {
        return new State(details(), steps);
    }

    /** The public is shown what was delivered and when, and nothing of who handled it, where it lies or on which terms. */
    public State shownTo(Audience audience) {
        if (audience.staff()) {
            return state();
        }
        return new State(
                AccessionDetails.of(title, provenance)
                        .referenceNumber(referenceNumber)
                        .description(description)
                        .periodBegin(periodBegin)
                        .periodEnd(periodEnd)
                        .volume(volume)
                        .occurrence(occurrence)
                        .status(status)
                        .receptionDate(receptionDate)
                        .build(),
                List.of());
    }

    static class Statuses extends Columns.Constants<AccessionStatus> {
        Statuses() {
            super(AccessionStatus.class);
        }
    }

    static class Occurrences extends Columns.Constants<Occurrence> {
        Occurrences() {
            super(Occurrence.class);
        }
    }
}
