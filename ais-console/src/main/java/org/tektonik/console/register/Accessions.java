package org.tektonik.console.register;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.form.Entries;
import org.tektonik.console.form.Field;
import org.tektonik.console.view.Action;
import org.tektonik.console.view.Actions;
import org.tektonik.console.view.Names;
import org.tektonik.console.view.Referent;
import org.tektonik.console.view.Sheet;
import org.tektonik.console.view.Table;
import org.tektonik.console.view.Value;
import org.tektonik.console.web.Address;
import org.tektonik.console.web.Routes;
import org.tektonik.console.web.Texts;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Patch;
import org.tektonik.contract.accession.Accession;
import org.tektonik.contract.accession.AccessionDetails;
import org.tektonik.contract.accession.AccessionKeeping;
import org.tektonik.contract.accession.AccessionQuery;
import org.tektonik.contract.accession.AccessionReading;
import org.tektonik.contract.accession.AccessionStatus;
import org.tektonik.contract.accession.AccessionUpdating;
import org.tektonik.contract.accession.Occurrence;
import org.tektonik.contract.accession.StatusChange;
import org.tektonik.contract.unit.UnitReading;

/** Accessions, and the steps that each has passed. */
public final class Accessions extends Register<Accession> {
    public Accessions() {
        super(
                Referent.ACCESSIONS,
                AccessionKeeping.class,
                "title provenance receptionDate status",
                Field.line("title").required(),
                Field.reference("provenance", Referent.PROVENANCES).required(),
                Field.line("referenceNumber"),
                Field.text("description"),
                Field.date("periodBegin"),
                Field.date("periodEnd"),
                Field.number("volume.scalar"),
                Field.line("volume.unit"),
                Field.choice("occurrence", Occurrence.values()),
                Field.line("containerType"),
                Field.line("location"),
                Field.day("announceDate"),
                Field.day("receptionDate"),
                Field.day("allocationDate"),
                Field.day("editBegin"),
                Field.day("editEnd"),
                Field.line("editor"),
                Field.line("accountable"),
                Field.line("provider"),
                Field.line("preArchivalResponsible"),
                Field.line("acceptedBy"),
                Field.reference("contact", Referent.AUTHORITY_RECORDS),
                Field.line("submissionAgreement"),
                Field.references("associatedAppraisal", Referent.APPRAISALS),
                Field.text("note"));
    }

    @Override
    public void addTo(Routes routes) {
        super.addTo(routes);
        addDeleting(routes, visit -> visit.api(AccessionKeeping.class).deleteAccession(visit.id(), null));
        routes.form(
                "/accessions/{id}/step",
                visit -> form(visit, "step")
                        .with(
                                Field.choice("status", AccessionStatus.values()).required(),
                                Field.day("date"),
                                Field.text("note"))
                        .submit(entries -> {
                            visit.api(AccessionUpdating.class)
                                    .setAccessionStatus(visit.id(), entries.as(StatusChange.class));
                            return saved(visit);
                        }));
    }

    @Override
    List<Field> filters() {
        return List.of(Field.choice("status", AccessionStatus.values()));
    }

    @Override
    Page<Accession> find(Visit visit, @Nullable String words) {
        AccessionQuery query =
                new AccessionQuery(words, null, null, visit.query().word("status", AccessionStatus.class));
        return visit.api(AccessionReading.class).findAccessions(query, visit.paging());
    }

    @Override
    Accession read(Visit visit) {
        return visit.api(AccessionReading.class).readAccession(visit.id());
    }

    @Override
    String name(Visit visit, Accession accession) {
        return Names.of(accession);
    }

    @Override
    List<Value> cells(Visit visit, Accession accession) {
        return List.of(
                Referent.PROVENANCES.link(visit, accession.details().provenance()),
                Value.of(visit.texts().day(accession.details().receptionDate())),
                Names.badge(accession, visit.texts()));
    }

    @Override
    Object details(Accession accession) {
        return accession.details();
    }

    @Override
    Accession create(Visit visit, Entries entries) {
        return visit.api(AccessionKeeping.class).createAccession(entries.as(AccessionDetails.class));
    }

    @Override
    void update(Visit visit, IfMatch unchanged, Patch patch) {
        visit.api(AccessionUpdating.class).updateAccession(visit.id(), unchanged, patch);
    }

    @Override
    void complete(Visit visit, Accession accession, Sheet sheet, Actions actions) {
        Texts texts = visit.texts();
        sheet.badge(Names.badge(accession, texts));
        actions.offer(AccessionUpdating.class, "step");
        if (visit.may(UnitReading.class) && !accession.associatedUnits().isEmpty()) {
            actions.add(Action.open(texts.get("showUnits"), Address.of("search").with("accession", accession.id())));
        }
        actions.offer(AccessionKeeping.class, "delete");
        sheet.add(Table.of(
                visit,
                "steps",
                "status date user note",
                accession.steps().stream()
                        .map(step -> Table.Row.of(
                                Value.of(texts.of(step.status())),
                                Value.of(texts.day(step.date())),
                                Value.of(step.recordedBy()),
                                Value.of(step.note())))
                        .toList()));
    }
}
