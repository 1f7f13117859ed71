package org.tektonik.contract.authority;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** One {@code mads} element of MADS 2, which holds an authority record. All that it states is kept. Not for two threads. */
public final class Mads {
    public static final String NAMESPACE = "http://www.loc.gov/mads/v2";
    public static final String MEDIA_TYPE = "application/mads+xml";

    /** Notes of these types are for staff. */
    private static final Set<String> INTERNAL_NOTES = Set.of("nonpublic", "internal");

    private final Element root;

    private Mads(Element root) {
        this.root = root;
    }

    /** Refuses what is not MADS, and puts the parts in the order that the schema wants. */
    public static Mads parse(String xml) {
        Element root = MadsDom.parse(xml);
        MadsStructure.check(root);
        return ordered(root);
    }

    public static Mads of(AuthorityType type, String name) {
        Element root = MadsDom.parse("<mads xmlns='" + NAMESPACE + "' version='2.1'/>");
        Heading.write(MadsDom.append(root, "authority"), type, name);
        return new Mads(root);
    }

    /** A name as it is compared: composed, and with single spaces. */
    public static String normalName(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).strip().replaceAll("\\s+", " ");
    }

    public AuthorityType type() {
        return Heading.type(authority(root));
    }

    public String name() {
        return Heading.text(authority(root));
    }

    /** The variants that are not marked as hidden. */
    public List<String> variantNames() {
        return MadsDom.children(root, "variant").stream()
                .filter(variant -> !isInternal(variant))
                .map(Heading::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** The text of every element, for search. */
    public List<String> texts() {
        return MadsDom.leaves(root).map(Element::getTextContent).toList();
    }

    /** Another heading in the place of the first. Its references to other authority files stay while the type does. */
    public Mads headed(AuthorityType type, String name) {
        Element copy = MadsDom.copy(root);
        Heading.write(authority(copy), type, name);
        return new Mads(copy);
    }

    /** With these as the variants that are not hidden. One that stays keeps its language and type. */
    public Mads withVariants(List<String> names) {
        Set<String> wanted = names.stream().map(Mads::normalName).collect(Collectors.toCollection(LinkedHashSet::new));
        Element copy = MadsDom.copy(root);
        MadsDom.children(copy, "variant").stream()
                .filter(variant -> !isInternal(variant) && !wanted.contains(Heading.text(variant)))
                .forEach(copy::removeChild);
        variantNames().forEach(wanted::remove);
        wanted.forEach(name -> Heading.write(MadsDom.append(copy, "variant"), type(), name));
        return ordered(copy);
    }

    /** With all that a duplicate says. Its headings become variants, and this record's own recordInfo stands alone. */
    public Mads absorbing(Mads duplicate) {
        Element copy = MadsDom.copy(root);
        List<Element> own = MadsDom.children(copy);
        for (Element part : MadsDom.children(duplicate.root)) {
            if (!part.getLocalName().equals("recordInfo") && own.stream().noneMatch(part::isEqualNode)) {
                Element taken =
                        (Element) copy.appendChild(copy.getOwnerDocument().importNode(part, true));
                taken.removeAttribute("ID");
                if (part.getLocalName().equals("authority")) {
                    taken.removeAttribute("geographicSubdivision");
                    MadsDom.rename(taken, "variant");
                }
            }
        }
        return ordered(copy);
    }

    /** Without hidden variants and without notes of type nonpublic or internal. */
    public Mads publicPart() {
        Element copy = MadsDom.copy(root);
        MadsDom.children(copy).stream().filter(Mads::isInternal).forEach(copy::removeChild);
        return new Mads(copy);
    }

    /** The element as text, without an XML declaration. */
    public String xml() {
        return MadsDom.write(root);
    }

    private static boolean isInternal(Element part) {
        return part.hasAttribute("hidden")
                || (part.getLocalName().equals("note")
                        && INTERNAL_NOTES.contains(
                                part.getAttribute("type").strip().toLowerCase(Locale.ROOT)));
    }

    private static Element authority(Element root) {
        return MadsDom.children(root, "authority").get(0);
    }

    private static Mads ordered(Element root) {
        List<Element> parts = MadsDom.children(root);
        List<Element> sorted = parts.stream()
                .sorted(Comparator.comparingInt(MadsStructure::rank))
                .toList();
        if (!sorted.equals(parts)) {
            sorted.forEach(root::appendChild);
        }
        return new Mads(root);
    }
}
