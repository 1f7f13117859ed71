package org.tektonik.imports.ech0160;

import java.util.BitSet;
import org.tektonik.imports.Findings;
import org.tektonik.imports.FormatReader;
import org.tektonik.imports.Glimpse;
import org.tektonik.imports.Intake;
import org.tektonik.imports.Reading;
import org.tektonik.imports.source.SourceFile;
import org.tektonik.imports.spill.SpilledTree;
import org.tektonik.imports.xml.XmlCursor;

/**
 * Reads a delivery in two steps. The file is first checked and spilled whole, since a unit's own elements may follow
 * its children and {@code reihung} may reorder siblings. Then the units are described in their final order.
 */
public final class Ech0160Reader implements FormatReader {
    @Override
    public String name() {
        return "eCH-0160";
    }

    @Override
    public boolean recognizes(Glimpse glimpse) {
        return glimpse.hasRoot("paket");
    }

    @Override
    public void read(Reading reading, Intake intake) {
        Findings findings = reading.findings();
        SourceFile metadata = reading.document();
        try (XmlCursor xml = XmlCursor.open(metadata, findings);
                TableOfContents contents = new TableOfContents(metadata.path(), findings);
                SpilledTree units = new SpilledTree()) {
            Element paket = Parser.parse(xml, reading, contents, units, intake);
            findings.refuseIfErrors();

            Crosswalk crosswalk = new Crosswalk(contents, findings);
            findings.attempt(paket.place(), () -> crosswalk.fonds(paket)).ifPresent(fonds -> {
                intake.delivery(Crosswalk.delivery(paket, fonds.description()));
                intake.unit(fonds);
            });
            BitSet inDossier = new BitSet();
            units.walk((node, depth) -> {
                Element unit = Element.unpack(units.content(node), metadata.path());
                boolean nested = inDossier.get(depth);
                inDossier.set(depth + 1, nested || unit.name().equals("dossier"));
                findings.attempt(unit.place(), () -> crosswalk.unit(unit, depth + 1, nested))
                        .ifPresent(intake::unit);
            });
        }
    }
}
