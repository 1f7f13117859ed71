package org.tektonik.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tektonik.api.Refusals.assertRefused;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Ids;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.api.IngestApi;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.contract.unit.Unit;

class GatewayTest {
    private static TestArchive archive;

    @BeforeAll
    static void open() {
        archive = TestArchive.fresh(Map.of(Settings.ANONYMOUS_ACCESS, "true"));
    }

    @AfterAll
    static void close() {
        archive.close();
    }

    private static NewUnit fonds(String title) {
        return NewUnit.under(
                Unit.ROOT, Description.of(DescriptionLevel.FONDS, title).build());
    }

    @Test
    void withoutATokenOnlyTheCatalogueOfTheAccessApiIsOpen() {
        Ais visitor = archive.archive().as(archive.archive().authenticate(null, "192.0.2.1"));
        assertThat(visitor.access().readRootUnit().id()).isEqualTo(Unit.ROOT);
        assertRefused(ProblemType.UNAUTHENTICATED, () -> visitor.report().readRootUnit());
        assertRefused(ProblemType.UNAUTHENTICATED, () -> visitor.access().readLoan(Ids.next()));
        assertRefused(ProblemType.UNAUTHENTICATED, () -> visitor.transactions().startTransaction());
    }

    @Test
    void theAccessApiShowsADraftOnlyToTheRoleProtectedAndNeverAsPublic() {
        UUID draft =
                archive.as(Role.INGEST).ingest().createUnit(fonds("Entwurf")).id();
        Ais staff = archive.as(Role.ACCESS, Role.PROTECTED);
        assertThat(staff.access().readUnit(draft).id()).isEqualTo(draft);
        assertRefused(
                ProblemType.NOT_FOUND, () -> archive.as(Role.ACCESS).access().readUnit(draft));
        try (OpenTransaction transaction = staff.asPublic().begin()) {
            assertRefused(
                    ProblemType.NOT_FOUND,
                    () -> staff.asPublic().within(transaction.id()).access().readUnit(draft));
        }
    }

    @Test
    void callsMadeByAnOperationAreGuardedAndUndoneWithIt() {
        List<UUID> created = new ArrayList<>();
        assertRefused(
                ProblemType.FORBIDDEN,
                () -> archive.archive().run(archive.caller(Role.INGEST), call -> {
                    created.add(call.ais()
                            .ingest()
                            .createUnit(fonds("Verschachtelt"))
                            .id());
                    return call.ais().report().readRootUnit();
                }));
        assertRefused(
                ProblemType.NOT_FOUND, () -> archive.as(Role.INGEST).ingest().readUnit(created.get(0)));
    }

    @Test
    void aFeedReadsWhenItIsConsumedAndItsConsumerMayMakeCalls() {
        IngestApi ingest = archive.as(Role.INGEST).ingest();
        UUID top = ingest.createUnit(fonds("Träge")).id();
        Feed<TreeUnit> subtree = ingest.streamSubtree(top, null);
        ingest.createUnit(NewUnit.under(
                top, Description.of(DescriptionLevel.FILE, "Später").build()));
        List<UUID> read = new ArrayList<>();
        subtree.forEach(unit -> read.add(ingest.readUnit(top).id()));
        assertThat(read).hasSize(2);
    }

    @Test
    void aJobRunsOnOneServerAndNotAgainBeforeItIsDue() {
        AtomicInteger runs = new AtomicInteger();
        try (Archive other = archive.openAnotherServer(Map.of());
                Background here = new Background(archive.archive());
                Background there = new Background(other)) {
            Routines.Job rival = new Routines.Job("count", Duration.ofHours(1), call -> runs.incrementAndGet());
            Routines.Job job = new Routines.Job("count", Duration.ofHours(1), call -> {
                runs.incrementAndGet();
                assertThat(there.runIfDue(rival, Duration.ZERO)).isFalse();
            });
            assertThat(here.runIfDue(job, job.pause())).isTrue();
            assertThat(there.runIfDue(rival, rival.pause())).isFalse();
            assertThat(runs).hasValue(1);
            assertThat(there.runIfDue(rival, Duration.ZERO)).isTrue();
        }
    }
}
