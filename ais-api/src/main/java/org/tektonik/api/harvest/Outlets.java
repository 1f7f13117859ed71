package org.tektonik.api.harvest;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Archive;
import org.tektonik.api.Call;
import org.tektonik.api.Settings;
import org.tektonik.contract.Ais;
import org.tektonik.contract.api.AccessApi;
import org.tektonik.contract.right.Subject;
import org.tektonik.contract.unit.Unit;
import org.tektonik.iam.Caller;
import org.tektonik.outlets.Reply;
import org.tektonik.outlets.Site;
import org.tektonik.outlets.oai.OaiEndpoint;
import org.tektonik.outlets.sparql.SparqlEndpoint;
import org.tektonik.outlets.sru.SruEndpoint;

/**
 * Gives the outlets one caller's Access API.
 *
 * @param transaction an open one to read in; a harvest stays outside it, since its datestamps are those of commits
 */
public record Outlets(
        Archive archive, Caller caller, Site site, @Nullable UUID transaction, boolean asPublic) {

    public Reply oai(Map<String, List<String>> parameters) {
        return new OaiEndpoint(site, access(archive.as(caller)), OaiEndpoint.PAGE_SIZE).answer(parameters);
    }

    public Reply sru(Map<String, List<String>> parameters) {
        return inOneSnapshot(access -> new SruEndpoint(site, access).answer(parameters));
    }

    public Reply sparql(Map<String, List<String>> parameters, String accept) {
        // The graph takes a refusal for absence, so a caller without the role is turned away here.
        direct().readProtection(Unit.ROOT);
        return inOneSnapshot(
                access -> new SparqlEndpoint(site, archive.settings().get(Settings.QUERY_TIME_LIMIT))
                        .answer(parameters, accept, access));
    }

    public Reply describe(Subject kind, UUID id, String accept) {
        return sparql(Map.of("query", List.of(SparqlEndpoint.describing(site, kind, id, direct()))), accept);
    }

    private Reply inOneSnapshot(Function<AccessApi, Reply> outlet) {
        Function<Call, Reply> action = call -> outlet.apply(access(call.ais()));
        return transaction == null ? archive.run(caller, action) : archive.run(caller, transaction, action);
    }

    private AccessApi direct() {
        return access(
                transaction == null ? archive.as(caller) : archive.as(caller).within(transaction));
    }

    private AccessApi access(Ais ais) {
        return (asPublic ? ais.asPublic() : ais).access();
    }
}
