package org.tektonik.api.unit;

import java.util.UUID;
import org.tektonik.api.Call;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.history.HistoryReading;
import org.tektonik.contract.right.Subject;
import org.tektonik.contract.unit.UnitHistory;
import org.tektonik.persistence.Work;
import org.tektonik.persistence.history.History;
import org.tektonik.persistence.unit.UnitVersions;

/** Reading history. */
public final class Histories implements UnitHistory, HistoryReading {
    private final Work work;

    public Histories(Call call) {
        this.work = call.work();
    }

    @Override
    public Page<Change> readUnitHistory(UUID id, Paging paging) {
        return new UnitVersions(work).changes(id, paging);
    }

    @Override
    public Page<Change> readHistory(UUID id, Paging paging) {
        History history = new History(work);
        Subject subject = history.subjectOf(id).orElse(Subject.UNITS);
        return subject == Subject.UNITS ? readUnitHistory(id, paging) : history.of(subject, id, paging);
    }
}
