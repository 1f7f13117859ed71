package org.tektonik.console.register;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tektonik.console.form.Entries;
import org.tektonik.console.form.Field;
import org.tektonik.console.view.Actions;
import org.tektonik.console.view.Referent;
import org.tektonik.console.view.Sheet;
import org.tektonik.console.view.Value;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Patch;
import org.tektonik.contract.preservation.Preservation;
import org.tektonik.contract.preservation.PreservationDetails;
import org.tektonik.contract.preservation.PreservationQuery;
import org.tektonik.contract.preservation.PreservationReading;
import org.tektonik.contract.preservation.PreservationWriting;

/** Preservation measures. */
public final class Preservations extends Register<Preservation> {
    public Preservations() {
        super(
                Referent.PRESERVATIONS,
                PreservationWriting.class,
                "title associatedUnits preservationType dateBegin status",
                Field.line("title").required(),
                Field.references("associatedUnits", Referent.UNITS),
                Field.line("preservationType"),
                Field.line("preservationID"),
                Field.text("description"),
                Field.day("dateBegin"),
                Field.day("dateEnd"),
                Field.yesNo("successful"),
                Field.line("accountable"),
                Field.lines("associatedDocument"));
    }

    @Override
    Page<Preservation> find(Visit visit, @Nullable String words) {
        return visit.api(PreservationReading.class).findPreservations(PreservationQuery.text(words), visit.paging());
    }

    @Override
    Preservation read(Visit visit) {
        return visit.api(PreservationReading.class).readPreservation(visit.id());
    }

    @Override
    String name(Visit visit, Preservation measure) {
        return measure.details().title();
    }

    @Override
    List<Value> cells(Visit visit, Preservation measure) {
        PreservationDetails details = measure.details();
        return List.of(
                Referent.UNITS.first(visit, details.associatedUnits()),
                Value.of(details.preservationType()),
                Value.of(visit.texts().day(details.dateBegin())),
                outcome(visit, measure));
    }

    @Override
    Object details(Preservation measure) {
        return measure.details();
    }

    @Override
    Preservation create(Visit visit, Entries entries) {
        return visit.api(PreservationWriting.class).createPreservation(entries.as(PreservationDetails.class));
    }

    @Override
    void update(Visit visit, IfMatch unchanged, Patch patch) {
        visit.api(PreservationWriting.class).updatePreservation(visit.id(), unchanged, patch);
    }

    @Override
    void complete(Visit visit, Preservation measure, Sheet sheet, Actions actions) {
        sheet.badge(outcome(visit, measure));
    }

    private static Value outcome(Visit visit, Preservation measure) {
        Boolean successful = measure.details().successful();
        if (successful == null) {
            return Value.badge(visit.text("inProgress"), Value.Tone.WAITING);
        }
        return successful
                ? Value.badge(visit.text("succeeded"), Value.Tone.GOOD)
                : Value.badge(visit.text("failed"), Value.Tone.BAD);
    }
}
