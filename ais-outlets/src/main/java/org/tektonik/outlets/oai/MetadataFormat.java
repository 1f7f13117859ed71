package org.tektonik.outlets.oai;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Feed;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.export.ExportFormat;
import org.tektonik.export.Losses;
import org.tektonik.export.Subtree;
import org.tektonik.export.rico.RicoMapping;
import org.tektonik.export.xml.XmlOutput;
import org.tektonik.outlets.Site;

/** The formats in which a unit is handed out. Each record stands alone, so it holds what the unit inherits. */
enum MetadataFormat {
    DUBLIN_CORE(
            "oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/", "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"),
    EAD("ead", "urn:isbn:1-931666-22-9", "http://www.loc.gov/ead/ead.xsd");

    static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";

    private final String prefix;
    private final String namespace;
    private final String schema;

    MetadataFormat(String prefix, String namespace, String schema) {
        this.prefix = prefix;
        this.namespace = namespace;
        this.schema = schema;
    }

    /** EAD also goes by oai_ead, its name in other archive systems. */
    static MetadataFormat named(String prefix) {
        return Stream.of(values())
                .filter(format -> format.prefix.equals(prefix) || prefix.equals("oai_" + format.prefix))
                .findFirst()
                .orElseThrow(() -> OaiError.Code.CANNOT_DISSEMINATE_FORMAT.because("The formats are oai_dc and ead."));
    }

    void describe(XmlOutput xml) {
        xml.start("metadataFormat")
                .element("metadataPrefix", prefix)
                .element("schema", schema)
                .element("metadataNamespace", namespace)
                .end();
    }

    void write(UUID id, Description unit, Site site, XmlOutput xml) {
        if (this == EAD) {
            xml.markup(findingAid(id, unit));
            return;
        }
        xml.start("oai_dc:dc")
                .namespace("oai_dc", namespace)
                .namespace("dc", "http://purl.org/dc/elements/1.1/")
                .namespace("xsi", XSI)
                .attribute("xsi:schemaLocation", namespace + " " + schema)
                .element("dc:title", unit.title())
                .element("dc:creator", unit.creator())
                .element("dc:description", unit.scopeOfContent())
                .element("dc:type", unit.descriptionLevel().word())
                .element("dc:identifier", site.pageOf(id))
                .element("dc:identifier", unit.referenceCode())
                .element("dc:language", unit.languageScripts())
                .element("dc:source", unit.existenceLocationOriginals())
                .element("dc:relation", unit.relatedUnitsNote())
                .element("dc:rights", unit.reproConditions());
        unit.dates().forEach(date -> xml.element("dc:date", interval(date)));
        unit.extentMedium().forEach(extent -> xml.element("dc:format", RicoMapping.inWords(extent)));
        xml.end();
    }

    /** ISO 8601, with two dots for an open end. */
    private static @Nullable String interval(DateRange date) {
        if (Objects.equals(date.from(), date.to())) {
            return Objects.toString(date.from(), date.text());
        }
        return Objects.toString(date.from(), "..") + "/" + Objects.toString(date.to(), "..");
    }

    /** The EAD export of the unit alone, without its XML declaration. */
    private static String findingAid(UUID id, Description unit) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            TreeUnit alone = new TreeUnit(id, 1, null, 0, unit, Links.NONE, PublicationStatus.PUBLISHED);
            ExportFormat.named("ead2002").writer().write(Subtree.of(Feed.of(List.of(alone))), bytes, new Losses());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String document = bytes.toString(StandardCharsets.UTF_8);
        return document.substring(document.indexOf("<ead"));
    }
}
