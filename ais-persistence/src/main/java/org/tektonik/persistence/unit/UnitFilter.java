package org.tektonik.persistence.unit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.search.Question;
import org.tektonik.persistence.search.SortKey;

/**
 * The hits of a search, as pieces of SQL. How many units a word or a subtree has differs a millionfold, and the planner
 * cannot tell. So it is not left to choose whether the words or the other conditions lead the way.
 */
final class UnitFilter {
    private static final String HAS_WORDS =
            "EXISTS (SELECT FROM unit_words w WHERE w.id = unit.id AND ts_match_vq(words, :hits::tsquery) OFFSET 0)";

    private final Work work;

    /** The conditions that an index of the units answers, and all of them. */
    private final List<String> scope = new ArrayList<>();

    private final List<String> conditions = new ArrayList<>();
    private final List<Consumer<Query>> bindings = new ArrayList<>();
    private final Map<String, Boolean> scopeIsSmallerThan = new HashMap<>();

    UnitFilter(Work work, UnitQuery query) {
        this.work = work;
        work.sql().execute("SET LOCAL plan_cache_mode = force_custom_plan");
        if (query.under() != null) {
            where(
                    "path > :under AND path < subtree_end(:under)",
                    "under",
                    new UnitRows(work).visible(query.under()).placement().path().toArray(UUID[]::new));
        }
        where("id IN (SELECT unit FROM unit_accession WHERE target = :accession)", "accession", query.accession());
        where(
                "id IN (SELECT unit FROM unit_authority_record WHERE target = :authority)",
                "authority",
                query.authorityRecord());
        where("""
                id IN (SELECT link.unit FROM unit_related link JOIN unit related ON related.id = link.target
                       WHERE link.target = :related AND related.public_from <= :horizon)""", "related", query.relatedUnit());
        where(
                "reference_key = :referenceKey",
                "referenceKey",
                query.referenceCode() == null ? null : SortKey.of(query.referenceCode()));
        scope.addAll(conditions);

        if (!work.audience().sees(LocalDate.MAX)) {
            conditions.add("public_from <= :horizon");
        }
        where("description ->> 'referenceCode' = :referenceCode", "referenceCode", query.referenceCode());
        where("level = :level", "level", query.level());
        where("publication_status = :status", "status", query.status());
        boolean within = Boolean.TRUE.equals(query.within());
        where(
                within ? "date_from >= :from" : "date_to >= :from",
                "from",
                query.from() == null ? null : query.from().firstDay());
        where(
                within ? "date_to <= :to" : "date_from <= :to",
                "to",
                query.to() == null ? null : query.to().lastDay());
    }

    /** The query, in which {@code <hits>} stands for the rows of the units that are found. */
    Query onUnits(@Nullable Question question, String sql) {
        return query(question, sql).define("hits", hits(question, true));
    }

    /** The same, where no more than the ids of the hits are needed. */
    Query onIds(@Nullable Question question, String sql) {
        return query(question, sql).define("hits", hits(question, !conditions.isEmpty()));
    }

    /** The query, in which {@code <isHit>} tests one row of a table that is called {@code unit}. */
    Query testing(@Nullable Question question, String sql) {
        return query(question, sql)
                .define("isHit", question == null ? all(conditions) : all(conditions) + " AND " + HAS_WORDS);
    }

    /** With a question, each row also has its {@code words}. {@code OFFSET 0} keeps the order of the steps. */
    private String hits(@Nullable Question question, boolean withUnits) {
        if (question == null) {
            return "SELECT * FROM unit WHERE " + all(conditions);
        }
        if (isScopeSmaller(question)) {
            return """
                    SELECT u.*, w.words
                    FROM (SELECT * FROM unit WHERE %s OFFSET 0) u,
                        LATERAL (SELECT words FROM unit_words WHERE id = u.id AND ts_match_vq(words, :hits::tsquery) OFFSET 0) w
                    """.formatted(all(conditions));
        }
        String words = "SELECT id, words FROM unit_words WHERE %s ts_match_vq(words, :hits::tsquery)"
                .formatted(question.candidates() == null ? "" : "words @@ :candidates::tsquery AND");
        return !withUnits ? words : """
                SELECT u.*, w.words
                FROM (%s OFFSET 0) w,
                    LATERAL (SELECT * FROM (SELECT * FROM unit WHERE id = w.id OFFSET 0) unit WHERE %s OFFSET 0) u
                """.formatted(words, all(conditions));
    }

    private boolean isScopeSmaller(Question question) {
        if (scope.isEmpty() || question.candidates() == null) {
            return !scope.isEmpty();
        }
        return scopeIsSmallerThan.computeIfAbsent(
                question.candidates(),
                candidates -> query(null, "SELECT NOT EXISTS (SELECT FROM unit WHERE <scope> OFFSET :candidates)")
                        .define("scope", all(scope))
                        .bind("candidates", new UnitWords(work).estimate(candidates))
                        .mapTo(Boolean.class)
                        .one());
    }

    private Query query(@Nullable Question question, String sql) {
        Query query =
                work.sql().createQuery(sql).bind("horizon", work.audience().horizon());
        if (question != null) {
            query.bind("candidates", question.candidates())
                    .bind("hits", question.hits())
                    .bind("better", question.better());
        }
        bindings.forEach(binding -> binding.accept(query));
        return query;
    }

    private static String all(List<String> conditions) {
        return conditions.isEmpty() ? "true" : String.join(" AND ", conditions);
    }

    private void where(String condition, String name, @Nullable Object value) {
        if (value != null) {
            conditions.add(condition);
            bindings.add(query -> query.bind(name, value));
        }
    }
}
