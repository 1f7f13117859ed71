package org.tektonik.domain.appraisal;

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
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.AisException;
import org.tektonik.contract.appraisal.Appraisal;
import org.tektonik.contract.appraisal.AppraisalDetails;
import org.tektonik.contract.appraisal.AppraisalType;
import org.tektonik.contract.appraisal.NewAgreement;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.domain.Clerk;
import org.tektonik.domain.Columns;
import org.tektonik.domain.VersionedEntity;

/** An appraisal (§5.2.14). Approving closes it, and a submission agreement can then rest on it. */
@Entity
@Table(name = "appraisal")
public class AppraisalEntity extends VersionedEntity {
    /** All that is recorded of an appraisal. */
    public record State(
            @JsonUnwrapped AppraisalDetails details,
            Appraisal.@Nullable Approval approval,
            Appraisal.@Nullable Agreement submissionAgreement) {}

    private @Nullable String appraisalId;
    private String title = "";
    private @Nullable String description;
    private @Nullable LocalDate date;

    @Convert(converter = Columns.Dates.class)
    private @Nullable PartialDate dateFrom;

    @Convert(converter = Columns.Dates.class)
    private @Nullable PartialDate dateTo;

    private @Nullable Boolean prospective;

    @Convert(converter = Types.class)
    private @Nullable AppraisalType appraisalType;

    private @Nullable String accountableAtArchive;
    private @Nullable String accountableAtProvenance;
    private @Nullable UUID provenance;

    @ElementCollection
    @CollectionTable(name = "accession_appraisal", joinColumns = @JoinColumn(name = "appraisal"))
    @Column(name = "accession", nullable = false)
    private Set<UUID> accessions = new HashSet<>();

    private String[] associatedDocument = {};
    private @Nullable String temporarySignature;

    @Embedded
    @AttributeOverride(name = "date", column = @Column(name = "approval_date"))
    private Appraisal.@Nullable Approval approval;

    @Embedded
    @AttributeOverride(name = "document", column = @Column(name = "agreement_document"))
    @AttributeOverride(name = "date", column = @Column(name = "agreement_date"))
    @AttributeOverride(name = "concludedBy", column = @Column(name = "agreement_concluded_by"))
    private Appraisal.@Nullable Agreement agreement;

    protected AppraisalEntity() {}

    public AppraisalEntity(UUID id, AppraisalDetails details) {
        super(id);
        restate(details);
    }

    public final void restate(AppraisalDetails details) {
        if (approval != null && !decision(details).equals(decision(details()))) {
            throw AisException.conflict(
                    "The appraisal was approved on %s and is closed. Only its documents and accessions can change; record a new appraisal for anything else."
                            .formatted(approval.date()));
        }
        appraisalId = details.appraisalID();
        title = details.title();
        description = details.description();
        date = details.date();
        dateFrom = details.dateFrom();
        dateTo = details.dateTo();
        prospective = details.prospective();
        appraisalType = details.appraisalType();
        accountableAtArchive = details.accountableAtArchive();
        accountableAtProvenance = details.accountableAtProvenance();
        provenance = details.associatedProvenance();
        relink(accessions, details.associatedAccession());
        associatedDocument = details.associatedDocument().toArray(String[]::new);
        temporarySignature = details.temporarySignature();
    }

    /** Approving again keeps the first approval. */
    public void approve(Clerk clerk) {
        if (approval == null) {
            approval = new Appraisal.Approval(clerk.today(), clerk.name());
        }
    }

    /** A later agreement takes the place of an earlier one, which stays in the history. */
    public void conclude(NewAgreement terms, Clerk clerk) {
        if (approval == null) {
            throw AisException.conflict(
                    "A submission agreement rests on an approved appraisal. Approve this one first.");
        }
        agreement = new Appraisal.Agreement(
                terms.document(), Objects.requireNonNullElse(terms.date(), clerk.today()), clerk.name());
    }

    public final AppraisalDetails details() {
        return new AppraisalDetails(
                title,
                appraisalId,
                description,
                date,
                dateFrom,
                dateTo,
                prospective,
                appraisalType,
                accountableAtArchive,
                accountableAtProvenance,
                provenance,
                listed(accessions),
                List.of(associatedDocument),
                temporarySignature);
    }

    public Appraisal shown() {
        return new Appraisal(id(), version(), details(), approval, agreement);
    }

    @Override
    public State state() {
        return new State(details(), approval, agreement);
    }

    /** What an approval fixes. */
    private static AppraisalDetails decision(AppraisalDetails details) {
        return details.toBuilder()
                .associatedAccession(List.of())
                .associatedDocument(List.of())
                .build();
    }

    static class Types extends Columns.Constants<AppraisalType> {
        Types() {
            super(AppraisalType.class);
        }
    }
}
