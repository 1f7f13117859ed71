package org.tektonik.persistence.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.search.Search;
import org.tektonik.persistence.search.SortKey;

/** The conditions of a search on the table {@code unit}. Only those that are asked for are shown to the planner. */
final class UnitFilter {
    private final Work work;
    private final List<String> conditions = new ArrayList<>();
    private final List<Consumer<Query>> bindings = new ArrayList<>();

    UnitFilter(Work work, UnitQuery query, @Nullable Search search) {
        this.work = work;
        where("public_from <= :horizon", "horizon", work.audience().horizon());
        where("words @@ :words::tsquery", "words", search == null ? null : search.anywhere(work.audience()));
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

    /** The query, with the conditions in the place of {@code <filter>}. */
    Query query(String sql) {
        Query query = work.sql().createQuery(sql).define("filter", String.join(" AND ", conditions));
        bindings.forEach(binding -> binding.accept(query));
        return query;
    }

    private void where(String condition, String name, @Nullable Object value) {
        if (value != null) {
            conditions.add(condition);
            bindings.add(query -> query.bind(name, value));
        }
    }
}
