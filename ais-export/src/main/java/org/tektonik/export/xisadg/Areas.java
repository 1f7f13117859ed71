package org.tektonik.export.xisadg;

import static org.tektonik.contract.description.TextElement.ACCRUALS;
import static org.tektonik.contract.description.TextElement.ADMINISTRATIVE_BIOGRAPHICAL_HISTORY;
import static org.tektonik.contract.description.TextElement.APPRAISAL_DESTRUCTION_NOTE;
import static org.tektonik.contract.description.TextElement.ARCHIVAL_HISTORY;
import static org.tektonik.contract.description.TextElement.ARCHIVISTS_NOTE;
import static org.tektonik.contract.description.TextElement.ARRANGEMENT;
import static org.tektonik.contract.description.TextElement.CREATOR;
import static org.tektonik.contract.description.TextElement.EXISTENCE_LOCATION_COPIES;
import static org.tektonik.contract.description.TextElement.EXISTENCE_LOCATION_ORIGINALS;
import static org.tektonik.contract.description.TextElement.FINDING_AIDS;
import static org.tektonik.contract.description.TextElement.LANGUAGE_SCRIPTS;
import static org.tektonik.contract.description.TextElement.NOTE;
import static org.tektonik.contract.description.TextElement.PUBLICATION_NOTE;
import static org.tektonik.contract.description.TextElement.RECORD_REFERENCE;
import static org.tektonik.contract.description.TextElement.RELATED_UNITS_NOTE;
import static org.tektonik.contract.description.TextElement.REPRO_CONDITIONS;
import static org.tektonik.contract.description.TextElement.RULES_OF_CONVENTIONS;
import static org.tektonik.contract.description.TextElement.SCOPE_OF_CONTENT;
import static org.tektonik.contract.description.TextElement.SOURCE_OF_ACQUISITION;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.tektonik.contract.description.DataLocator;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.description.TextElement;
import org.tektonik.export.Remainder;
import org.tektonik.export.xml.AnyUri;
import org.tektonik.export.xml.XmlOutput;

/** Writes the areas of one unit, in the order of the schema. */
record Areas(XmlOutput xml, XisadgVersion version, Description unit, Remainder remainder) {
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final Set<String> SCOPES = Set.of("text", "image", "audio", "video", "structured_data", "hybrid");
    private static final Set<String> PHYSICAL_FORMS = Set.of("digital", "analog", "hybrid", "not_defined");

    void write(String referenceCode) {
        new IdentityArea(xml, version, unit, remainder).write(referenceCode);

        xml.startIfUsed("context");
        text("creator", CREATOR);
        text("adminBioHistory", ADMINISTRATIVE_BIOGRAPHICAL_HISTORY);
        text("archivalHistory", ARCHIVAL_HISTORY);
        text("acqInfo", SOURCE_OF_ACQUISITION);

        xml.end().startIfUsed("contentStructure").startIfUsed("scopeContent");
        scope();
        text("content", SCOPE_OF_CONTENT);
        xml.end();
        text("appraisalDestruction", APPRAISAL_DESTRUCTION_NOTE);
        text("accruals", ACCRUALS);
        arrangement();

        xml.end().startIfUsed("conditionsAccessUse");
        new AccessArea(xml, version, unit.conditions(), remainder).write();
        text("reproConditions", REPRO_CONDITIONS);
        text("languageScripts", LANGUAGE_SCRIPTS);
        physTech();
        text("findingAids", FINDING_AIDS);

        xml.end().startIfUsed("alliedMaterials");
        text("existenceLocationOriginals", EXISTENCE_LOCATION_ORIGINALS);
        text("existenceLocationCopies", EXISTENCE_LOCATION_COPIES);
        text("relatedUnits", RELATED_UNITS_NOTE);
        text("publication", PUBLICATION_NOTE);

        xml.end().startIfUsed("notes");
        text("note", NOTE);

        xml.end().startIfUsed("descriptionControl");
        text("archivistsNote", ARCHIVISTS_NOTE);
        text("rulesConventions", RULES_OF_CONVENTIONS);
        descriptionDates();

        xml.end().startIfUsed("additionalReference");
        text("recordReference", RECORD_REFERENCE);
        aipReference();
        locators();
        xml.end();

        // Written into its element, internal text would be public in the next system.
        remainder.loseUnlessSame("internalText", unit.internalText(), List.of());
        new AdditionalData(xml, version, unit, remainder).write();
    }

    private void text(String name, TextElement element) {
        String stated = element.in(unit);
        if (stated != null) {
            remainder.keepUnlessSame(element.word(), stated, stated.strip());
            xml.element(name, stated.strip());
        }
    }

    private void scope() {
        List<Form> written = new ArrayList<>();
        for (Form form : unit.form()) {
            String name = String.join(" ", lines(form.name()));
            if (!version.isFirst() || SCOPES.contains(name)) {
                xml.element("scope", name);
                written.add(new Form(name, null));
            }
        }
        remainder.loseUnlessSame("form", unit.form(), written);
    }

    private void arrangement() {
        if (version == XisadgVersion.V3_0) {
            xml.startIfUsed("arrangement");
            text("property", ARRANGEMENT);
            xml.end();
        } else {
            text("arrangement", ARRANGEMENT);
        }
    }

    private void physTech() {
        String stated = unit.physicalTechnical();
        if (stated != null) {
            List<String> written = version.isFirst()
                    ? lines(stated).stream()
                            .filter(PHYSICAL_FORMS::contains)
                            .limit(1)
                            .toList()
                    : lines(stated);
            written.forEach(line -> xml.element("physTech", line));
            remainder.loseUnlessSame("physicalTechnical", stated, String.join("\n", written));
        }
    }

    private void descriptionDates() {
        List<LocalDate> written = unit.dateOfDescriptions().stream()
                .filter(day -> day.getYear() >= 1 && day.getYear() <= 9999)
                .toList();
        xml.startIfUsed(version.isFirst() ? "descriptionsDates" : "descriptionDates");
        written.forEach(day -> xml.element("mutationDate", day.toString()));
        xml.end();
        remainder.loseUnlessSame("dateOfDescriptions", unit.dateOfDescriptions(), written);
    }

    private void aipReference() {
        if (!unit.aipReference().isEmpty()) {
            String first = AnyUri.fit(unit.aipReference().get(0));
            xml.element("aipReference", first);
            remainder.loseUnlessSame("aipReference", unit.aipReference(), List.of(first));
        }
    }

    /** Version 1.6 takes either primary locators or one secondary. */
    private void locators() {
        locators("primaryDataLocator", "uri", unit.primaryDataLocator(), Integer.MAX_VALUE);
        int room = unit.primaryDataLocator().isEmpty() ? 1 : 0;
        locators(
                "secondaryDataLocator",
                "xpointer",
                unit.secondaryDataLocator(),
                version.isFirst() ? room : Integer.MAX_VALUE);
    }

    private void locators(String name, String attribute, List<DataLocator> stated, int room) {
        List<DataLocator> written = new ArrayList<>();
        for (DataLocator locator : stated.subList(0, Math.min(room, stated.size()))) {
            String location = AnyUri.fit(locator.location());
            String label = locator.name() == null ? location : AnyUri.fit(locator.name());
            xml.start(name).attribute(attribute, location).text(label).end();
            written.add(new DataLocator(location, label.equals(location) ? null : label));
        }
        if (written.size() < stated.size()) {
            remainder.loseUnlessSame(name, stated, written);
        } else {
            remainder.keepUnlessSame(name, stated, written);
        }
    }

    /** The patterns of version 2.0 admit no line break. */
    private static List<String> lines(String text) {
        return LINE_BREAK
                .splitAsStream(text)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
