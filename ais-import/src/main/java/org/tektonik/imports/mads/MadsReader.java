package org.tektonik.imports.mads;

import java.util.function.BiConsumer;
import org.tektonik.contract.Values;
import org.tektonik.contract.authority.Mads;
import org.tektonik.imports.FormatReader;
import org.tektonik.imports.Glimpse;
import org.tektonik.imports.Intake;
import org.tektonik.imports.Place;
import org.tektonik.imports.Reading;
import org.tektonik.imports.xml.XmlCursor;
import org.tektonik.imports.xml.XmlElement;

/** Reads one {@code mads} record or a {@code madsCollection}, a record at a time. */
public final class MadsReader implements FormatReader {
    @Override
    public String name() {
        return "MADS";
    }

    @Override
    public boolean recognizes(Glimpse glimpse) {
        return glimpse.hasRoot("mads") || glimpse.hasRoot("madsCollection");
    }

    @Override
    public void read(Reading reading, Intake intake) {
        throw reading.findings()
                .fatal("no-units", Place.of(reading.source().name()), "MADS holds authority records, and no units.");
    }

    /** Hands over the valid records and gives their number. Ends with a refusal if any was not valid. */
    public long records(Reading reading, BiConsumer<Mads, Place> receiver) {
        long count = 0;
        try (XmlCursor cursor = XmlCursor.open(reading.document(), reading.findings())) {
            if (cursor.name().equals("mads")) {
                take(cursor.element(), reading, receiver);
                count++;
            } else {
                for (; cursor.nextChild(); count++) {
                    take(cursor.element(), reading, receiver);
                }
            }
            cursor.finish();
        }
        if (count == 0) {
            reading.findings()
                    .error("no-records", Place.of(reading.source().name()), "The collection holds no record.");
        }
        reading.findings().refuseIfErrors();
        return count;
    }

    private static void take(XmlElement record, Reading reading, BiConsumer<Mads, Place> receiver) {
        reading.findings()
                .attempt(record.place(), () -> Mads.parse(Values.requiredText("mads", record.toXml())))
                .ifPresent(mads -> receiver.accept(mads, record.place()));
    }
}
