package org.tektonik.imports;

import java.io.UncheckedIOException;
import java.util.zip.ZipException;
import org.tektonik.contract.Feed;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.contract.unit.Unit;
import org.tektonik.imports.source.Source;
import org.tektonik.imports.source.SourceFile;

/** One source as it is read, for an import, a conversion or a check. It needs no server. */
public record Reading(Source source, Naming naming, Findings findings) {
    public static Reading of(Source source) {
        return new Reading(source, Naming.NONE, new Findings());
    }

    /** The reader for this source; a source of no known format is refused. */
    public FormatReader format() {
        return Formats.detect(source, findings);
    }

    /** The file that holds the description. */
    public SourceFile document() {
        return source.document()
                .orElseThrow(() -> findings.fatal(
                        "unknown-format", Place.of(source.name()), "There is no " + Source.SIP_METADATA + "."));
    }

    /** Reads it all, and ends with a refusal if any error was found. The intake may have seen units by then. */
    public void into(Intake intake) {
        Guard guard = new Guard(naming.before(intake));
        try {
            format().read(this, guard);
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof ZipException damage) {
                throw findings.fatal(
                        "zip-damaged", Place.of(source.name()), "The zip is damaged: " + damage.getMessage());
            }
            throw failure;
        }
        findings.refuseIfErrors();
        if (guard.empty) {
            throw findings.fatal("no-units", Place.of(source.name()), "The file describes no unit.");
        }
    }

    /** The units as a writer takes them, with containers and names as text. */
    public Feed<TreeUnit> units() {
        return units(Deposit.NONE);
    }

    public Feed<TreeUnit> units(Deposit deposit) {
        return consumer -> {
            Lineage lineage = new Lineage();
            into(deposit.before(unit -> consumer.accept(new TreeUnit(
                    unit.id(),
                    1,
                    lineage.parentOf(unit).orElse(null),
                    unit.depth(),
                    unit.withMentionsAsText(),
                    Links.NONE,
                    PublicationStatus.DRAFT))));
        };
    }

    /** Refuses a unit that could stand nowhere in an archive. */
    public void checkDepth(int depth, Place place) {
        if (depth >= Unit.MAX_DEPTH) {
            throw findings.fatal(
                    "too-deep", place, "Units are nested too deep. The limit is " + Unit.MAX_DEPTH + " levels.");
        }
    }

    /** Holds what is true for every format. After an error it passes nothing on, since parents may be missing. */
    private final class Guard extends Intake.Relay {
        private boolean empty = true;

        Guard(Intake next) {
            super(next);
        }

        @Override
        public void unit(SourceUnit unit) {
            empty = false;
            checkDepth(unit.depth(), unit.place());
            if (!findings.hasErrors()) {
                super.unit(unit);
            }
        }
    }
}
