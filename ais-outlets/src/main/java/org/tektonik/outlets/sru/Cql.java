package org.tektonik.outlets.sru;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Values;
import org.xbib.cql.BooleanGroup;
import org.xbib.cql.CQLParser;
import org.xbib.cql.Index;
import org.xbib.cql.Query;
import org.xbib.cql.Relation;
import org.xbib.cql.ScopedClause;
import org.xbib.cql.SearchClause;
import org.xbib.cql.SortedQuery;
import org.xbib.cql.SyntaxException;

/** Reads CQL. */
final class Cql {
    private static final int MAX_LENGTH = 1000;
    private static final Pattern TOKEN = Pattern.compile("(?s)\"(?:\\\\.|[^\"\\\\])*+\"|={2,3}|[^\\s()\"<>=/]++");
    private static final Pattern RELATION = Pattern.compile("(?:cql\\.)?(all|any|adj|within|encloses)");
    private static final String EXACT = "/whole";

    private Cql() {}

    static Condition parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw Diagnostic.Code.TOO_MANY_CHARACTERS_IN_QUERY.about(String.valueOf(MAX_LENGTH));
        }
        SortedQuery query;
        try {
            Values.text("query", text);
            CQLParser parser = new CQLParser(
                    TOKEN.matcher(text).replaceAll(token -> Matcher.quoteReplacement(respelled(token.group()))));
            parser.parse();
            query = Objects.requireNonNull(parser.getCQLQuery());
        } catch (SyntaxException | AisException | NumberFormatException e) {
            throw Diagnostic.Code.QUERY_SYNTAX_ERROR.about(String.valueOf(e.getMessage()));
        }
        if (query.getSortSpec() != null) {
            throw Diagnostic.Code.SORT_NOT_SUPPORTED.about("sortBy");
        }
        return condition(query.getQuery());
    }

    /** The parser knows named relations in lower case only, knows no exact match, and reads 1.10 as the number 1.1. */
    private static String respelled(String token) {
        String lower = token.toLowerCase(Locale.ROOT);
        Matcher relation = RELATION.matcher(lower);
        if (relation.matches()) {
            return relation.group(1);
        }
        if (token.startsWith("==") || lower.equals("exact")) {
            return " =" + EXACT + " ";
        }
        return token.matches("[-+.\\d].*") ? '"' + token + '"' : token;
    }

    private static Condition condition(Query query) {
        return query.getScopedClause() == null ? condition(query.getQuery()) : condition(query.getScopedClause());
    }

    private static Condition condition(ScopedClause clause) {
        Condition right = condition(clause.getSearchClause());
        BooleanGroup operator = clause.getBooleanGroup();
        if (operator == null) {
            return right;
        }
        if (operator.getModifierList() != null) {
            throw Diagnostic.Code.UNSUPPORTED_BOOLEAN_MODIFIER.about(
                    operator.getModifierList().toString());
        }
        Condition left = condition(clause.getScopedClause());
        return switch (operator.getOperator()) {
            case AND -> left.and(right);
            case OR -> left.or(right);
            case NOT -> left.and(right.negate());
            case PROX -> throw Diagnostic.Code.UNSUPPORTED_BOOLEAN_OPERATOR.about("prox");
        };
    }

    private static Condition condition(SearchClause clause) {
        if (clause.getQuery() != null) {
            return condition(clause.getQuery());
        }
        String term = clause.getTerm()
                .getValue()
                .replaceAll("(?s)^\"(.*)\"$", "$1")
                .replaceAll("(?s)\\\\(.)", "$1")
                .strip();
        Index index = clause.getIndex();
        return index == null
                ? SruIndex.SERVER_CHOICE.condition("=", term)
                : SruIndex.named(index.getContext(), index.getName()).condition(relation(clause.getRelation()), term);
    }

    private static String relation(Relation relation) {
        if (relation.getModifierList() == null) {
            return relation.getComparitor().getToken();
        }
        if (!relation.getModifierList().toString().equals(EXACT)) {
            throw Diagnostic.Code.UNSUPPORTED_RELATION_MODIFIER.about(
                    relation.getModifierList().toString());
        }
        return "==";
    }
}
