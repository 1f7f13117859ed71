package org.tektonik.packages.aip;

import org.tektonik.contract.Ais;
import org.tektonik.imports.DataFile;
import org.tektonik.imports.Deposit;
import org.tektonik.imports.Intake;
import org.tektonik.imports.Place;
import org.tektonik.imports.Reading;

/** For a description that comes without its files. If it lists any, the import says that they were not stored. */
public final class NoContent implements Deposit {

    private final Reading reading;
    private long listed;

    public NoContent(Reading reading) {
        this.reading = reading;
    }

    @Override
    public Intake before(Intake next) {
        return new Intake.Relay(next) {
            @Override
            public void listedFile(DataFile file) {
                listed++;
                super.listedFile(file);
            }
        };
    }

    @Override
    public void complete(Ais ais) {
        if (listed > 0) {
            String message =
                    "No content was stored: the metadata lists %d files, and came without them. To keep them, import the SIP's folder or zip."
                            .formatted(listed);
            reading.findings().warning("no-content", Place.of(reading.source().name()), message);
        }
    }
}
