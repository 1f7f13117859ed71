package org.tektonik.api.harvest;

import java.util.UUID;
import org.tektonik.api.Call;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.harvest.HarvestQuery;
import org.tektonik.contract.harvest.Harvested;
import org.tektonik.contract.harvest.Harvesting;
import org.tektonik.contract.harvest.Moment;
import org.tektonik.persistence.transaction.Commits;
import org.tektonik.persistence.unit.Harvest;

/** Tells what has changed in the catalogue. */
public final class HarvestCalls implements Harvesting {
    private final Call call;

    public HarvestCalls(Call call) {
        this.call = call;
    }

    @Override
    public Moment takeHarvestMoment() {
        Moment now = new Moment(call.clock().instant());
        new Commits(call.work()).awaitThoseUnderWay();
        return now;
    }

    @Override
    public Page<Harvested> harvestUnits(HarvestQuery query, Paging paging) {
        return new Harvest(call.work(), call.clock()).page(query, paging);
    }

    @Override
    public Harvested harvestUnit(UUID id) {
        return new Harvest(call.work(), call.clock()).read(id);
    }
}
