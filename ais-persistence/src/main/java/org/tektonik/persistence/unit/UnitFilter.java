package org.tektonik.persistence.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.search.SortKey;

/** The conditions of a search on the table {@code unit}. Only those that are asked for are shown to the planner. */
final class UnitFilter {
    private final Work work;
    private final List<String> conditions = new ArrayList<>();
    private final List<Consumer<Query>> bindings = new ArrayList<>();

    UnitFilter(Work work, UnitQuery query) {
        this.work = work;
        // How many rows a word or a subtree has differs a millionfold, so no plan may be kept for the next search.
        work.sql().execute("SET LOCAL plan_cache_mode = force_custom_plan");
        where("public_from <= :horizon", "horizon", work.audience().horizon());
        where("level = :level", "level", query.level());
        where("publication_status = :status", "status", query.status());
        where(
                "date_to >= :from",
                "from",
                query.from() == null ? null : query.from().firstDay());
        where("date_from <= :to", "to", query.to() == null ? null : query.to().lastDay());
        where("id IN (SELECT unit FROM unit_accession WHERE target = :accession)", "accession", query.accession());
        where(
                "id IN (SELECT unit FROM unit_authority_record WHERE target = :authority)",
                "authority",
                query.authorityRecord());
        if (query.referenceCode() != null) {
            where("reference_key = :referenceKey", "referenceKey", SortKey.of(query.referenceCode()));
            where("description ->> 'referenceCode' = :referenceCode", "referenceCode", query.referenceCode());
        }
        if (query.under() != null) {
            where(
                    "path > :under AND path < subtree_end(:under)",
                    "under",
                    new UnitRows(work).visible(query.under()).placement().path().toArray(UUID[]::new));
        }
    }

    /** The query, with the conditions, and the tsquery if there is one, in the place of {@code <filter>}. */
    Query query(@Nullable String words, String sql) {
        String filter = String.join(" AND ", conditions) + (words == null ? "" : " AND words @@ :words::tsquery");
        Query query = work.sql().createQuery(sql).define("filter", filter).bind("words", words);
        bindings.forEach(binding -> binding.accept(query));
        return query;
    }

    /** Leaves out the hits of a tsquery from now on. This is tested on each row, which spares the index a second key. */
    void except(String words) {
        where("NOT words @@ :except::tsquery", "except", words);
    }

    private void where(String condition, String name, @Nullable Object value) {
        if (value != null) {
            conditions.add(condition);
            bindings.add(query -> query.bind(name, value));
        }
    }
}
