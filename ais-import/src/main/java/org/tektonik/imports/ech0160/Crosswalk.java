package org.tektonik.imports.ech0160;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.AccessConditionsBuilder;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.description.Property;
import org.tektonik.imports.Delivery;
import org.tektonik.imports.Findings;
import org.tektonik.imports.Place;
import org.tektonik.imports.SourceUnit;
import org.tektonik.imports.text.AccessWording;

/** The table of eCH-0257. An element that is not named here goes to {@code metadataWrapper} under its own name. */
final class Crosswalk {
    private static final String UNTITLED = "[ohne Titel]";
    private static final Map<String, String> APPEARANCES = Map.of("nicht digital", "analog", "gemischt", "hybrid");

    private final TableOfContents contents;
    private final Findings findings;

    Crosswalk(TableOfContents contents, Findings findings) {
        this.contents = contents;
        this.findings = findings;
    }

    static Delivery delivery(Element paket, Description fonds) {
        Element ablieferung = paket.child("ablieferung").orElseThrow();
        return new Delivery(
                ablieferung.textOf("ablieferungsnummer"),
                fonds.title(),
                ablieferung.child("provenienz").orElseThrow().textOf("geschichteAktenbildner"),
                ablieferung.textOf("ablieferndeStelle"),
                ablieferung.textOf("angebotsnummer"),
                fonds.dates().stream().findFirst().orElse(null),
                ablieferung.textOf("bemerkung"));
    }

    SourceUnit fonds(Element root) {
        Fields paket = new Fields(root);
        Fields ablieferung = paket.part("ablieferung");
        Fields provenienz = ablieferung.part("provenienz");
        Fields system = ablieferung.part("ordnungssystem");
        String creator = provenienz.text("aktenbildnerName");
        UnitFiles files = new UnitFiles(contents, findings);
        ablieferung.takeAll("unstrukturierterAnhang").forEach(files::addAttachment);
        files.addOrphans();

        DescriptionBuilder fonds = Description.of(
                        DescriptionLevel.FONDS,
                        title(provenienz, creator, ablieferung.element().textOf("ablieferndeStelle")))
                .creator(creator)
                .dates(dates(ablieferung))
                .administrativeBiographicalHistory(Fields.lines(
                        provenienz.text("geschichteAktenbildner"), provenienz.labelled("existenzzeitraum")))
                .archivalHistory(provenienz.text(
                        "systemName",
                        "systemBeschreibung",
                        "registratur",
                        "verwandteSysteme",
                        "archivierungsmodusLoeschvorschriften"))
                .sourceOfAcquisition(Fields.lines(
                        ablieferung.text("ablieferndeStelle"),
                        ablieferung.labelled("ablieferungstyp"),
                        ablieferung.labelled("ablieferungsnummer"),
                        ablieferung.labelled("angebotsnummer")))
                .scopeOfContent(ablieferung.text("ablieferungsteile"))
                .appraisalDestructionNote(ablieferung.text("referenzBewertungsentscheid"))
                .arrangement(Fields.lines(
                        system.text("name"),
                        system.labelled("anwendungszeitraum"),
                        system.labelled("generation"),
                        system.labelled("mitbenutzung"),
                        files.arrangement()))
                .accessConditions(conditions(ablieferung))
                .note(Fields.lines(
                        ablieferung.text("bemerkung"), provenienz.text("bemerkung"), system.text("bemerkung")));
        fonds.metadataWrapper(
                Stream.of(paket.rest(), ablieferung.rest(), provenienz.rest(), system.rest(), files.properties())
                        .flatMap(List::stream)
                        .toList());
        return SourceUnit.of(0, fonds.build(), ablieferung.element().place()).withFiles(files.dataFiles());
    }

    /** Describes an Ordnungssystemposition, a Dossier, a Mappe or a Dokument. */
    SourceUnit unit(Element element, int depth, boolean inDossier) {
        Fields fields = new Fields(element);
        DescriptionLevel level =
                switch (element.name()) {
                    case "ordnungssystemposition" -> DescriptionLevel.SERIES;
                    case "dossier" -> inDossier ? DescriptionLevel.SUB_FILE : DescriptionLevel.FILE;
                    case "dokument" -> DescriptionLevel.ITEM;
                    default -> DescriptionLevel.OTHER_LEVEL;
                };
        UnitFiles files = new UnitFiles(contents, findings);
        Reihung.sorted(fields.takeAll("dateiRef")).forEach(files::add);
        String reihung = element.attributes().get("reihung");
        String appearance = fields.text("erscheinungsform");
        String form = fields.text("formInhalt", "dokumenttyp");
        String extent = fields.text("umfang");

        DescriptionBuilder unit = Description.of(level, title(fields, fields.text("titel"), element.textOf("nummer")))
                .levelName(level == DescriptionLevel.OTHER_LEVEL ? element.name() : null)
                .dates(dates(fields))
                .extentMedium(extent == null ? List.of() : List.of(new Extent(null, null, extent, null)))
                .creator(fields.text("federfuehrendeOrganisationseinheit", "autor"))
                .form(form == null ? List.of() : List.of(new Form(form, null)))
                .scopeOfContent(fields.text("inhalt"))
                .arrangement(Fields.lines(reihung == null ? null : "Reihung: " + reihung, files.arrangement()))
                .accessConditions(conditions(fields))
                .physicalTechnical(appearance == null ? null : APPEARANCES.getOrDefault(appearance, appearance))
                .note(fields.text("bemerkung"))
                .recordReference(fields.text("nummer", "aktenzeichen", "zusatzmerkmal"));
        List<Property> properties = fields.rest();
        properties.addAll(files.properties());
        return SourceUnit.of(depth, unit.metadataWrapper(properties).build(), element.place())
                .withFiles(files.dataFiles());
    }

    private String title(Fields of, @Nullable String title, @Nullable String substitute) {
        if (title != null) {
            return title;
        }
        String given = Objects.requireNonNullElse(substitute, UNTITLED);
        findings.warning(
                "no-title", of.element().place(), "There is no title, so the unit is called \"" + given + "\".");
        return given;
    }

    /**
     * Single days are not taken, so that they also stay under their names. The day on which a Mappe was opened is no
     * date of it: as its only one, it would start the closure period too early.
     */
    private List<DateRange> dates(Fields fields) {
        List<DateRange> dates = new ArrayList<>();
        fields.take("entstehungszeitraum")
                .ifPresent(period ->
                        dates.add(Dates.period(period, fields.text("entstehungszeitraumAnmerkung"), findings)));
        if (!fields.element().name().equals("mappe")) {
            for (String day : List.of("eroeffnungsdatum", "abschlussdatum", "registrierdatum")) {
                fields.element().child(day).flatMap(Dates::point).ifPresent(dates::add);
            }
        }
        return dates;
    }

    /** The Öffentlichkeitsstatus is not taken, so that its wording stays too. */
    private AccessConditions conditions(Fields fields) {
        Place place = fields.element().place();
        String years = fields.text("schutzfrist");
        String category = fields.text("schutzfristenkategorie");
        String personal = fields.text("datenschutz");
        String status = fields.element().textOf("oeffentlichkeitsstatus");
        if (category != null && years == null) {
            findings.warning(
                    "no-closure-period",
                    place,
                    "The category \"%.60s\" comes without a schutzfrist, so the inherited period applies."
                            .formatted(category));
        }
        return AccessConditionsBuilder.builder()
                .closurePeriodYears(years == null ? null : years(years))
                .closurePeriodCategory(category)
                .closurePeriodNotes(fields.text("schutzfristenBegruendung", "referenzSchutzfristenFormular"))
                .personalData(personal == null ? null : personal.equals("true") || personal.equals("1"))
                .openToThePublic(status == null ? null : AccessWording.publicity(status, place, findings))
                .classification(fields.text("klassifizierungskategorie"))
                .otherConditions(fields.text("oeffentlichkeitsstatusBegruendung"))
                .notes(fields.text("sonstigeBestimmungen"))
                .build();
    }

    /** The schema sets no upper bound, and anything past the archive's means for ever. */
    private static int years(String digits) {
        return digits.chars()
                .reduce(0, (years, digit) -> Math.min(10 * years + digit - '0', AccessConditions.MAX_PERIOD_YEARS));
    }
}
