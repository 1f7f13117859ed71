package org.tektonik.export.ead;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tektonik.contract.description.DataLocator;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.TextElement;
import org.tektonik.export.Linked;
import org.tektonik.export.Remainder;
import org.tektonik.export.xml.AnyUri;
import org.tektonik.export.xml.XmlOutput;

/** Writes the descriptive identification of a component. */
record Did(XmlOutput xml, EadVersion version, Description unit, Prose prose, Remainder remainder) {
    private static final Pattern NO_TOKEN = Pattern.compile("[^A-Za-z0-9._-]+");

    void write(List<Linked.Box> containers) {
        xml.start("did");
        unitid("refCode", TextElement.REFERENCE_CODE);
        unitid("refCodeAdmin", TextElement.RECORD_REFERENCE);
        aipReferences();
        xml.start("unittitle").attribute("label", "main");
        prose.lines(prose.tidy("title", unit.title()));
        UnitDates.write(xml, unit.dates(), remainder);
        extents();
        named("origination", TextElement.CREATOR, "name", "part");
        named("langmaterial", TextElement.LANGUAGE_SCRIPTS, "language");
        containers.forEach(this::container);
        locators("primaryDataLocator", unit.primaryDataLocator(), "simple");
        locators("secondaryDataLocator", unit.secondaryDataLocator(), "technicalMetadata");
        xml.end();
    }

    private void unitid(String type, TextElement element) {
        String stated = element.in(unit);
        if (stated != null) {
            prose.start("unitid", type);
            prose.lines(prose.tidy(element.word(), stated));
        }
    }

    private void aipReferences() {
        List<String> written = unit.aipReference().stream().map(Prose::tidy).toList();
        for (String reference : written) {
            prose.start("unitid", "aipReference");
            prose.lines(reference);
        }
        remainder.keepUnlessSame("aipReference", unit.aipReference(), written);
    }

    /** One element for each line. EAD3 takes the text only inside further elements. */
    private void named(String name, TextElement element, String... inner) {
        String stated = element.in(unit);
        if (stated == null) {
            return;
        }
        List<String> lines =
                stated.lines().map(Prose::tidy).filter(line -> !line.isEmpty()).toList();
        List<String> wrappers = version == EadVersion.EAD_3 ? List.of(inner) : List.of();
        for (String line : lines) {
            xml.start(name);
            wrappers.forEach(xml::start);
            xml.text(line).end();
            wrappers.forEach(wrapper -> xml.end());
        }
        remainder.keepUnlessSame(element.word(), stated, String.join("\n", lines));
    }

    private void extents() {
        List<Extent> written = new ArrayList<>();
        for (Extent stated : unit.extentMedium()) {
            String measure = stated.quantity() == null ? null : Prose.line(stated.unit());
            Extent extent = new Extent(
                    stated.quantity(), measure, Prose.line(stated.medium()), Prose.line(stated.description()));
            if (extent.quantity() == null && extent.medium() == null && extent.description() == null) {
                continue;
            }
            if (version == EadVersion.EAD_3) {
                physdescstructured(extent);
            } else {
                physdesc(extent);
            }
            written.add(extent);
        }
        remainder.keepUnlessSame("extentMedium", unit.extentMedium(), written);
    }

    private void physdesc(Extent extent) {
        xml.start("physdesc").text("");
        if (extent.quantity() != null) {
            String measure = extent.unit() == null ? "" : " " + extent.unit();
            xml.start("extent").attribute("unit", extent.unit());
            xml.text(extent.quantity().toPlainString() + measure).end().text(" ");
        }
        xml.element("physfacet", extent.medium());
        if (extent.description() != null) {
            xml.text(" ")
                    .start("physfacet")
                    .attribute("type", "description")
                    .text(extent.description())
                    .end();
        }
        xml.end();
    }

    private void physdescstructured(Extent extent) {
        xml.start("physdescstructured").attribute("coverage", "whole");
        xml.attribute("physdescstructuredtype", extent.unit() == null ? "materialtype" : "spaceoccupied");
        xml.element(
                "quantity", extent.quantity() == null ? "" : extent.quantity().toPlainString());
        xml.element("unittype", Objects.requireNonNullElse(extent.unit(), "")).element("physfacet", extent.medium());
        xml.startIfUsed("descriptivenote")
                .element("p", extent.description())
                .end()
                .end();
    }

    private void container(Linked.Box box) {
        if (version == EadVersion.EAD_3) {
            prose.start("container", box.type()).attribute("containerid", box.barcode());
        } else {
            // EAD 2002 has no attribute for a barcode; ArchivesSpace reads it from brackets in the label.
            prose.start(
                    "container",
                    box.type() == null ? null : NO_TOKEN.matcher(box.type()).replaceAll("_"));
            xml.attribute("label", box.barcode() == null ? null : "[" + box.barcode() + "]");
        }
        xml.text(box.label()).end();
    }

    private void locators(String attribute, List<DataLocator> stated, String role) {
        List<DataLocator> written = new ArrayList<>();
        for (DataLocator locator : stated) {
            String name = Prose.line(locator.name());
            String href = version == EadVersion.EAD_3 ? locator.location().strip() : AnyUri.fit(locator.location());
            xml.start("dao");
            if (version == EadVersion.EAD_3) {
                xml.attribute("daotype", "unknown").attribute("linkrole", role);
                xml.attribute("href", href).attribute("linktitle", name);
            } else {
                xml.attribute("xlink:type", "simple").attribute("xlink:role", role);
                xml.attribute("xlink:href", href).attribute("xlink:title", name);
            }
            xml.end();
            written.add(new DataLocator(href, name));
        }
        remainder.keepUnlessSame(attribute, stated, written);
    }
}
