package org.tektonik.api.container;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tektonik.api.Call;
import org.tektonik.api.Patches;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Feed;
import org.tektonik.contract.IdList;
import org.tektonik.contract.Ids;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.container.Container;
import org.tektonik.contract.container.ContainerDeleting;
import org.tektonik.contract.container.ContainerDetails;
import org.tektonik.contract.container.ContainerHistory;
import org.tektonik.contract.container.ContainerQuery;
import org.tektonik.contract.container.ContainerReading;
import org.tektonik.contract.container.ContainerStreaming;
import org.tektonik.contract.container.ContainerWriting;
import org.tektonik.contract.container.ShelvedUnit;
import org.tektonik.contract.container.Shelving;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.right.Subject;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.container.ContainerContents;
import org.tektonik.persistence.container.ContainerStore;
import org.tektonik.persistence.container.Containers;
import org.tektonik.persistence.history.History;

/** The operations on containers. */
public final class ContainerCalls
        implements ContainerReading,
                ContainerStreaming,
                ContainerWriting,
                ContainerDeleting,
                ContainerHistory,
                Shelving {

    private final Work work;
    private final Containers containers;
    private final ContainerStore store;

    public ContainerCalls(Call call) {
        work = call.work();
        containers = new Containers(work);
        store = new ContainerStore(work);
    }

    @Override
    public Container readContainer(UUID id) {
        return containers.read(id);
    }

    @Override
    public Page<Container> findContainers(ContainerQuery query, Paging paging) {
        return containers.find(query, paging);
    }

    @Override
    public Page<ShelvedUnit> readShelvedUnits(UUID id, Paging paging) {
        return contents(id).page(paging);
    }

    @Override
    public Feed<Container> streamContainers() {
        return containers::forEach;
    }

    @Override
    public Container createContainer(ContainerDetails details) {
        return store.create(Ids.next(), details, false);
    }

    @Override
    public Container createCollectionContainer(ContainerDetails details) {
        return store.create(Ids.next(), details, true);
    }

    @Override
    public Container updateContainer(UUID id, @Nullable IfMatch ifMatch, Patch patch) {
        store.update(id, ifMatch, details -> Patches.apply(patch, details, ContainerDetails.class));
        return containers.read(id);
    }

    @Override
    public void deleteContainer(UUID id, @Nullable IfMatch ifMatch) {
        store.delete(id, ifMatch);
    }

    @Override
    public void deleteCollectionContainer(UUID id, @Nullable IfMatch ifMatch) {
        store.dissolve(id, ifMatch);
    }

    @Override
    public Container shelveUnits(UUID id, IdList units) {
        contents(id).add(units.ids());
        return containers.read(id);
    }

    @Override
    public void unshelveUnits(UUID id, IdList units) {
        contents(id).remove(units.ids());
    }

    @Override
    public void unshelveUnit(UUID id, UUID unit) {
        if (!contents(id).holds(unit)) {
            throw AisException.notFound("unit", unit + " in this container");
        }
        unshelveUnits(id, IdList.of(unit));
    }

    @Override
    public Page<Change> readContainerHistory(UUID id, Paging paging) {
        return new History(work).of(Subject.CONTAINERS, id, paging);
    }

    @Override
    public Container restoreContainer(UUID id, @Nullable IfMatch ifMatch, Restoration restoration) {
        store.restore(id, ifMatch, restoration.version());
        return containers.read(id);
    }

    private ContainerContents contents(UUID id) {
        return new ContainerContents(work, containers.read(id));
    }
}
