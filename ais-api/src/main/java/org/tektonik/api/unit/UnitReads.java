package org.tektonik.api.unit;

import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.api.Settings;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Feed;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.unit.Facets;
import org.tektonik.contract.unit.Protection;
import org.tektonik.contract.unit.TreeUnit;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitReading;
import org.tektonik.domain.protection.Explanation;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.unit.Subtrees;
import org.tektonik.persistence.unit.UnitFacets;
import org.tektonik.persistence.unit.UnitReader;
import org.tektonik.persistence.unit.UnitRows;
import org.tektonik.persistence.unit.UnitSearch;

/** Reading and finding units, as the call's audience is shown them. */
public final class UnitReads implements UnitReading {
    private final Call call;
    private final Work work;
    private final UnitReader reader;

    public UnitReads(Call call) {
        this.call = call;
        this.work = call.work();
        this.reader = new UnitReader(work, call.settings().get(Settings.FORM_THRESHOLD));
    }

    @Override
    public Unit readRootUnit() {
        return reader.read(Unit.ROOT);
    }

    @Override
    public Unit readUnit(UUID id) {
        return reader.read(id);
    }

    @Override
    public Page<Unit> readChildren(UUID id, Paging paging) {
        return reader.children(id, paging);
    }

    @Override
    public Page<Unit> findUnits(UnitQuery query, Paging paging) {
        Supplier<Page<Unit>> search = () -> new UnitSearch(work, query, paging).page(reader);
        return query.q() == null ? search.get() : inTurn(search);
    }

    @Override
    public Facets countFacets(UnitQuery query) {
        return inTurn(() -> new UnitFacets(work, query).count());
    }

    @Override
    public Feed<TreeUnit> streamSubtree(UUID id, @Nullable Integer depth) {
        if (depth != null && depth < 0) {
            throw AisException.invalid("depth", "must not be negative.");
        }
        return consumer -> new Subtrees(work)
                .stream(
                        new UnitRows(work).visible(id).id(),
                        Objects.requireNonNullElse(depth, Unit.MAX_DEPTH),
                        consumer);
    }

    @Override
    public Protection readProtection(UUID id) {
        return Explanation.of(new UnitRows(work).chain(id), work.audience().today());
    }

    /** Inside a longer transaction the connection is taken already, and waiting would keep it from those ahead. */
    private <T> T inTurn(Supplier<T> search) {
        return call.joinsTransaction()
                ? search.get()
                : call.archive().searches().inTurn(search);
    }
}
