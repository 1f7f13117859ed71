package org.tektonik.api.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tektonik.api.Refusals.assertRefused;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.tektonik.api.Settings;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Paging;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitReading;

class SearchQueueTest {
    private final SearchQueue queue = new SearchQueue(1, Duration.ofMillis(20));

    @Test
    void aSearchThatGetsNoTurnIsRefused() {
        assertRefused(ProblemType.UNAVAILABLE, () -> queue.inTurn(() -> queue.inTurn(() -> "second")));
    }

    @Test
    void aSearchThatFailsFreesItsPlace() {
        assertRefused(
                ProblemType.NOT_FOUND,
                () -> queue.inTurn(() -> {
                    throw AisException.notFound("unit", Unit.ROOT);
                }));

        assertThat(queue.inTurn(() -> "next")).isEqualTo("next");
    }

    @Test
    void aSearchWaitsForItsTurnWhileReadsGoOn() {
        try (TestArchive fixture = TestArchive.fresh(Map.of(Settings.SEARCHES, "1"))) {
            UnitReading api = fixture.as(Role.ADMIN).report();

            var waiting = fixture.archive().searches().inTurn(() -> {
                var search = CompletableFuture.supplyAsync(() -> api.findUnits(UnitQuery.text("Rat"), Paging.FIRST));
                assertThat(api.readRootUnit().id()).isEqualTo(Unit.ROOT);
                assertThat(search.copy()).failsWithin(500, TimeUnit.MILLISECONDS);
                assertThat(search).isNotDone();
                return search;
            });

            assertThat(waiting.join().items()).isEmpty();
        }
    }
}
