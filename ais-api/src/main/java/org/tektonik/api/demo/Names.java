package org.tektonik.api.demo;

import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.tektonik.contract.api.BewertungApi;
import org.tektonik.contract.authority.AuthorityDetails;
import org.tektonik.contract.authority.AuthorityDetailsBuilder;
import org.tektonik.contract.authority.AuthorityType;
import org.tektonik.contract.authority.NewRole;

/** The authority records. The ward is linked to a protected file alone, so the public never learns of him. */
record Names(
        UUID council,
        UUID buildingOffice,
        UUID welfareOffice,
        UUID school,
        UUID mill,
        UUID photographer,
        UUID mayor,
        UUID clerk,
        UUID ward,
        UUID river,
        UUID floods) {

    static Names enter(BewertungApi bewertung) {
        Function<AuthorityDetailsBuilder, UUID> create =
                record -> bewertung.createAuthorityRecord(record.build()).id();
        UUID office = bewertung
                .createOrganisationalRole(new NewRole("Anbietepflichtige Stelle"))
                .id();
        UUID depositor =
                bewertung.createOrganisationalRole(new NewRole("Deponentin")).id();
        UUID contact =
                bewertung.createPersonalRole(new NewRole("Kontaktperson")).id();
        UUID donor = bewertung.createPersonalRole(new NewRole("Nachlasserin")).id();
        UUID poorRelief = create.apply(organisation("Armenpflege Erlenwil", office));
        bewertung.createAuthorityRecord(
                person("Quellmatt, Irma").systemUser(DailyWork.ARCHIVIST).build());
        return new Names(
                create.apply(organisation("Gemeinderat Erlenwil", office)
                        .variantNames(List.of("Conseil communal d'Erlenwil"))),
                create.apply(organisation("Bauverwaltung Erlenwil", office)),
                create.apply(organisation("Sozialbehörde Erlenwil", office).predecessor(List.of(poorRelief))),
                create.apply(organisation("Primarschule Erlenwil", office)),
                create.apply(organisation("Spinnerei an der Erle AG", depositor)),
                create.apply(person("Tannhäuser, Hedwig")
                        .variantNames(List.of("Tannhäuser-Rüegsau, Hedy"))
                        .personalRoles(List.of(donor))),
                create.apply(person("Moosbrunner, Jakob")),
                create.apply(person("Fährlin, Regula").personalRoles(List.of(contact))),
                create.apply(person("Wildhalm, Otto")),
                create.apply(AuthorityDetails.of(AuthorityType.PLACE, "Erle (Fluss)")),
                create.apply(AuthorityDetails.of(AuthorityType.TOPIC, "Hochwasser")
                        .variantNames(List.of("Überschwemmung"))));
    }

    private static AuthorityDetailsBuilder organisation(String name, UUID role) {
        return AuthorityDetails.of(AuthorityType.ORGANISATION, name).roles(List.of(role));
    }

    private static AuthorityDetailsBuilder person(String name) {
        return AuthorityDetails.of(AuthorityType.PERSON, name);
    }
}
