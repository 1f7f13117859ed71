package org.tektonik.imports.ead;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DataLocator;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.InternalText;
import org.tektonik.contract.description.TextElement;
import org.tektonik.imports.Findings;
import org.tektonik.imports.findingaid.Draft;
import org.tektonik.imports.xml.XmlElement;

/** Maps the elements of a descriptive identification. What is internal and has no internal home is kept as a property. */
final class Did {
    private static final Pattern CALL_NUMBER = Pattern.compile("refcode|call.?number|cote.*|signatur|shelf.?mark");
    private static final Pattern OTHER_NUMBER =
            Pattern.compile(".*(?:handle|ur[iln]|\\bark|doi|alt|old|former|previous|ancien|obsolete|access|intern).*");

    private final Draft draft;
    private final Mentions mentions;
    private final Findings findings;
    private final List<XmlElement> unitids = new ArrayList<>();
    private @Nullable String title;
    private @Nullable String headerTitle;
    private @Nullable String dateWords;
    private @Nullable String referenceCode;

    Did(Draft draft, Mentions mentions, Findings findings) {
        this.draft = draft;
        this.mentions = mentions;
        this.findings = findings;
    }

    /** Returns false for an element that does not belong to a did. */
    boolean take(XmlElement element) {
        switch (element.name()) {
            case "unitid" -> unitid(element);
            case "unittitle" -> unittitle(element);
            case "unitdate", "unitdatestructured" -> unitdate(element);
            case "physdesc", "physdescstructured" -> physdesc(element);
            case "physdescset", "daogrp", "daoset" -> Tags.children(element).forEach(this::takeOrKeep);
            case "dao", "daoloc" -> dao(element);
            case "container" -> mentions.container(element);
            case "origination" -> origination(element);
            case "langmaterial" -> langmaterial(element);
            default -> {
                return false;
            }
        }
        return true;
    }

    void takeHeader(XmlElement header) {
        Tags.children(header).stream()
                .flatMap(filedesc -> Tags.children(filedesc).stream())
                .flatMap(titlestmt -> Tags.children(titlestmt).stream())
                .filter(element -> element.name().equals("titleproper"))
                .map(titleproper -> Prose.of(titleproper).open())
                .filter(words -> !words.isEmpty())
                .findFirst()
                .ifPresent(words -> headerTitle = words);
    }

    private void takeOrKeep(XmlElement element) {
        if (!take(element)) {
            draft.add(Tags.asProperty(element));
        }
    }

    private void unitid(XmlElement element) {
        Prose prose = Prose.of(element);
        switch (Tags.type(element)) {
            case "refCodeAdmin" -> line(TextElement.RECORD_REFERENCE, prose);
            case "aipReference" -> draft.addAipReference(open(element, prose));
            default -> {
                if (!open(element, prose).isEmpty()) {
                    unitids.add(element);
                }
            }
        }
    }

    private void unittitle(XmlElement element) {
        String words = open(element, Prose.of(element));
        if (title == null && !words.isEmpty()) {
            title = words;
        } else {
            draft.keep("unittitle", words);
        }
        Tags.children(element).stream()
                .filter(child -> child.name().equals("unitdate"))
                .forEach(this::unitdate);
    }

    private void unitdate(XmlElement element) {
        Prose prose = Prose.of(element);
        if (Tags.isInternal(element) || !prose.internal().isEmpty()) {
            // Leaving it out could make the file look older than it is, and so open it sooner.
            draft.add(Tags.asProperty(element));
            draft.add(DateRange.unknown(null));
            return;
        }
        UnitDates.in(element, prose.open(), findings).forEach(draft::add);
        dateWords = dateWords == null && !prose.open().isEmpty() ? prose.open() : dateWords;
    }

    private void physdesc(XmlElement element) {
        if (Prose.of(element).internal().isEmpty()) {
            Extents.in(element).forEach(draft::add);
        } else {
            draft.add(Tags.asProperty(element));
        }
    }

    private void dao(XmlElement element) {
        String address = Tags.attribute(element, "href");
        if (address.isEmpty() || Tags.isInternal(element)) {
            draft.add(Tags.asProperty(element));
            return;
        }
        String name = Tags.attribute(element, "linktitle", "title");
        boolean technical = Tags.attribute(element, "linkrole", "role").equals("technicalMetadata");
        draft.addLocator(!technical, new DataLocator(address, name));
        element.children().forEach(description -> draft.add(Tags.asProperty(description)));
    }

    private void origination(XmlElement element) {
        line(TextElement.CREATOR, Prose.of(element));
        if (!Tags.isInternal(element)) {
            element.children().forEach(child -> mentions.name(child, "creator"));
        }
    }

    /** A language is often given by its code alone. */
    private void langmaterial(XmlElement element) {
        Prose prose = Prose.of(element);
        line(TextElement.LANGUAGE_SCRIPTS, prose);
        if (prose.open().isEmpty() && !Tags.isInternal(element)) {
            element.children("language").stream()
                    .filter(language -> !Tags.isInternal(language))
                    .forEach(language ->
                            draft.append(TextElement.LANGUAGE_SCRIPTS, "\n", Tags.attribute(language, "langcode")));
        }
    }

    private void line(TextElement element, Prose prose) {
        draft.append(element, "\n", prose.open());
        if (!prose.internal().isEmpty()) {
            draft.add(new InternalText(element, prose.internal()));
        }
    }

    private String open(XmlElement element, Prose prose) {
        draft.keep(element.name(), prose.internal());
        return prose.open();
    }

    /** Of several unitids, the one most likely to be the call number becomes the reference code. */
    void finish() {
        unitids.sort(Comparator.comparingInt(Did::rank));
        for (XmlElement unitid : unitids) {
            if (referenceCode == null && rank(unitid) < 3) {
                referenceCode = Prose.of(unitid).open();
                draft.append(TextElement.REFERENCE_CODE, "", referenceCode);
            } else {
                draft.add(Tags.asProperty(unitid));
            }
        }
    }

    private static int rank(XmlElement unitid) {
        String type = Tags.type(unitid).toLowerCase(Locale.ROOT);
        if (type.isEmpty()) {
            return 1;
        }
        return OTHER_NUMBER.matcher(type).matches()
                ? 3
                : CALL_NUMBER.matcher(type).matches() ? 0 : 2;
    }

    Optional<String> title() {
        return Optional.ofNullable(title);
    }

    /** What else the unit could be called by. */
    Optional<String> label() {
        return Stream.of(headerTitle, dateWords, referenceCode)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
