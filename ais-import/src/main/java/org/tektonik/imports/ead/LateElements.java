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
    private final Map<Long, List<XmlElement>> found = new HashMap<>();
    private final XmlCursor xml;
    private long count;

    private LateElements(XmlCursor xml) {
        this.xml = xml;
    }

    /** By the number of the component in the file, from 0. Warnings are left to the second pass. */
    static Map<Long, List<XmlElement>> in(SourceFile file) {
        try (XmlCursor xml = XmlCursor.open(file, new Findings())) {
            LateElements late = new LateElements(xml);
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
                XmlElement element = xml.element();
                found.computeIfAbsent(component, first -> new ArrayList<>())
                        .add(internal ? Tags.asInternal(element) : element);
            } else {
                xml.skip();
            }
        }
    }
}
