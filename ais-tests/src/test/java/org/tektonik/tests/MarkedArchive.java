package org.tektonik.tests;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.tektonik.contract.Ais;
import org.tektonik.contract.IdList;
import org.tektonik.contract.accession.AccessionDetails;
import org.tektonik.contract.accession.AccessionDetailsBuilder;
import org.tektonik.contract.api.BewertungApi;
import org.tektonik.contract.api.MagazinverwaltungApi;
import org.tektonik.contract.appraisal.AppraisalDetails;
import org.tektonik.contract.authority.AuthorityDetails;
import org.tektonik.contract.authority.AuthorityDetailsBuilder;
import org.tektonik.contract.authority.AuthorityType;
import org.tektonik.contract.container.ContainerDetails;
import org.tektonik.contract.description.AccessConditions.Publicity;
import org.tektonik.contract.description.AccessConditionsBuilder;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionBuilder;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.description.Form;
import org.tektonik.contract.description.InternalText;
import org.tektonik.contract.description.Property;
import org.tektonik.contract.description.TextElement;
import org.tektonik.contract.description.XmlData;
import org.tektonik.contract.loan.LoanDetails;
import org.tektonik.contract.loan.LoanStatus;
import org.tektonik.contract.preservation.PreservationDetails;
import org.tektonik.contract.provenance.ProvenanceDetails;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;

/** An archive with a marker word in everything that is hidden, and public objects right beside them. */
final class MarkedArchive {

    /** Every marker starts so, and goes on to say where it stands. */
    static final String MARKER = "qxmarker";

    /** Stands in every object, public or not, so that a search for it would find them all. */
    static final String COMMON = "Seeufer";

    final Set<String> markers = new TreeSet<>();
    final List<UUID> hidden = new ArrayList<>();
    final List<UUID> visible = new ArrayList<>(List.of(Unit.ROOT));
    final UUID fonds;
    final UUID file;
    final UUID loan;

    private final Ais ais;

    /** The staff member's name is itself a marker. */
    MarkedArchive(Ais staff) {
        ais = staff;
        fonds = shown(unit(Unit.ROOT, Description.of(DescriptionLevel.FONDS, COMMON)));
        file = shown(unit(
                fonds,
                old(COMMON)
                        .referenceCode("S 1")
                        .archivistsNote(mark("archivistsnote"))
                        .internalText(List.of(new InternalText(TextElement.NOTE, mark("internaltext"))))
                        .metadataWrapper(List.of(Property.of(mark("key"), mark("value"))))
                        .xmlData(List.of(new XmlData("OTHER", "<a>" + mark("xml") + "</a>")))));
        UUID closed = hiddenFile("period", conditions().closurePeriodYears(500));
        hiddenFile("personal", conditions().personalData(true));
        hiddenFile("until", conditions().closedUntil(LocalDate.of(2999, 1, 1)));
        hiddenFile("classified", conditions().classification("geheim"));
        hiddenFile("notpublic", conditions().openToThePublic(Publicity.NOT_PUBLIC));
        UUID held = hiddenFile("internal", conditions().internal(true));
        hide(unit(
                held,
                marked("child")
                        .accessConditions(conditions().closurePeriodYears(0).build())));
        hide(unit(fonds, marked("undated").dates(List.of())));
        ais.erschliessung().release(fonds);
        ais.erschliessung().publish(fonds);
        ais.erschliessung().release(hide(unit(fonds, marked("released"))));
        hide(unit(file, marked("draft")));

        link(file, LinkKind.RELATED_UNITS, closed);
        acquire(closed);
        shelve(closed);
        loan = shown(ais.access()
                .createLoan(LoanDetails.of(file).toBuilder().loanType(COMMON).build())
                .id());
        ais.access()
                .setLoanStatus(
                        hide(ais.access()
                                .createLoan(LoanDetails.of(file, closed).toBuilder()
                                        .loanType(mark("loan"))
                                        .build())
                                .id()),
                        LoanStatus.CHECKED_OUT);
        hide(ais.erhaltung()
                .createPreservation(PreservationDetails.of(MARKER + "preservation", file))
                .id());
    }

    private void acquire(UUID closed) {
        BewertungApi bewertung = ais.bewertung();
        UUID formerOffice = hide(authority(AuthorityDetails.of(AuthorityType.ORGANISATION, mark("organisation"))));
        UUID office = shown(authority(
                AuthorityDetails.of(AuthorityType.ORGANISATION, COMMON).predecessor(List.of(formerOffice))));
        UUID ward = hide(authority(AuthorityDetails.of(AuthorityType.PERSON, mark("person"))));
        UUID clerk = shown(
                authority(AuthorityDetails.of(AuthorityType.PERSON, COMMON).systemUser(MARKER + "staff")));
        UUID provenance = shown(bewertung
                .createProvenance(
                        ProvenanceDetails.of(COMMON).organisation(office).build())
                .id());
        UUID secretProvenance = hide(bewertung
                .createProvenance(ProvenanceDetails.of(mark("provenance"))
                        .organisation(formerOffice)
                        .build())
                .id());
        UUID appraisal = hide(bewertung
                .createAppraisal(AppraisalDetails.of(MARKER + "appraisal")
                        .associatedProvenance(provenance)
                        .build())
                .id());
        UUID accession = shown(accession(AccessionDetails.of(COMMON, provenance)
                .associatedAppraisal(List.of(appraisal))
                .contact(ward)
                .note(mark("accessionnote"))
                .editor(mark("editor"))
                .accountable(mark("accountable"))
                .provider(mark("provider"))
                .acceptedBy(mark("acceptedby"))
                .preArchivalResponsible(mark("responsible"))));

        link(file, LinkKind.ACCESSIONS, accession);
        link(file, LinkKind.APPRAISALS, appraisal);
        link(file, LinkKind.AUTHORITY_RECORDS, office, clerk);
        link(closed, LinkKind.AUTHORITY_RECORDS, office, ward, formerOffice);
        link(
                closed,
                LinkKind.ACCESSIONS,
                accession,
                hide(accession(AccessionDetails.of(mark("accession"), provenance))),
                hide(accession(AccessionDetails.of(mark("secretaccession"), secretProvenance))));
    }

    private void shelve(UUID closed) {
        MagazinverwaltungApi magazin = ais.magazinverwaltung();
        UUID shelf = shown(magazin.createContainer(ContainerDetails.labelled(COMMON).toBuilder()
                        .note(mark("containernote"))
                        .build())
                .id());
        UUID box = hide(magazin.createContainer(ContainerDetails.labelled(mark("container")).toBuilder()
                        .barcode(MARKER)
                        .parentContainer(shelf)
                        .build())
                .id());
        magazin.shelveUnits(shelf, IdList.of(file, closed));
        magazin.shelveUnits(box, IdList.of(closed));
    }

    private UUID hiddenFile(String why, AccessConditionsBuilder conditions) {
        return hide(unit(
                fonds,
                marked(why)
                        .accessConditions(conditions.notes(mark("conditions")).build())));
    }

    /** Extent and form are marked too, since they are aggregated into the units above. */
    private DescriptionBuilder marked(String why) {
        return old(mark(why))
                .dates(List.of(DateRange.of("1950", "1951")))
                .referenceCode(MARKER)
                .extentMedium(List.of(new Extent(BigDecimal.ONE, null, mark("medium"), null)))
                .form(List.of(new Form(mark("form"), null)));
    }

    private static DescriptionBuilder old(String title) {
        return Description.of(DescriptionLevel.FILE, title).dates(List.of(DateRange.of("1900", "1901")));
    }

    private static AccessConditionsBuilder conditions() {
        return AccessConditionsBuilder.builder();
    }

    private UUID unit(UUID parent, DescriptionBuilder description) {
        return ais.ingest()
                .createUnit(NewUnit.under(parent, description.build()))
                .id();
    }

    private UUID authority(AuthorityDetailsBuilder details) {
        return ais.bewertung().createAuthorityRecord(details.build()).id();
    }

    private UUID accession(AccessionDetailsBuilder details) {
        return ais.bewertung().createAccession(details.build()).id();
    }

    private void link(UUID unit, LinkKind kind, UUID... targets) {
        ais.erschliessung().addLinks(unit, kind, IdList.of(targets));
    }

    private String mark(String place) {
        markers.add(MARKER + place);
        return COMMON + " " + MARKER + place;
    }

    private UUID hide(UUID id) {
        hidden.add(id);
        return id;
    }

    private UUID shown(UUID id) {
        visible.add(id);
        return id;
    }
}
