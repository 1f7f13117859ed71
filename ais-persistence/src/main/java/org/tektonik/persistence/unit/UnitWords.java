package org.tektonik.persistence.unit;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.tektonik.contract.description.Description;
import org.tektonik.persistence.ColumnArrays;
import org.tektonik.persistence.Copy;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.search.Ranking;
import org.tektonik.persistence.search.Search;
import org.tektonik.persistence.search.Words;

/** The words of the units. They have a table of their own, so that rewriting a subtree leaves their index alone. */
final class UnitWords {
    /** From this many units on, their words go into the index on the side. */
    private static final int BULK = 200;

    private static final int SAMPLED_PAGES = 100;

    private final Work work;

    UnitWords(Work work) {
        this.work = work;
    }

    void add(List<NewRow> units) {
        write(
                units.size(),
                () -> Copy.into(
                        work,
                        "unit_words (id, words)",
                        units,
                        (unit, copy) -> copy.row(unit.id(), unit.stated().words())));
    }

    void replace(Map<UUID, Description> units) {
        List<UUID> ids = List.copyOf(units.keySet());
        write(
                ids.size(),
                () -> work.sql()
                        .createUpdate("""
                        UPDATE unit_words w SET words = new.words::tsvector
                        FROM unnest(:ids, :words) AS new(id, words)
                        WHERE w.id = new.id AND w.id = ANY(:ids) AND w.words <> new.words::tsvector
                        """)
                        .bindArray("ids", UUID.class, ids)
                        .bind("words", ColumnArrays.of(List.copyOf(units.values()), Words::of))
                        .execute());
    }

    Ranking ranking(Search search) {
        return new Ranking(search, work.audience(), this::estimate);
    }

    /**
     * About how many units a tsquery finds, judged by a few pages. The planner's statistics know too little of the
     * beginnings of words. In a large archive, a word that is too rare to be met counts as met once.
     */
    long estimate(String query) {
        return work.sql()
                .createQuery("""
                        WITH table_size AS (SELECT greatest(1, pg_relation_size('unit_words') / 8192.0 / :pages) AS samples)
                        SELECT (greatest(count(*), 1) * (SELECT samples FROM table_size))::bigint
                        FROM unit_words TABLESAMPLE SYSTEM ((SELECT 100 / samples FROM table_size)) REPEATABLE (0)
                        WHERE ts_match_vq(words, :query::tsquery)
                        """)
                .bind("pages", SAMPLED_PAGES)
                .bind("query", query)
                .mapTo(Long.class)
                .one();
    }

    private void write(int units, Runnable write) {
        if (units < BULK) {
            write.run();
        } else {
            work.writeManyWords(units, write);
        }
    }
}
