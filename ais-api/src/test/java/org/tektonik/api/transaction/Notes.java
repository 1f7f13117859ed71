package org.tektonik.api.transaction;

import java.util.Optional;
import java.util.function.Function;
import org.tektonik.api.Call;
import org.tektonik.api.TestArchive;

/** A table of its own, so that the promises are tested apart from any rule of the archive. */
final class Notes {
    private Notes() {}

    static void createTable(TestArchive archive) {
        archive.work(
                work -> work.sql().execute("CREATE TABLE note (name text PRIMARY KEY, edits int NOT NULL DEFAULT 0)"));
    }

    static Function<Call, Integer> add(String name) {
        return call -> call.work().sql().execute("INSERT INTO note (name) VALUES (?)", name);
    }

    static Function<Call, Integer> edit(String name) {
        return call -> call.work().sql().execute("UPDATE note SET edits = edits + 1 WHERE name = ?", name);
    }

    static Function<Call, Optional<Integer>> edits(String name) {
        return call -> call.work()
                .sql()
                .select("SELECT edits FROM note WHERE name = ?", name)
                .mapTo(Integer.class)
                .findOne();
    }
}
