package org.tektonik.api.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.tektonik.api.Settings;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Finding;
import org.tektonik.contract.accession.Accession;
import org.tektonik.contract.accession.AccessionDetails;
import org.tektonik.contract.accession.AccessionStatus;
import org.tektonik.contract.accession.StatusChange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.imports.ImportJob;
import org.tektonik.contract.imports.ImportJob.State;
import org.tektonik.contract.imports.ImportOptions;
import org.tektonik.contract.imports.ImportOptionsBuilder;
import org.tektonik.contract.provenance.ProvenanceDetails;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.contract.unit.Unit;

class ImportTest {
    private static final TestArchive ARCHIVE = TestArchive.fresh(Map.of(Settings.MAX_UPLOAD, "5MB"));

    private final Ais admin = ARCHIVE.as(Role.ADMIN);
    private final Ais tool = ARCHIVE.as(Role.INGEST);
    private final String number = UUID.randomUUID().toString();
    private final String creator = "Bauamt " + number;
    private final UUID parent = admin.ingest()
            .createUnit(NewUnit.under(
                    Unit.ROOT,
                    Description.of(DescriptionLevel.DEPARTMENT, "Gemeinde").build()))
            .id();
    private final ImportOptionsBuilder options = ImportOptions.awaited().under(parent);

    @AfterAll
    static void close() {
        ARCHIVE.close();
    }

    @Test
    void opensAccessionAndProvenanceAndLinksEveryUnit() {
        ImportJob job = start(admin, options.referenceCode("BA"), delivery(creator, 2));

        assertThat(units())
                .extracting(unit -> unit.description().referenceCode())
                .containsExactly("BA", "BA.1", "BA.1.1", "BA.1.2");
        assertThat(units()).allMatch(unit -> unit.links().associatedAccession().equals(List.of(job.accession())));
        Accession accession = admin.ingest().readAccession(job.accession());
        assertThat(accession.number()).isEqualTo(number);
        assertThat(admin.bewertung()
                        .readProvenance(accession.details().provenance())
                        .details()
                        .name())
                .isEqualTo(creator);
        assertThat(admin.ingest().readImport(job.id())).isEqualTo(job);
    }

    @Test
    void anIngestToolJoinsTheAccessionWithTheDeliverysNumberAndCreator() {
        UUID accession = accession(creator, number).id();

        assertThat(start(tool, options, delivery(creator, 1)).accession()).isEqualTo(accession);
    }

    @Test
    void anIngestToolMustNameAnAccessionThatItCannotOpen() {
        assertThatThrownBy(() -> start(tool, options, delivery(creator, 1)))
                .isInstanceOf(AisException.Denied.class)
                .hasMessageContaining("--accession");

        Accession named = accession("Another office", number + "b");
        assertThat(start(tool, options.accession(named.number()), delivery(creator, 1))
                        .accession())
                .isEqualTo(named.id());
    }

    @Test
    void keepsATakenNumberAsANoteAndFindsItAgain() {
        UUID other = accession("Another office", number).id();

        ImportJob job = start(admin, options, delivery(creator, 1));

        assertThat(job.accession())
                .isNotEqualTo(other)
                .isEqualTo(start(admin, options, delivery(creator, 2)).accession());
        assertThat(admin.ingest().readAccession(job.accession()).details().note())
                .contains(number);
    }

    @Test
    void neverJoinsARejectedAccession() {
        UUID rejected = accession(creator, number).id();
        admin.bewertung()
                .setAccessionStatus(
                        rejected, StatusChange.to(AccessionStatus.REJECTED).because("Not of lasting value"));

        assertThat(start(admin, options, delivery(creator, 1)).accession()).isNotEqualTo(rejected);
        assertThatThrownBy(() -> start(admin, options.accession(number), delivery(creator, 2)))
                .hasMessageContaining("rejected");
    }

    @Test
    void aDryRunPreviewsTheTreeAndLeavesNothing() {
        ImportJob job = start(admin, options.dryRun(true), delivery(creator, 2));

        assertThat(job.preview()).extracting(ImportJob.PreviewUnit::depth).containsExactly(0, 1, 2, 2);
        assertThat(units()).isEmpty();
        assertThat(admin.ingest().accessionNumbered(number)).isEmpty();
        assertThat(start(admin, options.dryRun(false), delivery(creator, 2)).unitCount())
                .isEqualTo(4);
    }

    @Test
    void anErrorAfterSeveralBatchesLeavesNothing() {
        String tooLong = "<titel>" + "ü".repeat(600_000) + "</titel>";
        ImportJob job = ended(start(
                admin, options.await(false), delivery(creator, 8500).replace("<titel>Akte 8499</titel>", tooLong)));

        assertThat(job.state()).isEqualTo(State.FAILED);
        assertThat(job.findings()).singleElement().extracting(Finding::line).isEqualTo(8506);
        assertThat(units()).isEmpty();
        assertThat(admin.ingest().accessionNumbered(number)).isEmpty();
    }

    @Test
    void refusesTheSameFileUnlessItIsWantedAgain() {
        start(admin, options, delivery(creator, 1));

        assertThatThrownBy(() -> start(admin, options.await(false), delivery(creator, 1)))
                .isInstanceOf(AisException.Conflict.class)
                .hasMessageContaining("--again");
        start(admin, options.await(true).again(true), delivery(creator, 1));
        assertThat(units()).hasSize(6);
    }

    @Test
    void ofTwoImportsOfOneFileThatRaceOnlyOneIsKept() {
        accession(creator, number);
        try (OpenTransaction first = admin.begin();
                OpenTransaction second = admin.begin()) {
            start(first.ais(), options, delivery(creator, 1));
            assertThatThrownBy(() -> start(second.ais(), options, delivery(creator, 1)))
                    .hasMessageContaining("right now");
            first.commit();
            assertThatThrownBy(() -> start(second.ais(), options, delivery(creator, 1)))
                    .isInstanceOf(AisException.Conflict.class);
            second.commit();
        }

        assertThat(units()).hasSize(3);
    }

    @Test
    void sipsOfOneDeliveryThatRaceShareItsAccession() {
        List<ImportJob> started = IntStream.of(200, 201, 202)
                .mapToObj(size -> start(admin, options.await(false), delivery(creator, size)))
                .toList();

        assertThat(started.stream().map(job -> ended(job).orThrow().accession()).distinct())
                .hasSize(1);
    }

    @Test
    void anImportInTheCallersTransactionSharesItsFate() {
        ImportJob job;
        try (OpenTransaction transaction = admin.begin()) {
            assertThatThrownBy(() -> start(
                            transaction.ais(), options, delivery(creator, 1).replace("titel", "title")))
                    .isInstanceOf(AisException.Invalid.class);
            job = start(transaction.ais(), options.await(false), delivery(creator, 1));

            assertThat(transaction
                            .ais()
                            .ingest()
                            .readUnit(job.unit())
                            .effective()
                            .descendantCount())
                    .isEqualTo(2);
            assertThat(units()).isEmpty();
        }

        assertThat(admin.ingest().readImport(job.id()).state()).isEqualTo(State.FAILED);
    }

    @Test
    void aJobIsShownOnlyToItsOwner() {
        UUID job = start(admin, options, delivery(creator, 1)).id();

        assertThatThrownBy(() -> tool.ingest().readImport(job)).isInstanceOf(AisException.NotFound.class);
    }

    @Test
    void keepsNothingOfAnUploadThatBreaksOffOrIsTooLarge() throws IOException {
        InputStream broken = InputStream.nullInputStream();
        broken.close();

        assertThatThrownBy(() -> admin.ingest().startImport(options.build(), broken))
                .isInstanceOf(AisException.Invalid.class);
        assertThatThrownBy(() -> start(admin, options, " ".repeat(6 << 20))).isInstanceOf(AisException.PastLimit.class);
        assertThat(ARCHIVE.dataDirectory().resolve("uploads")).isEmptyDirectory();
    }

    private static ImportJob start(Ais ais, ImportOptionsBuilder options, String file) {
        return ais.ingest().startImport(options.build(), new ByteArrayInputStream(file.getBytes(UTF_8)));
    }

    private ImportJob ended(ImportJob started) {
        return Stream.generate(() -> admin.ingest().readImport(started.id()))
                .filter(job -> job.state() != State.RUNNING)
                .findFirst()
                .orElseThrow();
    }

    private List<TreeUnit> units() {
        List<TreeUnit> units = new ArrayList<>();
        admin.ingest().streamSubtree(parent, null).forEach(units::add);
        return units.subList(1, units.size());
    }

    private Accession accession(String of, String referenceNumber) {
        UUID provenance = admin.bewertung()
                .createProvenance(ProvenanceDetails.of(of).build())
                .id();
        return admin.bewertung()
                .createAccession(AccessionDetails.of("Angebot", provenance)
                        .referenceNumber(referenceNumber)
                        .build());
    }

    private String delivery(String of, int dossiers) {
        String dossier =
                "<dossier id='d%d'><titel>Akte %<d</titel><entstehungszeitraum><von><datum>1950</datum></von><bis><datum>1951</datum></bis></entstehungszeitraum></dossier>\n";
        return """
                <paket xmlns="http://bar.admin.ch/arelda/v4" schemaVersion="4.1">
                <paketTyp>SIP</paketTyp><inhaltsverzeichnis/>
                <ablieferung><ablieferungstyp>FILES</ablieferungstyp><ablieferndeStelle>Kanzlei</ablieferndeStelle>
                <ablieferungsnummer>%s</ablieferungsnummer>
                <provenienz><aktenbildnerName>%s</aktenbildnerName></provenienz>
                <ordnungssystem><ordnungssystemposition><titel>Tiefbau</titel>
                %s</ordnungssystemposition></ordnungssystem></ablieferung></paket>""".formatted(
                number,
                of,
                IntStream.range(0, dossiers).mapToObj(dossier::formatted).collect(Collectors.joining()));
    }
}
