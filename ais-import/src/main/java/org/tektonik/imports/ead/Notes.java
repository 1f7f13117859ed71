package org.tektonik.imports.ead;

import static org.tektonik.contract.description.TextElement.ACCRUALS;
import static org.tektonik.contract.description.TextElement.ADMINISTRATIVE_BIOGRAPHICAL_HISTORY;
import static org.tektonik.contract.description.TextElement.APPRAISAL_DESTRUCTION_NOTE;
import static org.tektonik.contract.description.TextElement.ARCHIVAL_HISTORY;
import static org.tektonik.contract.description.TextElement.ARCHIVISTS_NOTE;
import static org.tektonik.contract.description.TextElement.ARRANGEMENT;
import static org.tektonik.contract.description.TextElement.EXISTENCE_LOCATION_COPIES;
import static org.tektonik.contract.description.TextElement.EXISTENCE_LOCATION_ORIGINALS;
import static org.tektonik.contract.description.TextElement.FINDING_AIDS;
import static org.tektonik.contract.description.TextElement.NOTE;
import static org.tektonik.contract.description.TextElement.PHYSICAL_TECHNICAL;
import static org.tektonik.contract.description.TextElement.PUBLICATION_NOTE;
import static org.tektonik.contract.description.TextElement.RELATED_UNITS_NOTE;
import static org.tektonik.contract.description.TextElement.REPRO_CONDITIONS;
import static org.tektonik.contract.description.TextElement.SCOPE_OF_CONTENT;
import static org.tektonik.contract.description.TextElement.SOURCE_OF_ACQUISITION;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.description.InternalText;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.description.TextElement;
import org.tektonik.imports.Findings;
import org.tektonik.imports.findingaid.Draft;
import org.tektonik.imports.findingaid.StatedConditions;
import org.tektonik.imports.xml.XmlElement;
import org.tektonik.imports.xml.XmlNode;

/** Maps the notes of a component, and keeps as a property whatever has no home in ISAD(G). */
final class Notes {
    private static final Map<String, TextElement> ELEMENTS = Map.ofEntries(
            Map.entry("bioghist", ADMINISTRATIVE_BIOGRAPHICAL_HISTORY),
            Map.entry("custodhist", ARCHIVAL_HISTORY),
            Map.entry("acqinfo", SOURCE_OF_ACQUISITION),
            Map.entry("abstract", SCOPE_OF_CONTENT),
            Map.entry("scopecontent", SCOPE_OF_CONTENT),
            Map.entry("appraisal", APPRAISAL_DESTRUCTION_NOTE),
            Map.entry("accruals", ACCRUALS),
            Map.entry("arrangement", ARRANGEMENT),
            Map.entry("fileplan", ARRANGEMENT),
            Map.entry("userestrict", REPRO_CONDITIONS),
            Map.entry("phystech", PHYSICAL_TECHNICAL),
            Map.entry("otherfindaid", FINDING_AIDS),
            Map.entry("originalsloc", EXISTENCE_LOCATION_ORIGINALS),
            Map.entry("altformavail", EXISTENCE_LOCATION_COPIES),
            Map.entry("relatedmaterial", RELATED_UNITS_NOTE),
            Map.entry("separatedmaterial", RELATED_UNITS_NOTE),
            Map.entry("bibliography", PUBLICATION_NOTE),
            Map.entry("note", NOTE),
            Map.entry("didnote", NOTE),
            Map.entry("odd", NOTE),
            Map.entry("processinfo", ARCHIVISTS_NOTE));

    private static final Map<String, TextElement> BY_WORD =
            Stream.of(TextElement.values()).collect(Collectors.toMap(TextElement::word, element -> element));

    /** AtoM's own bookkeeping, which is no note for readers. */
    private static final Set<String> BOOKKEEPING = Set.of(
            "publicationStatus",
            "levelOfDetail",
            "statusDescription",
            "descriptionIdentifier",
            "institutionIdentifier");

    private final Draft draft;
    private final StatedConditions conditions;
    private final Mentions mentions;
    private final Findings findings;

    Notes(Draft draft, StatedConditions conditions, Mentions mentions, Findings findings) {
        this.draft = draft;
        this.conditions = conditions;
        this.mentions = mentions;
        this.findings = findings;
    }

    void take(XmlElement element) {
        String name = element.name();
        String type = Tags.type(element);
        TextElement home = ELEMENTS.get(name);
        if (name.equals("accessrestrict")) {
            accessrestrict(element, type);
        } else if (name.equals("controlaccess")) {
            Tags.children(element).forEach(this::term);
        } else if (name.equals("odd") && type.equals("metadataWrapper")) {
            draft.add(property(element));
        } else if (name.equals("processinfo") && type.equals("dateOfDescriptions") && !Tags.isInternal(element)) {
            draft.addDescriptionDate(Prose.of(element).open());
        } else if (home == null || BOOKKEEPING.contains(type)) {
            draft.add(Tags.asProperty(element));
        } else {
            note(element, name.equals("odd") || name.equals("processinfo") ? BY_WORD.getOrDefault(type, home) : home);
        }
    }

    private void note(XmlElement element, TextElement home) {
        // The heading of a general note tells what it is about. That of any other repeats the element's name.
        Prose prose = Prose.of(home == NOTE ? element : headless(element));
        if (home != NOTE) {
            element.child("head").ifPresent(head -> draft.keep(element.name() + "/head", Prose.whole(head)));
        }
        draft.append(home, "\n\n", prose.open());
        if (element.name().equals("processinfo") && home == ARCHIVISTS_NOTE) {
            draft.append(home, "\n\n", prose.internal());
        } else if (!prose.internal().isEmpty()) {
            draft.add(new InternalText(home, prose.internal()));
        }
    }

    private void accessrestrict(XmlElement element, String type) {
        Prose prose = Prose.of(headless(element));
        draft.keep("accessrestrict", prose.internal());
        boolean understood = conditions.state(type, prose.open(), element.place());
        if (!understood) {
            conditions.state("otherConditions", prose.open(), element.place());
        }
        if (!understood || !prose.internal().isEmpty()) {
            findings.warning(
                    "restriction-in-words",
                    element.place(),
                    "Access conditions in words are kept, but protect nothing. State a period or a hold before publishing.");
        }
    }

    private void term(XmlElement element) {
        Prose prose = Prose.of(element);
        if (element.name().equals("controlaccess")) {
            take(element);
        } else if (element.name().equals("genreform")
                && prose.internal().isEmpty()
                && !prose.open().isEmpty()) {
            draft.add(new Form(prose.open(), null));
        } else if (!mentions.name(element, null)) {
            draft.add(Tags.asProperty(element));
        }
    }

    private static Property property(XmlElement odd) {
        String key = odd.child("head")
                .map(Prose::whole)
                .filter(head -> !head.isEmpty())
                .orElse("odd");
        return new Property(
                key,
                Prose.whole(without(headless(odd), "odd")),
                odd.children("odd").stream().map(Notes::property).toList());
    }

    private static XmlElement headless(XmlElement element) {
        return without(element, "head");
    }

    private static XmlElement without(XmlElement element, String name) {
        List<XmlNode> content = element.content().stream()
                .filter(node ->
                        !(node instanceof XmlElement child && child.name().equals(name)))
                .toList();
        return new XmlElement(element.qualifiedName(), element.attributes(), content, element.place());
    }
}
