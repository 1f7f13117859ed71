package org.tektonik.outlets.sparql;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Versioned;
import org.tektonik.contract.api.AccessApi;
import org.tektonik.contract.right.Subject;
import org.tektonik.export.rico.Iris;
import org.tektonik.outlets.Reply;
import org.tektonik.outlets.Site;
import org.tektonik.outlets.sandbox.Message;
import org.tektonik.outlets.sandbox.Sandboxes;

/** The query operation of the SPARQL 1.1 protocol. All that a query reads is read from the Access API while it runs. */
public final class SparqlEndpoint {
    private static final Sandboxes SANDBOXES = new Sandboxes(QueryRunner.class, "query");

    private final Site site;
    private final Duration timeLimit;

    public SparqlEndpoint(Site site, Duration timeLimit) {
        this.site = site;
        this.timeLimit = timeLimit;
    }

    /** The API should be bound to one transaction, so that the query sees one state. */
    public Reply answer(Map<String, List<String>> parameters, String accept, AccessApi access) {
        if (parameters.containsKey("update")) {
            throw AisException.invalid("update", "is not offered. This endpoint only answers queries.");
        }
        for (String dataset : List.of("default-graph-uri", "named-graph-uri")) {
            if (parameters.getOrDefault(dataset, List.of()).stream().anyMatch(graph -> !graph.isEmpty())) {
                throw AisException.invalid(dataset, "is not offered. There is one graph, the archive's own.");
            }
        }
        List<String> queries = parameters.getOrDefault("query", List.of());
        if (queries.size() != 1) {
            throw AisException.invalid("query", "must be given once.");
        }
        return run(queries.get(0), accept, access);
    }

    /** The query for what an object's IRI resolves to. It is refused if the Access API does not show the object. */
    public static String describing(Site site, Subject kind, UUID id, AccessApi access) {
        Versioned object =
                switch (kind) {
                    case UNITS -> access.readUnit(id);
                    case ACCESSIONS -> access.readAccession(id);
                    case PROVENANCES -> access.readProvenance(id);
                    case AUTHORITY_RECORDS -> access.readAuthorityRecord(id);
                    default -> throw AisException.notFound("such kind of object as", kind.word());
                };
        return "DESCRIBE <" + new Iris(site.address()).of(kind, object.id()) + ">";
    }

    private Reply run(String query, String accept, AccessApi access) {
        Catalogue catalogue = new Catalogue(access, new Iris(site.address()));
        try (Sandboxes.Lease sandbox = SANDBOXES.lend(query, timeLimit)) {
            Message answer = sandbox.ask(Message.of(Message.Kind.QUERY, query, accept, site.address() + "/sparql"));
            while (answer.kind() == Message.Kind.FIND) {
                answer = sandbox.ask(catalogue.find(Lookup.in(answer)).message());
            }
            return new Reply(answer.texts().get(0), answer.texts().get(1));
        }
    }
}
