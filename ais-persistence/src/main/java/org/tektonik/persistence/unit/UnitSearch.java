package org.tektonik.persistence.unit;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.persistence.Cursor;
import org.tektonik.persistence.Pages;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.search.Question;
import org.tektonik.persistence.search.Rank;
import org.tektonik.persistence.search.Ranking;
import org.tektonik.persistence.search.Search;

/**
 * Finds units. Hits come in ranks, best first, and by id within a rank. No score is computed, so the order is exact
 * however many hits there are, and a cursor reaches every one. A common word fills both the page and the count from its
 * first ranks, and the costly question for all its compounds is never asked.
 */
public final class UnitSearch {
    /** How many units to try in their order before asking the index for all hits and sorting those. */
    private static final int PROBE = 6000;

    /** What hits are ordered by before their id. Where an index has that order, also how to read on in it. */
    private enum Order {
        ID(":rank::text", "id", "id > :id"),
        LAST_RANKS(
                "CASE WHEN ts_match_vq(words, :better::tsquery) THEN '%s' ELSE '%s' END"
                        .formatted(Rank.COMPOUNDS_IN_TITLE.key(), Rank.ELSEWHERE.key()),
                null,
                null),
        REFERENCE_CODE("reference_key", "reference_key, id", "(reference_key, id) > (:key, :id)"),
        TITLE("title_key", null, null),
        DATE("coalesce(date_from, 'infinity')::text COLLATE \"C\"", null, null);

        private final String key;
        private final @Nullable String indexed;
        private final @Nullable String later;

        Order(String key, @Nullable String indexed, @Nullable String later) {
            this.key = key;
            this.indexed = indexed;
            this.later = later;
        }
    }

    private final Work work;
    private final UnitQuery query;
    private final UnitFilter filter;
    private final Paging paging;
    private final Cursor after;
    private final List<Cursor> hits = new ArrayList<>();
    private long counted;

    public UnitSearch(Work work, UnitQuery query, Paging paging) {
        this.work = work;
        this.query = query;
        this.filter = new UnitFilter(work, query);
        this.paging = paging;
        this.after = Cursor.of(paging);
    }

    public Page<Unit> page(UnitReader reader) {
        Order order =
                switch (Objects.requireNonNullElse(query.sort(), UnitQuery.Sort.RELEVANCE)) {
                    case RELEVANCE -> Order.ID;
                    case REFERENCE_CODE -> Order.REFERENCE_CODE;
                    case TITLE -> Order.TITLE;
                    case DATE -> Order.DATE;
                };
        Search search = Search.of(query.q()).orElse(null);
        if (order == Order.ID) {
            after.checkKeyIn(
                    search == null
                            ? List.of()
                            : Stream.of(Rank.values()).map(Rank::key).toList());
        }
        if (search == null) {
            new Stretch(null, order).find();
            return read(reader);
        }
        Ranking ranking = new UnitWords(work).ranking(search);
        if (order == Order.ID) {
            findByRank(ranking);
        } else {
            new Stretch(ranking.all(), order).find();
        }
        return read(reader).map(unit -> unit.withMatches(search.matchesIn(unit.description())));
    }

    private void findByRank(Ranking ranking) {
        new Stretch(ranking, Rank.CODE).find();
        new Stretch(ranking, Rank.WORDS_IN_TITLE).find();
        if (!new Stretch(ranking.pastWordsInTitle(), Order.LAST_RANKS).findAll()) {
            new Stretch(ranking, Rank.COMPOUNDS_IN_TITLE).findFirstOfMany();
            new Stretch(ranking, Rank.ELSEWHERE).findFirstOfMany();
        }
    }

    private Page<Unit> read(UnitReader reader) {
        return reader.read(Pages.of(hits, paging, counted, Function.identity()));
    }

    private int missing() {
        return Pages.fetchLimit(paging) - hits.size();
    }

    /** Hits that follow those found so far. */
    private final class Stretch {
        private final @Nullable Question question;
        private final Order order;

        /** The key of all its hits, where they are ordered by id alone. */
        private final String rank;

        Stretch(Ranking ranking, Rank rank) {
            this.question = ranking.only(rank);
            this.order = Order.ID;
            this.rank = rank.key();
        }

        Stretch(@Nullable Question question, Order order) {
            this.question = question;
            this.order = order;
            this.rank = "";
        }

        void find() {
            if (!findAll()) {
                findFirstOfMany();
            }
        }

        /** Counts and orders in one pass, which is all it takes unless the count reaches its limit. */
        boolean findAll() {
            if (counted == Pages.COUNT_LIMIT) {
                return false;
            }
            List<Cursor> found = new ArrayList<>();
            counted += onHits("""
                            WITH hit AS MATERIALIZED (SELECT <key> AS key, id FROM (<hits>) unit LIMIT :countLimit)
                            SELECT count, key, id
                            FROM (SELECT count(*) FROM hit) counted
                            LEFT JOIN (SELECT * FROM hit WHERE (key, id) > (:key, :id) ORDER BY key, id LIMIT :limit) page ON true
                            ORDER BY key, id
                            """)
                    .bind("countLimit", Pages.COUNT_LIMIT - counted)
                    .reduceResultSet(0L, (earlier, row, context) -> {
                        if (row.getObject("id") != null) {
                            found.add(place(row));
                        }
                        return row.getLong("count");
                    });
            if (counted == Pages.COUNT_LIMIT) {
                return false;
            }
            hits.addAll(found);
            return true;
        }

        /**
         * Where hits are dense, reading on in their order finds the next ones at once; where they are not, it would
         * read the whole table. So a short way is tried first.
         */
        void findFirstOfMany() {
            int passed = order == Order.ID ? after.key().compareTo(rank) : 0;
            if (missing() == 0 || passed > 0) {
                return;
            }
            List<Cursor> near = order.indexed == null
                    ? List.of()
                    : places(bound(filter.testing(question, """
                            SELECT <key> AS key, id
                            FROM (SELECT * FROM unit WHERE <later> ORDER BY <indexed> LIMIT :probe) unit
                            WHERE <isHit>
                            ORDER BY <indexed>
                            LIMIT :limit
                            """))
                            .define("indexed", order.indexed)
                            .define("later", order.later)
                            .bind("id", passed < 0 ? Cursor.START.id() : after.id())
                            .bind("probe", PROBE + 10 * missing()));
            hits.addAll(near.size() == missing() ? near : places(onHits("""
                    SELECT key, id
                    FROM (SELECT <key> AS key, id FROM (<hits>) unit OFFSET 0) hit
                    WHERE (key, id) > (:key, :id)
                    ORDER BY key, id
                    LIMIT :limit
                    """)));
        }

        private Query onHits(String sql) {
            boolean byId = order == Order.ID || order == Order.LAST_RANKS;
            return bound(byId ? filter.onIds(question, sql) : filter.onUnits(question, sql));
        }

        private Query bound(Query query) {
            return query.define("key", order.key)
                    .bind("rank", rank)
                    .bind("key", after.key())
                    .bind("id", after.id())
                    .bind("limit", missing());
        }
    }

    private static List<Cursor> places(Query query) {
        return query.map((row, context) -> place(row)).list();
    }

    private static Cursor place(ResultSet row) throws SQLException {
        return new Cursor(row.getString("key"), UnitRows.id(row, "id"));
    }
}
