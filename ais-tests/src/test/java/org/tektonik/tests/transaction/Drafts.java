package org.tektonik.tests.transaction;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tektonik.contract.unit.Unit;
import org.tektonik.tests.harness.Http;

/** The few calls that the transaction tests are made of. */
final class Drafts {
    private Drafts() {}

    static String start(Http api) {
        return api.post("/transactions").expect(201).at("/id");
    }

    static String state(Http api, String transaction) {
        return api.get("/transactions/" + transaction).expect(200).at("/state");
    }

    static Http.Answer commit(Http api, String transaction) {
        return api.post("/transactions/" + transaction + "/commit");
    }

    static String json(Object parent, String title) {
        return "{\"parentUnit\": \"%s\", \"title\": \"%s\", \"descriptionLevel\": \"series\"}".formatted(parent, title);
    }

    static String create(Http api, String title) {
        return api.post("/ingest/units", json(Unit.ROOT, title)).expect(201).at("/id");
    }

    static Http.Answer read(Http api, String unit) {
        return api.get("/ingest/units/" + unit);
    }

    static Http.Answer retitle(Http api, String unit, String title) {
        return api.patch("/ingest/units/" + unit, "{\"title\": \"" + title + "\"}");
    }

    /** Each on a thread of its own. */
    static <T> List<T> atOnce(int count, IntFunction<T> call) {
        return IntStream.range(0, count)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> call.apply(i), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }
}
