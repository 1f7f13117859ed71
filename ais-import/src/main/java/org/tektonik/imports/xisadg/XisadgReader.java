package org.tektonik.imports.xisadg;

import java.util.Optional;
import org.tektonik.contract.description.Description;
import org.tektonik.imports.FormatReader;
import org.tektonik.imports.Glimpse;
import org.tektonik.imports.Intake;
import org.tektonik.imports.Place;
import org.tektonik.imports.Reading;
import org.tektonik.imports.SourceUnit;
import org.tektonik.imports.xml.XmlCursor;

/** Reads all versions alike, since a file does not reliably say which one it is. */
public final class XisadgReader implements FormatReader {
    private static final String UNIT = "archivalDescription";

    @Override
    public String name() {
        return "xIsadg";
    }

    @Override
    public boolean recognizes(Glimpse glimpse) {
        return glimpse.hasRoot(UNIT);
    }

    @Override
    public void read(Reading reading, Intake intake) {
        try (XmlCursor xml = XmlCursor.open(reading.document(), reading.findings())) {
            Obligations obligations = new Obligations(reading.findings());
            new Walk(reading, intake, xml, obligations).unit(0);
            xml.finish();
            obligations.report();
        }
    }

    private record Walk(Reading reading, Intake intake, XmlCursor xml, Obligations obligations) {
        void unit(int depth) {
            Place place = xml.place();
            reading.checkDepth(depth, place);
            Areas areas = new Areas(reading.findings());
            boolean more = xml.nextChild();
            for (; more && !xml.name().equals(UNIT); more = xml.nextChild()) {
                areas.take(xml.element());
            }
            Optional<Description> description = areas.describe(place);
            description.ifPresent(unit -> {
                obligations.enter(unit, place);
                intake.unit(SourceUnit.of(depth, unit, place));
            });
            for (; more; more = xml.nextChild()) {
                if (xml.name().equals(UNIT)) {
                    unit(depth + 1);
                } else {
                    String message = "<%s> stands after a lower unit. Move it before the first <%s>.";
                    reading.findings().error("misplaced-element", xml.place(), message.formatted(xml.name(), UNIT));
                    xml.skip();
                }
            }
            description.ifPresent(unit -> obligations.leave());
        }
    }
}
