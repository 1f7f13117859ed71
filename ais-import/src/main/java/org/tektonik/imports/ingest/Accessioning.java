package org.tektonik.imports.ingest;

import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.accession.Accession;
import org.tektonik.contract.accession.AccessionDetails;
import org.tektonik.contract.accession.AccessionDetailsBuilder;
import org.tektonik.contract.accession.AccessionQuery;
import org.tektonik.contract.accession.AccessionStatus;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.provenance.ProvenanceDetails;
import org.tektonik.contract.provenance.ProvenanceQuery;
import org.tektonik.contract.provenance.ProvenanceReading;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.user.Identity;
import org.tektonik.imports.Delivery;
import org.tektonik.imports.Place;
import org.tektonik.imports.Reading;
import org.tektonik.imports.text.Wording;

/** Finds the accession that an import joins, or opens one from the delivery. */
record Accessioning(Ais ais, Identity caller, ProvenanceReading provenances, Reading reading) {
    Accession named(String number) {
        Accession accession = ais.ingest()
                .accessionNumbered(number)
                .orElseThrow(
                        () -> AisException.invalid("accession", number + " does not exist. Name one by its number."));
        if (accession.refused()) {
            throw AisException.conflict(
                    "The accession " + number + " was rejected or turned back, so no unit can join it.");
        }
        return accession;
    }

    Accession of(Delivery delivery) {
        String number = delivery.number();
        Optional<Accession> sameNumber = Optional.ofNullable(number).flatMap(ais.ingest()::accessionNumbered);
        if (sameNumber.isPresent() && !sameNumber.get().refused() && isOf(sameNumber.get(), delivery.creator())) {
            return sameNumber.get();
        }
        if (!caller.holds(Role.BEWERTUNG)) {
            throw AisException.of(
                    ProblemType.FORBIDDEN,
                    "No open accession has this delivery's number (%s) and creator (%s), and opening one needs the role bewertung. Name one with --accession."
                            .formatted(Objects.requireNonNullElse(number, "none"), delivery.creator()));
        }
        UUID provenance = provenanceOf(delivery);
        if (number == null || (sameNumber.isEmpty() && number.length() <= AccessionDetails.MAX_NUMBER_LENGTH)) {
            return ais.bewertung()
                    .createAccession(details(delivery, provenance, null)
                            .referenceNumber(number)
                            .build());
        }
        String note = "Ablieferungsnummer: " + number;
        Accession renumbered = openedBefore(provenance, note)
                .orElseGet(() -> ais.bewertung()
                        .createAccession(details(delivery, provenance, note).build()));
        reading.findings()
                .warning(
                        "accession-number",
                        Place.of(reading.source().name()),
                        "The delivery's number %s is taken, so its accession is %s and keeps it as a note."
                                .formatted(number, renumbered.number()));
        return renumbered;
    }

    private boolean isOf(Accession accession, String creator) {
        String name = provenances
                .readProvenance(accession.details().provenance())
                .details()
                .name();
        return Wording.plain(name).equals(Wording.plain(creator));
    }

    /** A delivery may come as several SIPs, which all belong to one accession. */
    private Optional<Accession> openedBefore(UUID provenance, String note) {
        return Page.all(paging -> ais.ingest().findAccessions(new AccessionQuery(null, null, provenance, null), paging))
                .filter(accession -> !accession.refused())
                .filter(accession -> Objects.requireNonNullElse(
                                accession.details().note(), "")
                        .lines()
                        .anyMatch(note::equals))
                .findFirst();
    }

    private UUID provenanceOf(Delivery delivery) {
        return ais
                .bewertung()
                .findProvenances(ProvenanceQuery.named(delivery.creator()), Paging.first(1))
                .items()
                .stream()
                .findFirst()
                .orElseGet(() -> ais.bewertung()
                        .createProvenance(ProvenanceDetails.of(delivery.creator())
                                .history(delivery.creatorHistory())
                                .build()))
                .id();
    }

    private static AccessionDetailsBuilder details(Delivery delivery, UUID provenance, @Nullable String note) {
        DateRange dates = Objects.requireNonNullElse(delivery.dates(), DateRange.unknown(null));
        String office = delivery.office() == null ? null : "Abliefernde Stelle: " + delivery.office();
        String offer = delivery.offerNumber() == null ? null : "Angebotsnummer: " + delivery.offerNumber();
        return AccessionDetails.of("Ablieferung " + delivery.creator(), provenance)
                .status(AccessionStatus.RECEIVED)
                .periodBegin(dates.from())
                .periodEnd(dates.to())
                .note(Stream.of(note, office, offer, delivery.note())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining("\n")));
    }
}
