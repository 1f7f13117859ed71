package org.tektonik.console.catalogue;

import java.util.List;
import java.util.Locale;
import org.tektonik.console.form.Field;
import org.tektonik.console.form.Form;
import org.tektonik.console.port.WebResponse;
import org.tektonik.console.view.Names;
import org.tektonik.console.web.Routes;
import org.tektonik.console.web.Visit;
import org.tektonik.contract.Worded;
import org.tektonik.contract.api.AccessApi;
import org.tektonik.contract.export.UnitExporting;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitReading;

/** A subtree as a file, for users and visitors alike. */
public final class ExportPage {
    /** The formats on offer, each under its name in the API. */
    enum Format implements Worded {
        XISADG,
        EAD2002,
        EAD3,
        XLSX,
        CSV,
        RICO;

        @Override
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Wanted(Format format, boolean withLosses, boolean publicOnly) {}

    private ExportPage() {}

    public static void addTo(Routes routes) {
        routes.forVisitors().form("/units/{id}/export", ExportPage::export);
    }

    private static WebResponse export(Visit visit) {
        Unit unit = visit.api(UnitReading.class).readUnit(visit.id());
        return new Form(visit, "export", Names.link(unit))
                .with(Field.choice("format", Format.values()).required(), Field.flag("withLosses"))
                .with(visit.may(AccessApi.class) ? List.of(Field.flag("publicOnly")) : List.of())
                .submit(new Wanted(Format.XISADG, false, false), entries -> {
                    Wanted wanted = entries.as(Wanted.class);
                    UnitExporting exporting = wanted.publicOnly() ? visit.asPublic() : visit.api(UnitExporting.class);
                    String format = wanted.format().word();
                    return WebResponse.attachment(
                            wanted.withLosses()
                                    ? exporting.exportBundle(unit.id(), format)
                                    : exporting.exportSubtree(unit.id(), format));
                });
    }
}
