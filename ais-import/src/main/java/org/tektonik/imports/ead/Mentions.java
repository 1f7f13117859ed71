package org.tektonik.imports.ead;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tektonik.imports.ContainerMention;
import org.tektonik.imports.NameMention;
import org.tektonik.imports.findingaid.Draft;
import org.tektonik.imports.text.Wording;
import org.tektonik.imports.xml.XmlElement;

/** Collects the containers and names of one component. */
final class Mentions {
    private static final Map<String, NameMention.Kind> KINDS = Map.of(
            "persname", NameMention.Kind.PERSON,
            "famname", NameMention.Kind.FAMILY,
            "corpname", NameMention.Kind.ORGANISATION);

    private static final Set<String> INNER_TYPES =
            Wording.keys("folder, folders, file, item, page, frame, Mappe, chemise");
    private static final Pattern BARCODE_IN_LABEL = Pattern.compile("\\[([^\\[\\]]++)]$|\\((\\d++)\\)$");

    private final Set<ContainerMention> containers = new LinkedHashSet<>();
    private final Set<NameMention> names = new LinkedHashSet<>();
    private final Draft draft;
    private final boolean allOutermost;

    Mentions(Draft draft, boolean allOutermost) {
        this.draft = draft;
        this.allOutermost = allOutermost;
    }

    /** Every box has a folder 1, so a container inside another stays text. */
    void container(XmlElement element) {
        Prose prose = Prose.of(element);
        String type = Tags.type(element);
        if (!prose.internal().isEmpty() || prose.open().isEmpty()) {
            draft.add(Tags.asProperty(element));
            return;
        }
        ContainerMention container = new ContainerMention(orNull(type), prose.open(), orNull(barcode(element)));
        boolean inner = !allOutermost
                && !containers.isEmpty()
                && (element.attribute("parent") != null || INNER_TYPES.contains(Wording.key(type)));
        if (inner) {
            draft.add(container.asText());
        } else {
            containers.add(container);
        }
    }

    private static String barcode(XmlElement container) {
        Matcher label = BARCODE_IN_LABEL.matcher(Tags.attribute(container, "label"));
        if (container.attribute("containerid") != null || !label.find()) {
            return Tags.attribute(container, "containerid");
        }
        return Objects.requireNonNullElse(label.group(1), label.group(2));
    }

    /** Returns false for what is no name, or an internal one: an authority record would make that public. */
    boolean name(XmlElement element, @Nullable String presumedRole) {
        NameMention.Kind kind = KINDS.get(element.name());
        Prose prose = Prose.of(element);
        if (kind == null || !prose.internal().isEmpty() || prose.open().isEmpty()) {
            return false;
        }
        String role = Tags.attribute(element, "relator", "role");
        String identifier = Tags.attribute(element, "identifier", "authfilenumber");
        names.add(new NameMention(kind, prose.open(), role.isEmpty() ? presumedRole : role, orNull(identifier)));
        return true;
    }

    List<ContainerMention> containers() {
        return List.copyOf(containers);
    }

    List<NameMention> names() {
        return List.copyOf(names);
    }

    private static @Nullable String orNull(String text) {
        return text.isBlank() ? null : text;
    }
}
