package org.tektonik.console.register;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.form.Entries;
import org.tektonik.console.form.Field;
import org.tektonik.console.view.Actions;
import org.tektonik.console.view.Fact;
import org.tektonik.console.view.Referent;
import org.tektonik.console.view.Sheet;
import org.tektonik.console.view.Value;
import org.tektonik.console.web.Routes;
import org.tektonik.console.web.Texts;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Patch;
import org.tektonik.contract.appraisal.Appraisal;
import org.tektonik.contract.appraisal.AppraisalDetails;
import org.tektonik.contract.appraisal.AppraisalKeeping;
import org.tektonik.contract.appraisal.AppraisalQuery;
import org.tektonik.contract.appraisal.AppraisalReading;
import org.tektonik.contract.appraisal.AppraisalType;
import org.tektonik.contract.appraisal.NewAgreement;

/** Appraisals, their approval and the submission agreement that follows. */
public final class Appraisals extends Register<Appraisal> {
    public Appraisals() {
        super(
                Referent.APPRAISALS,
                AppraisalKeeping.class,
                "title associatedProvenance date status",
                Field.line("title").required(),
                Field.line("appraisalID"),
                Field.reference("associatedProvenance", Referent.PROVENANCES),
                Field.choice("appraisalType", AppraisalType.values()),
                Field.yesNo("prospective"),
                Field.text("description"),
                Field.day("date"),
                Field.date("dateFrom"),
                Field.date("dateTo"),
                Field.line("accountableAtArchive"),
                Field.line("accountableAtProvenance"),
                Field.references("associatedAccession", Referent.ACCESSIONS),
                Field.lines("associatedDocument"),
                Field.line("temporarySignature"));
    }

    @Override
    public void addTo(Routes routes) {
        super.addTo(routes);
        routes.form(
                "/appraisals/{id}/approve",
                visit -> form(visit, "approve").submit(confirmed -> {
                    visit.api(AppraisalKeeping.class).approveAppraisal(visit.id());
                    return saved(visit);
                }));
        routes.form(
                "/appraisals/{id}/conclude",
                visit -> form(visit, "conclude")
                        .with(Field.line("document").required(), Field.day("date"))
                        .submit(entries -> {
                            visit.api(AppraisalKeeping.class)
                                    .concludeSubmissionAgreement(visit.id(), entries.as(NewAgreement.class));
                            return saved(visit);
                        }));
    }

    @Override
    Page<Appraisal> find(Visit visit, @Nullable String words) {
        return visit.api(AppraisalReading.class).findAppraisals(AppraisalQuery.text(words), visit.paging());
    }

    @Override
    Appraisal read(Visit visit) {
        return visit.api(AppraisalReading.class).readAppraisal(visit.id());
    }

    @Override
    String name(Visit visit, Appraisal appraisal) {
        return appraisal.details().title();
    }

    @Override
    List<Value> cells(Visit visit, Appraisal appraisal) {
        UUID provenance = appraisal.details().associatedProvenance();
        return List.of(
                provenance == null ? Value.of("") : Referent.PROVENANCES.link(visit, provenance),
                Value.of(visit.texts().day(appraisal.details().date())),
                state(visit, appraisal));
    }

    @Override
    Object details(Appraisal appraisal) {
        return appraisal.details();
    }

    @Override
    Appraisal create(Visit visit, Entries entries) {
        return visit.api(AppraisalKeeping.class).createAppraisal(entries.as(AppraisalDetails.class));
    }

    @Override
    void update(Visit visit, IfMatch unchanged, Patch patch) {
        visit.api(AppraisalKeeping.class).updateAppraisal(visit.id(), unchanged, patch);
    }

    @Override
    void complete(Visit visit, Appraisal appraisal, Sheet sheet, Actions actions) {
        Texts texts = visit.texts();
        sheet.badge(state(visit, appraisal));
        Appraisal.Approval approval = appraisal.approval();
        Appraisal.Agreement agreement = appraisal.submissionAgreement();
        if (approval == null) {
            actions.offer(AppraisalKeeping.class, "approve");
            return;
        }
        sheet.add(Fact.of(texts.get("approved"), texts.day(approval.date()) + ", " + approval.approvedBy()));
        if (agreement == null) {
            actions.offer(AppraisalKeeping.class, "conclude");
        } else {
            sheet.add(Fact.of(
                    texts.attribute("submissionAgreement"),
                    List.of(
                            Value.mayBeLink(agreement.document()),
                            Value.of(texts.day(agreement.date()) + ", " + agreement.concludedBy()))));
        }
    }

    private static Value state(Visit visit, Appraisal appraisal) {
        if (appraisal.approval() == null) {
            return Value.badge(visit.text("inProgress"), Value.Tone.WAITING);
        }
        return Value.badge(
                visit.text(appraisal.submissionAgreement() == null ? "approved" : "agreed"), Value.Tone.GOOD);
    }
}
