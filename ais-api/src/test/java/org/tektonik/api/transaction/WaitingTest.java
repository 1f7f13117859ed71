package org.tektonik.api.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tektonik.api.Refusals.assertRefused;
import static org.tektonik.api.transaction.Notes.add;
import static org.tektonik.api.transaction.Notes.edits;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tektonik.api.Call;
import org.tektonik.api.Settings;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.TransactionsApi;
import org.tektonik.iam.Caller;

/** A wait that runs out ends in a refusal, and harms nothing. Each test sits out the whole wait. */
@Tag("drill")
class WaitingTest {
    private static final int CONNECTIONS = 4;

    private TestArchive fixture;
    private Caller anna;

    @BeforeEach
    void open() {
        fixture = TestArchive.fresh(
                Map.of(Settings.POOL_SIZE, Integer.toString(CONNECTIONS), Settings.MAX_TRANSACTIONS, "2"));
        Notes.createTable(fixture);
        anna = fixture.user("anna", Role.INGEST);
    }

    @AfterEach
    void close() {
        fixture.close();
    }

    @Test
    void aSecondCallOfABusyTransactionIsRefusedAndTheFirstStands() {
        TransactionsApi transactions = fixture.archive().as(anna).transactions();
        UUID id = transactions.startTransaction().id();

        during(id, () -> assertRefused(ProblemType.TOO_MANY, () -> run(id, add("second"))));
        run(id, add("third"));
        transactions.commitTransaction(id);

        assertThat(run(null, edits("second"))).isEmpty();
        assertThat(run(null, edits("third"))).isNotEmpty();
    }

    @Test
    void aCallThatGetsNoConnectionIsRefusedAndALaterOneServed() {
        holding(CONNECTIONS, () -> assertRefused(ProblemType.UNAVAILABLE, () -> run(null, add("refused"))));

        assertThat(run(null, edits("refused"))).isEmpty();
    }

    private void holding(int connections, Runnable action) {
        during(null, connections == 1 ? action : () -> holding(connections - 1, action));
    }

    /** Runs the action on another thread while a call is under way. */
    private void during(UUID transaction, Runnable action) {
        run(transaction, call -> {
            call.work().sql().execute("SELECT 1");
            CompletableFuture.runAsync(action, task -> new Thread(task).start()).join();
            return true;
        });
    }

    private <T> T run(UUID transaction, Function<Call, T> call) {
        return transaction == null
                ? fixture.archive().run(anna, call)
                : fixture.archive().run(anna, transaction, call);
    }
}
