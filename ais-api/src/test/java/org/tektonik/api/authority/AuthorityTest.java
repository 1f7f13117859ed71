package org.tektonik.api.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.IdList;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.accession.AccessionDetails;
import org.tektonik.contract.api.AccessApi;
import org.tektonik.contract.api.BewertungApi;
import org.tektonik.contract.authority.AuthorityDetails;
import org.tektonik.contract.authority.AuthorityDetailsBuilder;
import org.tektonik.contract.authority.AuthorityQuery;
import org.tektonik.contract.authority.AuthorityRecord;
import org.tektonik.contract.authority.AuthorityType;
import org.tektonik.contract.authority.NewRole;
import org.tektonik.contract.authority.OrganisationalRole;
import org.tektonik.contract.authority.PersonalRole;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.provenance.ProvenanceDetails;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;

class AuthorityTest {
    private static final String MADS = """
            <m:mads xmlns:m="http://www.loc.gov/mads/v2" version="2.1">
              <m:authority><m:name type="personal" valueURI="urn:example:7">
                <m:namePart type="given">Regula</m:namePart><m:namePart type="family">%s</m:namePart>
              </m:name></m:authority>
              <m:variant lang="fre"><m:name type="personal"><m:namePart>Régule &amp; Cie</m:namePart></m:name></m:variant>
              <m:variant hidden="yes"><m:name type="personal"><m:namePart>Wiedehopf</m:namePart></m:name></m:variant>
              <m:note type="nonpublic">Wiedehopf</m:note>
              <!-- Wiedehopf -->
              <m:fieldOfActivity>Hebamme</m:fieldOfActivity>
            </m:mads>
            """;

    private static TestArchive archive;
    private static BewertungApi bewertung;
    private static Ais admin;

    @BeforeAll
    static void open() {
        archive = TestArchive.fresh();
        bewertung = archive.as(Role.BEWERTUNG).bewertung();
        admin = archive.as(Role.ADMIN);
    }

    @AfterAll
    static void close() {
        archive.close();
    }

    @Test
    void namesAreReadFromMadsAndWrittenIntoIt() {
        AuthorityRecord record = bewertung.createAuthorityRecord(AuthorityDetails.fromMads(MADS.formatted("Amsler")));
        assertThat(record.kind()).isEqualTo(AuthorityType.PERSON);
        assertThat(record.heading()).isEqualTo("Amsler, Regula");
        assertThat(record.details().variantNames()).containsExactly("Régule & Cie");
        assertThat(bewertung.updateAuthorityRecord(record.id(), null, Patch.of("name", "Amsler, Regula")))
                .isEqualTo(record);

        AuthorityRecord renamed =
                bewertung.updateAuthorityRecord(record.id(), null, Patch.of("name", "Amsler-Roth, <Regula>"));
        assertThat(renamed.xml()).contains("Amsler-Roth, &lt;Regula", "urn:example:7", "Hebamme", "lang=\"fre\"");
        assertThat(bewertung
                        .updateAuthorityRecord(record.id(), null, Patch.of("mads", MADS.formatted("Roth")))
                        .heading())
                .isEqualTo("Roth, Regula");
        assertThat(bewertung
                        .restoreAuthorityRecord(record.id(), null, new Restoration(1))
                        .details())
                .isEqualTo(record.details());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Meier",
                "<mads/>",
                "<!DOCTYPE mads [<!ENTITY e 'x'>]><mads xmlns='http://www.loc.gov/mads/v2'/>",
                "<mads xmlns='http://www.loc.gov/mads/v2'><note>x</note></mads>",
                "<mads xmlns='http://www.loc.gov/mads/v2'><authority>Meier</authority></mads>",
                "<mads xmlns='http://www.loc.gov/mads/v2'><authority><name type='human'><namePart>x</namePart></name></authority></mads>"
            })
    void whatIsNotMadsIsRefused(String xml) {
        assertThatThrownBy(() -> bewertung.createAuthorityRecord(AuthorityDetails.fromMads(xml)))
                .isInstanceOf(AisException.Invalid.class)
                .hasMessageStartingWith("mads ");
    }

    @Test
    void mergingKeepsEveryLinkAndRoleAndTheOldIdAndNameLeadToTheSurvivor() {
        UUID donor = bewertung.createPersonalRole(new NewRole("Schenkerin")).id();
        UUID contact = bewertung.createPersonalRole(new NewRole("Kontakt")).id();
        UUID survivor = create(
                AuthorityDetails.of(AuthorityType.PERSON, "Brügger, Anna").personalRoles(List.of(donor)));
        UUID duplicate = create(AuthorityDetails.of(AuthorityType.PERSON, "Lüthi, Anna")
                .personalRoles(List.of(donor, contact))
                .systemUser("anna"));
        UUID older = create(AuthorityDetails.of(AuthorityType.OTHER, "A. Lüthi"));
        bewertung.mergeAuthorityRecords(duplicate, IdList.of(older));
        UUID ofOne = unitAbout(duplicate);
        UUID ofBoth = unitAbout(duplicate, survivor);
        UUID accession = bewertung
                .createAccession(AccessionDetails.of(
                                "Nachlass",
                                bewertung
                                        .createProvenance(
                                                ProvenanceDetails.of("Familie").build())
                                        .id())
                        .contact(duplicate)
                        .build())
                .id();

        bewertung.mergeAuthorityRecords(survivor, IdList.of(duplicate));
        AuthorityRecord merged = bewertung.mergeAuthorityRecords(survivor, IdList.of(duplicate));

        assertThat(merged.details().personalRoles()).containsExactlyInAnyOrder(donor, contact);
        assertThat(merged.details().systemUser()).isEqualTo("anna");
        assertThat(List.of(duplicate, older))
                .map(bewertung::readAuthorityRecord)
                .containsOnly(merged);
        assertThat(List.of(ofOne, ofBoth))
                .map(unit -> admin.report().readUnit(unit).links().associatedAuthorityRecord())
                .containsOnly(List.of(survivor));
        assertThat(bewertung.readAccession(accession).details().contact()).isEqualTo(survivor);
        assertThat(bewertung
                        .findAuthorityRecords(AuthorityQuery.text("Luethi"), Paging.FIRST)
                        .items())
                .containsExactly(merged);
        assertThat(bewertung
                        .findAuthorityRecords(AuthorityQuery.named(AuthorityType.PERSON, "Lüthi, Anna"), Paging.FIRST)
                        .items())
                .containsExactly(merged);
        assertThat(admin.iam().readAllPersonalRoles(Paging.FIRST).items())
                .contains(new PersonalRole(contact, "Kontakt", List.of(survivor)));
        assertThat(admin.iam().readAllPersons(Paging.FIRST).items()).contains(merged);
        assertThatThrownBy(() -> bewertung.deletePersonalRole(donor)).hasMessageContaining(survivor.toString());
        assertThatThrownBy(() -> bewertung.deleteAuthorityRecord(survivor, null))
                .hasMessageContaining("unit " + ofOne);
    }

    @Test
    void aSuccessionShowsOnBothOrganisationsAndSurvivesAMerge() {
        UUID role =
                bewertung.createOrganisationalRole(new NewRole("Deponentin")).id();
        UUID first = create(AuthorityDetailsBuilder.builder().organisationName("Armenpflege"));
        UUID second = create(AuthorityDetails.of(AuthorityType.ORGANISATION, "Fürsorgeamt")
                .predecessor(List.of(first))
                .roles(List.of(role)));
        UUID third = create(
                AuthorityDetails.of(AuthorityType.ORGANISATION, "Sozialamt").predecessor(List.of(second)));
        UUID provenance = bewertung
                .createProvenance(
                        ProvenanceDetails.of("Fürsorgeamt").organisation(second).build())
                .id();
        assertThat(bewertung.readAuthorityRecord(first).details().follower()).containsExactly(second);

        AuthorityRecord merged = bewertung.mergeAuthorityRecords(third, IdList.of(second));

        assertThat(merged.details().predecessor()).containsExactly(first);
        assertThat(merged.details().follower()).isEmpty();
        assertThat(bewertung.listOrganisationalRoles(Paging.FIRST).items())
                .containsExactly(new OrganisationalRole(role, "Deponentin", List.of(third)));
        assertThat(bewertung.readProvenance(provenance).details().organisation())
                .isEqualTo(third);
        assertThat(bewertung
                        .updateAuthorityRecord(first, null, Patch.of("organisationName", "Armengut"))
                        .heading())
                .isEqualTo("Armengut");
        assertThatThrownBy(() -> bewertung.deleteAuthorityRecord(first, null))
                .hasMessageContaining("its follower " + third);
        assertThatThrownBy(() -> bewertung.mergeAuthorityRecords(
                        third, IdList.of(create(AuthorityDetails.of(AuthorityType.PLACE, "Aarwil")))))
                .hasMessageContaining("cannot be merged");
        assertThatThrownBy(() -> create(
                        AuthorityDetails.of(AuthorityType.PLACE, "Aarwil").follower(List.of(first))))
                .hasMessageStartingWith("follower belongs to");
    }

    @Test
    void thePublicFindsNoHiddenRecordAndNoHiddenPartOfOneNotEvenByXQuery() {
        AccessApi access = archive.as(Role.ACCESS).access();
        UUID shown = create(
                AuthorityDetailsBuilder.builder().mads(MADS.formatted("Zeller")).systemUser("Wiedehopf"));
        UUID hidden = create(AuthorityDetails.of(AuthorityType.PERSON, "Wiedehopf"));
        unitAbout(hidden);
        UUID unit = unitAbout(shown);
        admin.erschliessung().release(unit);
        admin.erschliessung().publish(unit);

        assertThat(access.findAuthorityRecords(AuthorityQuery.ALL, Paging.FIRST).items())
                .singleElement()
                .asString()
                .contains("Hebamme")
                .doesNotContain("Wiedehopf");
        assertThatThrownBy(() -> access.readAuthorityRecord(hidden)).isInstanceOf(AisException.NotFound.class);
        for (AuthorityQuery query : List.of(
                AuthorityQuery.text("Wiedehopf"),
                AuthorityQuery.named(null, "Wiedehopf"),
                AuthorityQuery.matching("contains(., 'Wiedehopf')"))) {
            assertThat(access.findAuthorityRecords(query, Paging.FIRST).total()).isZero();
            assertThat(bewertung.findAuthorityRecords(query, Paging.FIRST).items())
                    .extracting(AuthorityRecord::id)
                    .contains(hidden);
        }
    }

    @Test
    void anXQuerySearchPagesThroughAllItsHits() {
        IntStream.rangeClosed(1, 12).forEach(n -> create(AuthorityDetails.of(AuthorityType.TOPIC, "Thema " + n)));
        AuthorityQuery even = AuthorityQuery.matching("authority/topic[number(substring-after(., ' ')) mod 2 = 0]");

        assertThat(bewertung.findAuthorityRecords(even, Paging.first(4)).total())
                .isEqualTo(6);
        assertThat(Page.all(paging -> bewertung.findAuthorityRecords(even, new Paging(4, paging.cursor())))
                        .map(AuthorityRecord::heading))
                .containsExactly("Thema 2", "Thema 4", "Thema 6", "Thema 8", "Thema 10", "Thema 12");
    }

    private static UUID create(AuthorityDetailsBuilder details) {
        return bewertung.createAuthorityRecord(details.build()).id();
    }

    private static UUID unitAbout(UUID... records) {
        return admin.ingest()
                .createUnit(new NewUnit(
                        null,
                        Unit.ROOT,
                        Description.of(DescriptionLevel.FONDS, "Bestand").build(),
                        Links.NONE.with(LinkKind.AUTHORITY_RECORDS, List.of(records))))
                .id();
    }
}
