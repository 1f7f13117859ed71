package org.tektonik.export.xisadg;

import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.export.FormatWriter;
import org.tektonik.export.Losses;
import org.tektonik.export.Remainder;
import org.tektonik.export.Subtree;
import org.tektonik.export.xml.XmlOutput;

/** Writes a subtree as nested archivalDescription elements. */
public record XisadgWriter(XisadgVersion version) implements FormatWriter {
    static final String NAMESPACE = "ISADG";
    static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";

    @Override
    public void write(Subtree subtree, OutputStream out, Losses losses) {
        XmlOutput xml = XmlOutput.indented(out);
        Deque<String> openCodes = new ArrayDeque<>();
        subtree.singleTree().forEach(unit -> {
            while (openCodes.size() > unit.depth()) {
                openCodes.pop();
                xml.end();
            }
            xml.start("archivalDescription");
            if (unit.depth() == 0) {
                xml.namespace("", NAMESPACE).namespace("xsi", XSI);
                xml.attribute("xsi:schemaLocation", NAMESPACE + " " + version.schemaFile());
            }
            String code = referenceCode(unit, openCodes.peek());
            openCodes.push(code);
            new Areas(xml, version, unit.description(), new Remainder(unit, losses)).write(code);
            losses.addLinks(unit, Set.of());
            losses.addPublicationStatus(unit);
        });
        xml.finish();
    }

    /** The schema demands a code of every unit. */
    private static String referenceCode(TreeUnit unit, @Nullable String inherited) {
        String stated = unit.description().referenceCode();
        if (stated != null) {
            return stated;
        }
        return inherited != null ? inherited : unit.id().toString();
    }
}
