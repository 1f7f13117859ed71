package org.tektonik.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.tektonik.bench.generator.GermanText;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Paging;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitReading;
import org.tektonik.tests.harness.Server;

/** Many readers of the shared archive during an import, beside the same readers with no import. */
final class LoadScenario implements Scenario {
    private static final int CLIENTS = 32;
    private static final int CALLS_IN_A_ROUND = 3;
    private static final Duration BASELINE = Duration.ofSeconds(12);

    /** Readers that never pause leave the import so little that they must give up first. */
    private static final Duration LONGEST = Duration.ofSeconds(25);

    @Override
    public String name() {
        return "load";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Server server = bench.archive().server();
        // A warm-up, so that the connections are open and the code is compiled, as on a server that is in use.
        new Readers(server, Duration.ZERO, BASELINE).await();
        for (Duration pause : List.of(Duration.ofSeconds(1), Duration.ZERO)) {
            new BareDatabase(server).awaitRest();
            Latency alone = new Readers(server, pause, BASELINE).await();
            Readers readers = new Readers(server, pause, LONGEST);
            Duration importing =
                    bench.importInto(server, bench.smallUnits(), "L").time();
            readers.stopped = true;
            Latency beside = readers.await();
            String what = "%d clients, pausing %d s, %d searches, %d errors, import %s"
                    .formatted(
                            CLIENTS,
                            pause.toSeconds(),
                            readers.searches.size(),
                            readers.errors.size(),
                            Figure.seconds(importing));
            bench.report(beside.figure(what, 500, "with no import", alone));
            readers.errors.stream().distinct().forEach(error -> System.out.println("    " + error));
        }
    }

    /** Each searches for a word, opens a hit and lists what stands beside it, again and again. */
    private static final class Readers {
        private final Queue<Duration> searches = new ConcurrentLinkedQueue<>();
        private final Queue<String> errors = new ConcurrentLinkedQueue<>();
        private final List<CompletableFuture<Void>> running = new ArrayList<>();
        private final Duration meanPause;
        private final long end;
        private volatile boolean stopped;

        Readers(Server server, Duration meanPause, Duration longest) {
            this.meanPause = meanPause;
            end = System.nanoTime() + longest.toNanos();
            UnitReading api = server.admin().access();
            for (int client = 0; client < CLIENTS; client++) {
                long seed = Bench.SEED + client;
                running.add(CompletableFuture.runAsync(() -> browse(api, seed), task -> new Thread(task).start()));
            }
        }

        Latency await() {
            running.forEach(CompletableFuture::join);
            return Latency.of(List.copyOf(searches));
        }

        private void browse(UnitReading api, long seed) {
            GermanText text = new GermanText(seed);
            Random random = new Random(seed);
            // Spread over a whole round, or all would begin with a search at once.
            LockSupport.parkNanos((long) (CALLS_IN_A_ROUND * random.nextDouble() * meanPause.toNanos()));
            for (; !stopped && System.nanoTime() < end; pause(random)) {
                try {
                    long start = System.nanoTime();
                    List<Unit> hits = api.findUnits(UnitQuery.text(text.word()), Paging.FIRST)
                            .items();
                    searches.add(Duration.ofNanos(System.nanoTime() - start));
                    if (!hits.isEmpty()) {
                        pause(random);
                        Unit hit = api.readUnit(
                                hits.get(random.nextInt(hits.size())).id());
                        pause(random);
                        api.readChildren(Objects.requireNonNullElse(hit.parentUnit(), Unit.ROOT), Paging.FIRST);
                    }
                } catch (AisException failure) {
                    errors.add(failure.toString());
                }
            }
        }

        private void pause(Random random) {
            LockSupport.parkNanos((long) (2 * random.nextDouble() * meanPause.toNanos()));
        }
    }
}
