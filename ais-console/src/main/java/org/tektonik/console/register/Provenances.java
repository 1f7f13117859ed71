package org.tektonik.console.register;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.form.Entries;
import org.tektonik.console.form.Field;
import org.tektonik.console.view.Action;
import org.tektonik.console.view.Actions;
import org.tektonik.console.view.Fact;
import org.tektonik.console.view.Referent;
import org.tektonik.console.view.Sheet;
import org.tektonik.console.view.Value;
import org.tektonik.console.web.Address;
import org.tektonik.console.web.Routes;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Patch;
import org.tektonik.contract.accession.AccessionKeeping;
import org.tektonik.contract.provenance.Provenance;
import org.tektonik.contract.provenance.ProvenanceDetails;
import org.tektonik.contract.provenance.ProvenanceKeeping;
import org.tektonik.contract.provenance.ProvenanceQuery;
import org.tektonik.contract.provenance.ProvenanceReading;

/** The creators of records, with what each has delivered. */
public final class Provenances extends Register<Provenance> {
    public Provenances() {
        super(
                Referent.PROVENANCES,
                ProvenanceKeeping.class,
                "name roleName associatedAccession",
                Field.line("name").required(),
                Field.line("roleName"),
                Field.date("beginOfExistence"),
                Field.date("endOfExistence"),
                Field.text("function"),
                Field.text("history"),
                Field.reference("organisation", Referent.AUTHORITY_RECORDS),
                Field.lines("externalReferences"));
    }

    @Override
    public void addTo(Routes routes) {
        super.addTo(routes);
        addDeleting(routes, visit -> visit.api(ProvenanceKeeping.class).deleteProvenance(visit.id(), null));
    }

    @Override
    Page<Provenance> find(Visit visit, @Nullable String words) {
        return visit.api(ProvenanceReading.class).findProvenances(ProvenanceQuery.text(words), visit.paging());
    }

    @Override
    Provenance read(Visit visit) {
        return visit.api(ProvenanceReading.class).readProvenance(visit.id());
    }

    @Override
    String name(Visit visit, Provenance provenance) {
        return provenance.details().name();
    }

    @Override
    List<Value> cells(Visit visit, Provenance provenance) {
        return List.of(
                Value.of(provenance.details().roleName()),
                Value.of(visit.texts().number(provenance.associatedAccession().size())));
    }

    @Override
    Object details(Provenance provenance) {
        return provenance.details();
    }

    @Override
    Provenance create(Visit visit, Entries entries) {
        return visit.api(ProvenanceKeeping.class).createProvenance(entries.as(ProvenanceDetails.class));
    }

    @Override
    void update(Visit visit, IfMatch unchanged, Patch patch) {
        visit.api(ProvenanceKeeping.class).updateProvenance(visit.id(), unchanged, patch);
    }

    @Override
    void complete(Visit visit, Provenance provenance, Sheet sheet, Actions actions) {
        sheet.add(Fact.of(
                visit.text("menu.accessions"), Referent.ACCESSIONS.links(visit, provenance.associatedAccession())));
        sheet.add(Fact.of(
                visit.text("menu.appraisals"), Referent.APPRAISALS.links(visit, provenance.associatedAppraisal())));
        if (visit.may(AccessionKeeping.class)) {
            actions.add(Action.open(
                    visit.text("new.appraisals"),
                    Address.of(Referent.APPRAISALS, "new").with("associatedProvenance", provenance.id())));
            actions.add(Action.open(
                    visit.text("new.accessions"),
                    Address.of(Referent.ACCESSIONS, "new").with("provenance", provenance.id())));
        }
        actions.offer(ProvenanceKeeping.class, "delete");
    }
}
