package org.tektonik.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.tektonik.bench.generator.GermanText;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Paging;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitReading;

/** Reading and searching the shared archive, beside a call that does no work. */
final class ReadScenario implements Scenario {
    private static final int SAMPLE = 2000;

    @Override
    public String name() {
        return "read";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Ais ais = bench.archive().server().admin();
        UnitReading api = ais.report();
        bench.report(new Figure(
                "until the root's totals are stored after the import",
                Figure.seconds(awaitTotals(api)),
                "none",
                "the import " + Figure.seconds(bench.archive().time())));

        Random random = new Random(Bench.SEED);
        List<UUID> units = new ArrayList<>();
        List<UUID> parents = new ArrayList<>();
        api.streamSubtree(Unit.ROOT, null).forEach(unit -> {
            if (unit.parentUnit() != null && random.nextInt(bench.units()) < SAMPLE) {
                units.add(unit.id());
                parents.add(unit.parentUnit());
            }
        });
        Latency empty = Latency.of(500, () -> ais.me().readIdentity());
        BiConsumer<String, Latency> upTo10 =
                (what, latency) -> bench.report(latency.figure(what, 10, "an empty call", empty));
        upTo10.accept("read a unit", Latency.of(600, () -> api.readUnit(units.get(random.nextInt(units.size())))));
        upTo10.accept("read the root", Latency.of(200, api::readRootUnit));
        bench.report(Latency.of(200, () -> api.readChildren(parents.get(random.nextInt(parents.size())), Paging.FIRST))
                .figure("a page of children", 20, "an empty call", empty));

        GermanText text = new GermanText(Bench.SEED + 1);
        bench.report(Latency.of(120, () -> api.findUnits(UnitQuery.text(text.word()), Paging.FIRST))
                .figure("search for a word", 100, "an empty call", empty));
        bench.report(Latency.of(40, () -> api.findUnits(UnitQuery.text(text.word() + " " + text.word()), Paging.FIRST))
                .figure("search for two words", 100, "an empty call", empty));
    }

    /** Reads are exact at once, but add up what a large write outdated until the background job has caught up. */
    static Duration awaitTotals(UnitReading api) {
        return Latency.time(() -> {
            for (int tries = 0; tries < 100 && Latency.time(api::readRootUnit).toMillis() > 100; tries++) {
                LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
            }
        });
    }
}
