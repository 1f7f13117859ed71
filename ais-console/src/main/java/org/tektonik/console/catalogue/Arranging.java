package org.tektonik.console.catalogue;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.tektonik.console.form.Field;
import org.tektonik.console.form.Form;
import org.tektonik.console.port.WebResponse;
import org.tektonik.console.view.Fact;
import org.tektonik.console.view.Names;
import org.tektonik.console.view.Referent;
import org.tektonik.console.web.Parameters;
import org.tektonik.console.web.Routes;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.IdList;
import org.tektonik.contract.Values;
import org.tektonik.contract.Worded;
import org.tektonik.contract.container.Shelving;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.Move;
import org.tektonik.contract.unit.Numbering;
import org.tektonik.contract.unit.Renumbering;
import org.tektonik.contract.unit.SubtreeChange;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitArranging;
import org.tektonik.contract.unit.UnitLinking;
import org.tektonik.contract.unit.UnitReading;

/** Moving, renumbering, linking and shelving units, and the steps to publication. Each asks before it acts. */
public final class Arranging {
    /** Containers, loans and measures name their units themselves, and are changed on their own pages. */
    static final List<LinkKind> LINK_KINDS =
            List.of(LinkKind.ACCESSIONS, LinkKind.AUTHORITY_RECORDS, LinkKind.APPRAISALS, LinkKind.RELATED_UNITS);

    private final Visit visit;
    private final Unit unit;

    private Arranging(Visit visit) {
        this.visit = visit;
        this.unit = visit.api(UnitReading.class).readUnit(visit.id());
    }

    public static void addTo(Routes routes) {
        routes.form("/units/{id}/move", visit -> new Arranging(visit).move());
        routes.form("/units/{id}/renumber", visit -> new Arranging(visit).renumber());
        routes.form("/units/{id}/release", visit -> new Arranging(visit).release());
        routes.form("/units/{id}/publish", visit -> new Arranging(visit).publish());
        routes.form("/units/{id}/withdraw", visit -> new Arranging(visit).withdraw());
        routes.form("/units/{id}/link", visit -> new Arranging(visit).link());
        routes.post("/units/{id}/unlink", visit -> new Arranging(visit).unlink());
        routes.form("/units/{id}/shelve", visit -> new Arranging(visit).shelve());
    }

    static Referent referent(LinkKind kind) {
        return kind == LinkKind.RELATED_UNITS ? Referent.UNITS : Worded.parse(Referent.class, "kind", kind.word());
    }

    private WebResponse move() {
        UnitArranging arranging = visit.api(UnitArranging.class);
        return form("move")
                .with(
                        Field.reference("parentUnit", Referent.UNITS).required(),
                        Field.reference("before", Referent.UNITS))
                .submit(new Move(Objects.requireNonNullElse(unit.parentUnit(), Unit.ROOT), null), entries -> {
                    arranging.moveUnit(unit.id(), entries.as(Move.class));
                    return done("moved");
                });
    }

    private WebResponse renumber() {
        UnitArranging arranging = visit.api(UnitArranging.class);
        return subtreeForm("renumber")
                .with(
                        Field.line("referenceCode"),
                        Field.choice("numbering", Numbering.values()).required())
                .submit(new Renumbering(unit.description().referenceCode(), Numbering.HIERARCHICAL), entries -> {
                    arranging.renumber(unit.id(), entries.as(Renumbering.class));
                    return done("saved");
                });
    }

    private WebResponse release() {
        UnitArranging arranging = visit.api(UnitArranging.class);
        return subtreeForm("release").submit(confirmed -> done(arranging.release(unit.id()), "released"));
    }

    private WebResponse publish() {
        UnitArranging arranging = visit.api(UnitArranging.class);
        Form form = subtreeForm("publish");
        if (!visit.isSubmission()) {
            SubtreeChange preview = arranging.previewPublication(unit.id());
            form.showing(count("toBePublished", preview.changedCount()))
                    .showing(count("willBePublic", preview.publicCount()))
                    .showing(count("willStayHidden", preview.hiddenCount()));
        }
        return form.submit(confirmed -> done(arranging.publish(unit.id()), "published"));
    }

    private WebResponse withdraw() {
        UnitArranging arranging = visit.api(UnitArranging.class);
        return subtreeForm("withdraw").submit(confirmed -> done(arranging.withdraw(unit.id()), "withdrawn"));
    }

    private WebResponse link() {
        UnitLinking linking = visit.api(UnitLinking.class);
        return form("link")
                .with(LINK_KINDS.stream()
                        .map(kind -> Field.references(kind.attribute(), referent(kind)))
                        .toList())
                .submit(entries -> {
                    Links links = entries.as(Links.class);
                    LINK_KINDS.stream()
                            .filter(kind -> !links.to(kind).isEmpty())
                            .forEach(kind -> linking.addLinks(unit.id(), kind, new IdList(links.to(kind))));
                    return done("saved");
                });
    }

    private WebResponse unlink() {
        Parameters query = visit.query();
        visit.api(UnitArranging.class)
                .removeLink(
                        unit.id(),
                        Values.required("kind", query.word("kind", LinkKind.class)),
                        Values.required("target", query.id("target")));
        return done("saved");
    }

    record Shelf(UUID container) {}

    private WebResponse shelve() {
        Shelving shelving = visit.api(Shelving.class);
        return form("shelve")
                .with(Field.reference("container", Referent.CONTAINERS).required())
                .submit(entries -> {
                    shelving.shelveUnits(entries.as(Shelf.class).container(), IdList.of(unit.id()));
                    return done("shelved");
                });
    }

    private Form form(String title) {
        return new Form(visit, title, Names.link(unit));
    }

    private Form subtreeForm(String title) {
        return form(title).showing(count("unitsInSubtree", unit.effective().descendantCount() + 1));
    }

    private Fact count(String key, long count) {
        return Fact.of(visit.text(key), visit.texts().number(count));
    }

    private WebResponse done(SubtreeChange change, String deed) {
        return done(change.changedCount() == 0 ? "nothing" : deed);
    }

    private WebResponse done(String deed) {
        return WebResponse.redirect(Referent.UNITS.address(unit.id()).done(deed));
    }
}
