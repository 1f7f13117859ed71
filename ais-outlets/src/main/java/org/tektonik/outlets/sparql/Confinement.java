package org.tektonik.outlets.sparql;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.pfunction.PropertyFunctionFactory;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.sse.Item;
import org.apache.jena.sparql.sse.SSE;
import org.apache.jena.sparql.util.FmtUtils;
import org.jspecify.annotations.Nullable;

/** Keeps a query to the archive's own graph and to functions that only calculate. */
final class Confinement {
    /** Casts, and the functions of XPath except apply, which calls any function by its name. */
    private static final Pattern CALCULATING =
            Pattern.compile("http://www\\.w3\\.org/(2001/XMLSchema#|2005/xpath-functions(/math)?#(?!apply))[\\w-]+");

    private Confinement() {}

    /** Jena would load a class that a predicate names, as a property function. */
    static void install() {
        ARQ.init();
        ARQ.globalServiceAllowed = false;
        PropertyFunctionRegistry.set(ARQ.getContext(), new PropertyFunctionRegistry() {
            @Override
            public boolean manages(String uri) {
                return false;
            }

            @Override
            public @Nullable PropertyFunctionFactory get(String uri) {
                return null;
            }
        });
    }

    /** Why the query is refused, if it is. FROM may name the endpoint itself, and is then dropped. */
    static Optional<String> objection(Query query, String endpoint) {
        query.getGraphURIs().removeIf(endpoint::equals);
        if (!query.getGraphURIs().isEmpty() || !query.getNamedGraphURIs().isEmpty()) {
            return Optional.of("names another graph with FROM. There is one graph, the archive's own.");
        }
        return objection(SSE.parse(Algebra.compile(query).toString()));
    }

    /** In the algebra as nested lists, every operator and call heads a list, wherever in the query it stood. */
    private static Optional<String> objection(Item item) {
        if (!item.isList() || item.getList().isEmpty()) {
            return Optional.empty();
        }
        Item head = item.getList().getFirst();
        if (head.isSymbolIgnoreCase("service")) {
            return Optional.of("uses SERVICE, which is not offered. This endpoint calls no other.");
        }
        if (head.isNodeURI() && !CALCULATING.matcher(head.getNode().getURI()).matches()) {
            return Optional.of("calls %.200s. Only the functions of SPARQL 1.1 and XPath are offered."
                    .formatted(FmtUtils.stringForNode(head.getNode())));
        }
        for (Item part : item.getList()) {
            Optional<String> objection = objection(part);
            if (objection.isPresent()) {
                return objection;
            }
        }
        return Optional.empty();
    }
}
