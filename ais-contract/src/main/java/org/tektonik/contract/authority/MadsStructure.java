package org.tektonik.contract.authority;

import java.util.List;
import java.util.Map;
import org.tektonik.contract.AisException;
import org.w3c.dom.Element;

/** The rules of MADS 2.1 on which elements a record and its headings hold, and on the words of their type attributes. */
final class MadsStructure {
    private static final List<String> HEADINGS = List.of("authority", "related", "variant");
    private static final List<String> DESCRIPTORS =
            words("genre geographic hierarchicalGeographic name occupation temporal titleInfo topic");

    /** Each of these holds at least one element, and no text. */
    private static final Map<String, List<String>> CHILDREN = Map.of(
            "mads",
                    words(
                            "authority related variant affiliation classification fieldOfActivity identifier language note url personInfo"
                                    + " organizationInfo familyInfo fieldOfEndeavor locale workInfo extension recordInfo"),
            "authority", DESCRIPTORS,
            "related", DESCRIPTORS,
            "variant", DESCRIPTORS,
            "name", words("namePart description"));

    private static final Map<String, List<String>> TYPES = Map.of(
            "name", words("personal corporate conference family"),
            "namePart", words("date family given termsOfAddress fullerForm"),
            "related", words("earlier later parentOrg broader narrower equivalent other"),
            "variant", words("acronym abbreviation translation expansion other"));

    private MadsStructure() {}

    static void check(Element root) {
        if (!isMads(root) || !root.getLocalName().equals("mads")) {
            throw refusal(
                    "must be one mads element in the namespace %s, and is %s.", Mads.NAMESPACE, root.getTagName());
        }
        checkElement(root);
        List<Element> authorities = MadsDom.children(root, "authority");
        if (authorities.isEmpty() || Heading.text(authorities.get(0)).isEmpty()) {
            throw refusal("needs an %s element with a heading in it.", "authority");
        }
    }

    /** The place of a part in a record: the headings in their order, then all else. */
    static int rank(Element part) {
        int place = HEADINGS.indexOf(part.getLocalName());
        return place < 0 ? HEADINGS.size() : place;
    }

    private static void checkElement(Element element) {
        String name = element.getLocalName();
        List<String> types = TYPES.get(name);
        if (types != null && element.hasAttribute("type") && !types.contains(element.getAttribute("type"))) {
            throw refusal("has a %s of type \"%.40s\". MADS allows %s.", name, element.getAttribute("type"), types);
        }
        List<String> allowed = CHILDREN.get(name);
        if (allowed == null) {
            return;
        }
        List<Element> children = MadsDom.children(element);
        if (children.isEmpty() || MadsDom.hasOwnText(element)) {
            throw refusal("has a %s that is empty or holds bare text. It takes %s.", name, allowed);
        }
        for (Element child : children) {
            if (!isMads(child) || !allowed.contains(child.getLocalName())) {
                throw refusal("has %.80s in %s, where MADS allows %s.", child.getTagName(), name, allowed);
            }
            checkElement(child);
        }
    }

    private static boolean isMads(Element element) {
        return Mads.NAMESPACE.equals(element.getNamespaceURI());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The contract does without Error Prone's annotations.
    private static AisException refusal(String format, Object... values) {
        return AisException.invalid("mads", format.formatted(values));
    }

    private static List<String> words(String words) {
        return List.of(words.split(" "));
    }
}
