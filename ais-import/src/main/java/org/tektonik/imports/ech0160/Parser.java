package org.tektonik.imports.ech0160;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Intake;
import org.tektonik.imports.Place;
import org.tektonik.imports.Reading;
import org.tektonik.imports.spill.Packet;
import org.tektonik.imports.spill.SpilledTree;
import org.tektonik.imports.xml.XmlCursor;
import org.tektonik.imports.xml.XmlElement;

/** Walks the metadata once and checks it. Files and units go to disk as they end; the rest is the delivery's own. */
final class Parser {
    private static final Set<String> UNITS = Set.of("ordnungssystemposition", "dossier", "mappe", "dokument");
    private static final Set<String> VERSIONS_WITHOUT_MAPPE = Set.of("4.0", "4.1");
    private static final String NAMESPACE = "http://bar.admin.ch/arelda/";

    /** Bounds what one unit holds in memory, and leaves room for a dossier of some 100,000 files. */
    private static final int MAX_UNIT_CHARS = 32 << 20;

    private static final int ELEMENT_CHARS = 100;

    private final XmlCursor xml;
    private final Reading reading;
    private final Findings findings;
    private final TableOfContents contents;
    private final SpilledTree units;
    private final Intake intake;

    /** The folders around the current element, outermost first, with the children they have so far. */
    private final Deque<List<Element>> folders = new ArrayDeque<>();

    private @Nullable Place firstNovelty;
    private long charsHeld;

    private Parser(XmlCursor xml, Reading reading, TableOfContents contents, SpilledTree units, Intake intake) {
        this.xml = xml;
        this.reading = reading;
        this.findings = reading.findings();
        this.contents = contents;
        this.units = units;
        this.intake = intake;
    }

    /** Gives the {@code paket} without its files and units. */
    static Element parse(XmlCursor xml, Reading reading, TableOfContents contents, SpilledTree units, Intake intake) {
        return new Parser(xml, reading, contents, units, intake).paket();
    }

    private Element paket() {
        String namespace = xml.namespace();
        if (!namespace.startsWith(NAMESPACE)) {
            findings.warning(
                    "namespace", xml.place(), "The namespace is not that of eCH-0160. The file is read regardless.");
        }
        Element paket = element("", SpilledTree.TOP, 0);
        xml.finish();
        String version = paket.attributes().getOrDefault("schemaVersion", "");
        if (firstNovelty != null && VERSIONS_WITHOUT_MAPPE.contains(version)) {
            String message =
                    "The file declares schemaVersion %s, which has neither mappe nor reihung. It is read regardless.";
            findings.warning("schema-version", firstNovelty, message.formatted(version));
        }
        Map<String, String> attributes = new LinkedHashMap<>(paket.attributes());
        attributes.put("xmlns", namespace);
        return new Element(paket.name(), "", attributes, paket.children(), paket.place());
    }

    /** Reads the current element, which belongs to the given unit. */
    private Element element(String parent, long unit, int depth) {
        XmlElement tag = xml.tag();
        String name = tag.name();
        Grammar.Content content = Grammar.of(parent, name);
        List<Element> children = content.children().isEmpty() ? List.of() : new ArrayList<>();
        StringBuilder text = new StringBuilder();
        if (name.equals("ordner")) {
            folders.addLast(children);
        }
        while (content.takesText() ? xml.nextChild(text) : xml.nextChild()) {
            child(name, content, children, unit, depth);
        }
        if (name.equals("ordner")) {
            folders.removeLast();
        }
        Element element = new Element(name, text.toString().strip(), attributes(tag), children, tag.place());
        check(element, content);
        return element;
    }

    private void child(String parent, Grammar.Content content, List<Element> siblings, long unit, int depth) {
        String name = xml.name();
        Boolean repeatable = content.children().get(name);
        long held = charsHeld;
        if (repeatable == null) {
            findings.error("unexpected-element", xml.place(), "<%s> does not belong in <%s>.".formatted(name, parent));
            xml.skip();
        } else if (UNITS.contains(name)) {
            unit(parent, unit, depth + 1);
            charsHeld = held;
        } else if (name.equals("ordner") || name.equals("datei")) {
            Element listed = element(parent, unit, depth);
            if (name.equals("datei")) {
                contents.add(listed, folders).ifPresent(intake::listedFile);
            }
            charsHeld = held;
        } else {
            if (!repeatable && has(siblings, name)) {
                findings.error("repeated-element", xml.place(), "<%s> has more than one <%s>.".formatted(parent, name));
            }
            siblings.add(element(parent, unit, depth));
        }
    }

    private void unit(String parent, long parentUnit, int depth) {
        reading.checkDepth(depth, xml.place());
        String reihung = xml.attribute("reihung");
        if (firstNovelty == null && (reihung != null || xml.name().equals("mappe"))) {
            firstNovelty = xml.place();
        }
        long node = units.add();
        units.attach(node, parentUnit);
        if (reihung != null && !reihung.isBlank()) {
            units.setRank(node, Reihung.rank(reihung));
        }
        units.setContent(node, element(parent, node, depth).pack(new Packet()));
    }

    private void check(Element element, Grammar.Content content) {
        String name = element.name();
        for (String required : content.required()) {
            if (!has(element.children(), required)) {
                findings.error("missing-element", element.place(), "<%s> lacks <%s>.".formatted(name, required));
            }
        }
        if (content.needsId() && !element.attributes().containsKey("id")) {
            findings.error("missing-attribute", element.place(), "<" + name + "> lacks its id.");
        }
        Grammar.expectation(element)
                .ifPresent(expected -> findings.error(
                        "invalid-value",
                        element.place(),
                        "<%s> must be %s, not \"%.60s\".".formatted(name, expected, element.text())));
        if (name.equals("dateiRef")) {
            contents.refer(element);
        }
        charsHeld += ELEMENT_CHARS + element.text().length();
        for (String value : element.attributes().values()) {
            charsHeld += value.length();
        }
        if (charsHeld > MAX_UNIT_CHARS) {
            throw findings.fatal("too-long", element.place(), "One unit holds more than 32 MB. Divide it.");
        }
    }

    private static boolean has(List<Element> elements, String name) {
        for (Element element : elements) {
            if (element.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    private static Map<String, String> attributes(XmlElement tag) {
        if (tag.attributes().isEmpty()) {
            return Map.of();
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        tag.attributes().forEach((name, value) -> {
            if (!name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI) && !value.isBlank()) {
                attributes.put(name.getLocalPart(), value.strip());
            }
        });
        return attributes;
    }
}
