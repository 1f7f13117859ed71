package org.tektonik.api.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.tektonik.api.unit.Tree.file;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tektonik.contract.AisException;
import org.tektonik.contract.IdList;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.Renumbering;
import org.tektonik.contract.unit.Unit;

class HistoryTest extends TreeTestBase {
    @Test
    void historyTellsWhoChangedWhatInWhichTransaction() {
        UUID file = tree.add(fonds, file("alt", null));
        UUID transaction;
        try (OpenTransaction edit =
                archive.archive().as(archive.user("editor", Role.ERSCHLIESSUNG)).begin()) {
            transaction = edit.id();
            edit.ais().erschliessung().updateUnit(file, null, Patch.of("title", "neu"));
            edit.commit();
        }
        tree.staff.release(fonds);

        List<Change> changes =
                archive.as(Role.REPORT).report().readHistory(file, Paging.FIRST).items();
        assertThat(changes)
                .extracting(Change::version, Change::action, Change::user)
                .containsExactly(
                        tuple(1L, Change.Action.CREATED, "erschliessung"),
                        tuple(2L, Change.Action.CHANGED, "editor"),
                        tuple(3L, Change.Action.CHANGED, "erschliessung"));
        assertThat(changes.get(0).values())
                .contains(new Change.Value("title", null, "alt"), new Change.Value("publicationStatus", null, "draft"));
        assertThat(changes.get(1).values()).containsExactly(new Change.Value("title", "alt", "neu"));
        assertThat(changes.get(1).transaction()).isEqualTo(transaction);
        assertThat(changes.get(1).at()).isAfterOrEqualTo(changes.get(0).at());
        assertThat(changes.get(2).values()).containsExactly(new Change.Value("publicationStatus", "draft", "released"));
    }

    @Test
    void anEarlierVersionIsRestoredAsANewOne() {
        UUID file = tree.add(fonds, file("alt", "1950").extentMedium(List.of(Extent.of("0.25", "lfm"))));
        Description first = tree.staff.readUnit(file).description();
        tree.staff.updateUnit(
                file, null, Patch.of("title", "neu").and("dates", null).and("note", "dazu"));
        tree.staff.renumber(fonds, new Renumbering("H", null));
        Unit restored = tree.staff.restoreUnit(file, new Restoration(1));
        assertThat(restored.description()).isEqualTo(first);
        assertThat(restored.version()).isEqualTo(4);
        assertThatThrownBy(() -> tree.staff.restoreUnit(file, new Restoration(9)))
                .isInstanceOf(AisException.Invalid.class);
    }

    @Test
    void aDeletedUnitStaysInHistoryAndComesBackAsADraft() {
        UUID file = tree.add(fonds, file("Akte", "1900"));
        tree.staff.addLinks(file, LinkKind.RELATED_UNITS, IdList.of(fonds));
        tree.publish(fonds);
        tree.staff.deleteUnit(file, null);
        assertThat(tree.staff.readUnitHistory(file, Paging.FIRST).items())
                .extracting(Change::action)
                .startsWith(Change.Action.CREATED)
                .endsWith(Change.Action.DELETED)
                .hasSize(5);

        Unit back = tree.staff.restoreUnit(file, new Restoration(4));
        assertThat(back.description().title()).isEqualTo("Akte");
        assertThat(back.links().relatedUnitsOfDescription()).containsExactly(fonds);
        assertThat(tree.isPublic(file)).isFalse();
        tree.staff.deleteUnit(file, null);
        assertThat(tree.staff.readUnitHistory(file, Paging.FIRST).total()).isEqualTo(7);
    }

    @Test
    void creatingWritesNoSecondCopyAndHistoryCannotBeRewritten() {
        long rows = archive.work(work -> work.sql()
                .select("SELECT count(*) FROM history WHERE object = ?", fonds)
                .mapTo(Long.class)
                .one());
        assertThat(rows).isZero();
        assertThatThrownBy(() -> archive.work(work -> work.sql().execute("DELETE FROM history")))
                .hasStackTraceContaining("only ever added to");
    }
}
