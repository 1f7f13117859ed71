package org.tektonik.imports.ead;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tektonik.imports.Findings;
import org.tektonik.imports.source.SourceFile;
import org.tektonik.imports.xml.XmlCursor;
import org.tektonik.imports.xml.XmlElement;

/**
 * Finds what a component says after its first child, such as access restrictions after the dsc. A unit is handed over
 * before its children, so this takes a pass of its own.
 */
final class LateElements {
    /** What an element costs even if it is empty. */
    private static final int TAG_CHARS = 100;

    private final Map<Long, List<XmlElement>> found = new HashMap<>();
    private final XmlCursor xml;
    private final Findings findings;
    private long count;
    private long charsKept;

    private LateElements(XmlCursor xml, Findings findings) {
        this.xml = xml;
        this.findings = findings;
    }

    /** By the number of the component in the file, from 0. Warnings are left to the second pass. */
    static Map<Long, List<XmlElement>> in(SourceFile file) {
        Findings findings = new Findings();
        try (XmlCursor xml = XmlCursor.open(file, findings)) {
            LateElements late = new LateElements(xml, findings);
            while (xml.nextChild()) {
                if (xml.name().equals("archdesc")) {
                    late.content(late.count++, false);
                } else {
                    xml.skip();
                }
            }
            return late.found;
        }
    }

    private void content(long component, boolean internal) {
        while (xml.nextChild()) {
            if (Tags.isComponent(xml.name())) {
                content(count++, false);
            } else if (Tags.isGroup(xml.name())) {
                content(component, internal || Tags.isInternal(xml.tag()));
            } else if (count > component + 1) {
                XmlElement element = keep();
                found.computeIfAbsent(component, first -> new ArrayList<>())
                        .add(internal ? Tags.asInternal(element) : element);
            } else {
                xml.skip();
            }
        }
    }

    private XmlElement keep() {
        long before = xml.charsRead();
        XmlElement element = xml.element();
        charsKept += xml.charsRead() - before + TAG_CHARS;
        if (charsKept > XmlCursor.MAX_ELEMENT_CHARS) {
            throw findings.fatal(
                    "too-long",
                    element.place(),
                    "More than 16 MB of description stand after child components. Put them before the children.");
        }
        return element;
    }
}
