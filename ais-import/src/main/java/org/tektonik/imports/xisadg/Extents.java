package org.tektonik.imports.xisadg;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.tektonik.contract.description.Extent;
import org.tektonik.imports.xml.XmlElement;

/** Reads an extentMedium element, in which each extent is followed by its medium and description. */
final class Extents {
    private static final Pattern NUMBER = Pattern.compile("\\+?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})");
    private static final Extent NOTHING = new Extent(null, null, null, null);

    private Extents() {}

    static List<Extent> in(XmlElement extentMedium) {
        List<Extent> extents = new ArrayList<>();
        Extent open = new Extent(null, null, null, Phrases.ownText(extentMedium));
        for (XmlElement child : extentMedium.children()) {
            String text = child.text().strip();
            if (child.name().equals("extent")) {
                extents.add(open);
                String unit = child.child("dataSize")
                        .map(size -> size.attribute("unit"))
                        .orElse(null);
                open = NUMBER.matcher(text).matches()
                        ? new Extent(new BigDecimal(text), unit, null, null)
                        : new Extent(null, unit, null, text);
            } else if (child.name().equals("medium") && open.medium() == null) {
                open = new Extent(open.quantity(), open.unit(), text, open.description());
            } else if (child.name().equals("medium")) {
                extents.add(open);
                open = new Extent(null, null, text, null);
            } else if (open.description() == null) {
                open = new Extent(open.quantity(), open.unit(), open.medium(), text);
            } else {
                extents.add(open);
                open = new Extent(null, null, null, text);
            }
        }
        extents.add(open);
        extents.removeIf(NOTHING::equals);
        return extents;
    }
}
