package org.tektonik.outlets.sru;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.PartialDate;
import org.tektonik.contract.unit.Effective;
import org.tektonik.contract.unit.Match;
import org.tektonik.contract.unit.Unit;
import org.tektonik.export.rico.RicoMapping;
import org.tektonik.export.xml.XmlOutput;
import org.tektonik.outlets.Site;

/** A unit as Archives Online reads it: six elements of ISAD(G), with levels and dates as Swiss archives write them. */
record IsadRecord(Unit unit) {
    static final String SCHEMA = "isad";
    static final String NAMESPACE = "http://www.expertisecentrumdavid.be/xmlschemas/isad.xsd";

    private static final String PORTAL = "http://www.archivportal.ch/srw/extension/";

    /** By the word of the APIs or by the German one. */
    static Optional<DescriptionLevel> levelNamed(String name) {
        return Stream.of(DescriptionLevel.values())
                .filter(level ->
                        level.word().equalsIgnoreCase(name) || german(level).equalsIgnoreCase(name))
                .findFirst();
    }

    void writeDescription(XmlOutput xml) {
        Effective effective = unit.effective();
        xml.start("isad:archivaldescription")
                .namespace("isad", NAMESPACE)
                .start("isad:identity")
                .element(
                        "isad:reference",
                        Objects.requireNonNullElse(effective.inherited().referenceCode(), ""))
                .element("isad:title", unit.description().title())
                .element("isad:date", dateInWords())
                .element("isad:descriptionlevel", german(unit.description().descriptionLevel()))
                .element(
                        "isad:extent",
                        effective.extentMedium().stream()
                                .map(RicoMapping::inWords)
                                .collect(Collectors.joining("; ")))
                .end()
                .start("isad:context")
                .element(
                        "isad:creator",
                        Objects.requireNonNullElse(effective.inherited().creator(), ""))
                .end()
                .end();
    }

    void writeExtras(XmlOutput xml, Site site) {
        DateRange dates = dates();
        xml.start("rel:score")
                .namespace("rel", "info:srw/extension/2/relevancy-1.0")
                .text(score())
                .end();
        portal(xml, "link", site.pageOf(unit.id()));
        portal(
                xml,
                "beginDateISO",
                dates.from() == null ? "" : dates.from().firstDay().toString());
        portal(xml, "beginApprox", flag(dates.fromCirca()));
        portal(xml, "endDateISO", dates.to() == null ? "" : dates.to().lastDay().toString());
        portal(xml, "endApprox", flag(dates.toCirca()));
        portal(xml, "hasDigitizedItems", flag(isDigital()));
    }

    /** By where the words were found, as the search ranks its hits. Without words, every hit fits wholly. */
    private String score() {
        List<String> places = unit.matches().stream().map(Match::attribute).toList();
        return places.isEmpty() || places.contains("referenceCode") ? "1.0" : places.contains("title") ? "0.8" : "0.4";
    }

    private boolean isDigital() {
        String carrier = unit.effective().physicalTechnical();
        return "digital".equals(carrier)
                || "hybrid".equals(carrier)
                || !unit.effective().inherited().aipReference().isEmpty()
                || !unit.description().primaryDataLocator().isEmpty();
    }

    private DateRange dates() {
        return Objects.requireNonNullElse(unit.effective().dateRange(), DateRange.unknown(null));
    }

    private String dateInWords() {
        DateRange dates = dates();
        String from = inWords(dates.from(), dates.fromCirca());
        String to = inWords(dates.to(), dates.toCirca());
        return from.equals(to) ? from : (from + " - " + to).strip();
    }

    private static String inWords(@Nullable PartialDate date, boolean circa) {
        if (date == null) {
            return "";
        }
        if (date.precision() == PartialDate.Precision.CENTURY) {
            return (date.firstDay().getYear() / 100 + 1) + ". Jh.";
        }
        List<String> parts = Arrays.asList(date.toString().split("-"));
        Collections.reverse(parts);
        return (circa ? "ca. " : "") + String.join(".", parts);
    }

    private static void portal(XmlOutput xml, String name, String value) {
        xml.start("ap:" + name).namespace("ap", PORTAL).text(value).end();
    }

    private static String flag(boolean set) {
        return set ? "1" : "0";
    }

    private static String german(DescriptionLevel level) {
        return switch (level) {
            case DEPARTMENT -> "Abteilung";
            case FONDS -> "Bestand";
            case SUB_FONDS -> "Teilbestand";
            case SERIES -> "Serie";
            case SUB_SERIES -> "Teilserie";
            case FILE -> "Dossier";
            case SUB_FILE -> "Subdossier";
            case ITEM -> "Dokument";
            case REPRESENTATION -> "Repräsentation";
            case OTHER_LEVEL -> "Andere";
        };
    }
}
