package org.tektonik.outlets.sru;

import java.util.List;
import java.util.stream.Stream;

/** A query in the form that the archive's search takes: every clause must hold, each by any one of its criteria. */
record Condition(List<List<Criterion>> clauses) {
    static final Condition ALWAYS = new Condition(List.of());

    private static final int MAX_CRITERIA = 200;

    Condition {
        if (clauses.stream().mapToInt(List::size).sum() > MAX_CRITERIA) {
            throw Diagnostic.Code.TOO_MANY_BOOLEAN_OPERATORS_IN_QUERY.about(String.valueOf(MAX_CRITERIA));
        }
    }

    static Condition anyOf(List<Criterion> criteria) {
        return new Condition(List.of(criteria));
    }

    static Condition allOf(List<Criterion> criteria) {
        return new Condition(criteria.stream().map(List::of).toList());
    }

    Condition and(Condition other) {
        return new Condition(
                Stream.concat(clauses.stream(), other.clauses.stream()).toList());
    }

    Condition or(Condition other) {
        return new Condition(clauses.stream()
                .flatMap(left -> other.clauses.stream()
                        .map(right ->
                                Stream.concat(left.stream(), right.stream()).toList()))
                .toList());
    }

    Condition negate() {
        return clauses.stream()
                .map(clause -> allOf(clause.stream().map(Criterion::negate).toList()))
                .reduce(anyOf(List.of()), Condition::or);
    }
}
