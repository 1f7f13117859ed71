package org.tektonik.api.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.tektonik.api.Refusals.assertRefused;
import static org.tektonik.api.transaction.Notes.add;
import static org.tektonik.api.transaction.Notes.edit;
import static org.tektonik.api.transaction.Notes.edits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tektonik.api.Archive;
import org.tektonik.api.Call;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.Ais;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.transaction.Transaction.State;
import org.tektonik.contract.user.UserDetails;
import org.tektonik.iam.Caller;
import org.tektonik.persistence.user.UserStore;

class IsolationTest {
    private static TestArchive fixture;
    private static Archive archive;
    private static Caller anna;
    private static Ais ais;

    @BeforeAll
    static void open() {
        fixture = TestArchive.fresh();
        Notes.createTable(fixture);
        archive = fixture.archive();
        anna = fixture.user("anna", Role.INGEST);
        ais = archive.as(anna);
    }

    @AfterAll
    static void close() {
        fixture.close();
    }

    private static <T> T in(OpenTransaction transaction, Function<Call, T> call) {
        return archive.run(anna, transaction.id(), call);
    }

    private static <T> T alone(Function<Call, T> call) {
        return archive.run(anna, call);
    }

    @Test
    void theSnapshotIsTakenAtTheStartAndNotAtTheFirstCall() {
        try (OpenTransaction transaction = ais.begin()) {
            alone(add("later"));
            assertThat(in(transaction, edits("later"))).isEmpty();
        }
    }

    @Test
    void writesAreSeenInsideAtOnceAndOutsideAfterTheCommit() {
        try (OpenTransaction transaction = ais.begin()) {
            CompletableFuture.runAsync(() -> in(transaction, add("own"))).join();
            assertThat(in(transaction, edits("own"))).isPresent();
            assertThat(alone(edits("own"))).isEmpty();
            transaction.commit();
        }
        assertThat(alone(edits("own"))).isPresent();
    }

    @Test
    void aRefusedCallUndoesOnlyItself() {
        try (OpenTransaction transaction = ais.begin()) {
            in(transaction, add("kept"));
            assertRefused(
                    ProblemType.RULE_VIOLATION,
                    () -> in(
                            transaction,
                            call -> add("undone").apply(call) + add("kept").apply(call)));
            transaction.commit();
        }
        assertThat(alone(edits("kept"))).isPresent();
        assertThat(alone(edits("undone"))).isEmpty();
    }

    @Test
    void aFailedHibernateFlushLeavesTheTransactionUsable() {
        try (OpenTransaction transaction = ais.begin()) {
            in(transaction, call -> new UserStore(call.work()).add(UserDetails.of("first"), "issuer", "same"));
            assertRefused(
                    ProblemType.RULE_VIOLATION,
                    () -> in(
                            transaction,
                            call -> new UserStore(call.work()).add(UserDetails.of("second"), "issuer", "same")));
            transaction.commit();
        }
        assertThat(alone(call -> new UserStore(call.work()).named("first")).isPresent())
                .isTrue();
    }

    @Test
    void aSwallowedDatabaseErrorNeverEndsInASuccessfulCommit() {
        Function<Call, Integer> careless = call -> {
            assertThat(add("careless").apply(call)).isOne();
            assertThat(catchThrowable(() -> add("careless").apply(call))).isNotNull();
            return 0;
        };
        assertRefused(ProblemType.RULE_VIOLATION, () -> alone(careless));
        try (OpenTransaction transaction = ais.begin()) {
            assertRefused(ProblemType.RULE_VIOLATION, () -> in(transaction, careless));
            transaction.commit();
        }
        assertThat(alone(edits("careless"))).isEmpty();
    }

    @Test
    void aCommitThatTheDatabaseRefusesSaysSoEveryTime() {
        fixture.work(work ->
                work.sql().execute("CREATE TABLE pin (note text REFERENCES note DEFERRABLE INITIALLY DEFERRED)"));
        try (OpenTransaction transaction = ais.begin()) {
            in(transaction, call -> call.work().sql().execute("INSERT INTO pin VALUES ('absent')"));
            assertRefused(ProblemType.RULE_VIOLATION, transaction::commit);
            assertRefused(ProblemType.TRANSACTION_ENDED, transaction::commit);
            assertThat(ais.transactions().readTransaction(transaction.id()).state())
                    .isEqualTo(State.DISCARDED);
        }
    }

    @Test
    void theSecondWriterIsRefusedWhetherTheFirstIsOpenOrCommitted() {
        alone(add("contested"));
        try (OpenTransaction first = ais.begin();
                OpenTransaction second = ais.begin()) {
            in(first, edit("contested"));
            assertRefused(ProblemType.WRITE_CONFLICT, () -> in(second, edit("contested")));
            first.commit();
            assertRefused(ProblemType.WRITE_CONFLICT, () -> in(second, edit("contested")));
            second.commit();
        }
        assertThat(alone(edits("contested"))).contains(1);
    }

    @Test
    void aLinkToWhatAnotherTransactionDeletedIsAWriteConflict() {
        fixture.work(work -> work.sql().execute("CREATE TABLE link (note text REFERENCES note)"));
        alone(add("target"));
        try (OpenTransaction transaction = ais.begin()) {
            alone(call -> call.work().sql().execute("DELETE FROM note WHERE name = 'target'"));
            assertRefused(
                    ProblemType.WRITE_CONFLICT,
                    () -> in(transaction, call -> call.work().sql().execute("INSERT INTO link VALUES ('target')")));
        }
    }

    @Test
    void aCallWithoutATransactionIsRepeatedAfterALostRace() {
        alone(add("raced"));
        AtomicInteger runs = new AtomicInteger();
        alone(call -> {
            assertThat(edits("raced").apply(call)).isPresent();
            if (runs.incrementAndGet() == 1) {
                alone(edit("raced"));
            }
            return edit("raced").apply(call);
        });
        assertThat(runs).hasValue(2);
        assertThat(alone(edits("raced"))).contains(2);
    }

    @Test
    void theCallsOfOneTransactionRunOneAtATime() {
        try (OpenTransaction transaction = ais.begin()) {
            in(transaction, add("counted"));
            Function<Call, Integer> readThenWrite = call -> call.work()
                    .sql()
                    .execute(
                            "UPDATE note SET edits = ? WHERE name = 'counted'",
                            edits("counted").apply(call).orElseThrow() + 1);
            Stream.generate(() -> CompletableFuture.runAsync(
                            () -> in(transaction, readThenWrite), task -> new Thread(task).start()))
                    .limit(20)
                    .toList()
                    .forEach(CompletableFuture::join);
            assertThat(in(transaction, edits("counted"))).contains(20);
        }
    }

    @Test
    void aNestedCallIsUndoneAloneAndTakesItsStepsAfterCommitWithIt() {
        List<String> steps = new ArrayList<>();
        alone(call -> {
            call.work().afterCommit(() -> steps.add("outer"));
            assertRefused(
                    ProblemType.INVALID_INPUT,
                    () -> call.work().attempt(call.audience(), work -> {
                        work.afterCommit(() -> steps.add("inner"));
                        return work.sql().execute("INSERT INTO note (name) VALUES (?)", "nul\0");
                    }));
            return add("outer").apply(call);
        });
        assertThat(steps).containsExactly("outer");
        assertThat(alone(edits("outer"))).isPresent();
    }

    @Test
    void daysKeepInfinityAndTheYearsBeforeTheGregorianCalendar() {
        for (LocalDate day :
                List.of(LocalDate.MIN, LocalDate.of(850, 3, 1), LocalDate.of(1582, 10, 10), LocalDate.MAX)) {
            LocalDate read = fixture.work(work -> work.sql()
                    .select("SELECT ?::date", day)
                    .mapTo(LocalDate.class)
                    .one());
            assertThat(read).isEqualTo(day);
        }
    }
}
