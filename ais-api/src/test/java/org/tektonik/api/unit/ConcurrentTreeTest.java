package org.tektonik.api.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tektonik.api.unit.Tree.file;
import static org.tektonik.api.unit.Tree.item;
import static org.tektonik.api.unit.Tree.series;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Patch;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.api.ErschliessungApi;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.Move;
import org.tektonik.contract.unit.NewUnit;

/** Each test starts two transactions from one snapshot, commits the first, and then works in the second. */
class ConcurrentTreeTest extends TreeTestBase {
    private static final Patch PROTECT = Patch.of("accessConditions", Map.of("closurePeriodYears", 500));

    @Test
    void ingestsUnderOneParentAndARetitlingOfItAllCommit() {
        assertThat(bothCommit(api -> add(api, fonds), api -> add(api, fonds))).isTrue();
        assertThat(bothCommit(api -> api.updateUnit(fonds, null, Patch.of("title", "neu")), api -> add(api, fonds)))
                .isTrue();
        assertThat(tree.effective(fonds).descendantCount()).isEqualTo(3);
    }

    @Test
    void protectingASubtreeConflictsOnlyWithAddingToThatSubtree() {
        UUID one = tree.add(fonds, series("eins"));
        UUID two = tree.add(fonds, series("zwei"));
        UUID three = tree.add(fonds, series("drei"));
        UUID deep = tree.add(three, series("tief"));
        assertThat(bothCommit(api -> api.updateUnit(one, null, PROTECT), api -> add(api, two)))
                .isTrue();
        assertThat(bothCommit(api -> api.updateUnit(two, null, PROTECT), api -> add(api, two)))
                .isFalse();
        assertThat(bothCommit(api -> add(api, deep), api -> api.updateUnit(three, null, PROTECT)))
                .isFalse();
    }

    @Test
    void twoMovesCannotMakeACycle() {
        UUID a = tree.add(fonds, series("A"));
        UUID b = tree.add(fonds, series("B"));
        assertThat(bothCommit(api -> api.moveUnit(a, new Move(b, null)), api -> api.moveUnit(b, new Move(a, null))))
                .isFalse();
    }

    @Test
    void deletingAUnitAndAddingToItCannotMakeAnOrphan() {
        UUID a = tree.add(fonds, series("A"));
        UUID b = tree.add(fonds, series("B"));
        assertThat(bothCommit(api -> api.deleteUnit(a, null), api -> add(api, a)))
                .isFalse();
        assertThat(bothCommit(api -> add(api, b), api -> api.deleteUnit(b, null)))
                .isFalse();
    }

    @Test
    void twoCannotEachRemoveOneOfAFilesTwoLatestDates() {
        UUID file = tree.add(fonds, file("Akte", "1950"));
        UUID one = tree.add(file, item("eins", "2020"));
        UUID other = tree.add(file, item("zwei", "2020"));
        assertThat(bothCommit(
                        api -> api.deleteUnit(one, null), api -> api.updateUnit(other, null, Patch.of("dates", null))))
                .isFalse();
    }

    @Test
    void anOpenImportDelaysNoEditAndTheJobLosesNoneOfItsTotals() {
        UUID file = tree.add(fonds, file("Akte", "1950"));
        try (OpenTransaction importing = archive.as(Role.ERSCHLIESSUNG).begin()) {
            add(importing.ais().erschliessung(), fonds);
            tree.set(file, "extentMedium", List.of(Extent.of("1", "lfm")));
            tree.set(fonds, "title", "neu");
            archive.archive().runJobs();
            assertThat(importing
                            .ais()
                            .erschliessung()
                            .readUnit(fonds)
                            .effective()
                            .extentMedium())
                    .isEmpty();
            importing.commit();
        }
        assertThat(tree.effective(fonds).descendantCount()).isEqualTo(2);
    }

    private static void add(ErschliessungApi api, UUID parent) {
        api.createUnit(NewUnit.under(parent, file("Akte", "1950").build()));
    }

    private boolean bothCommit(Consumer<ErschliessungApi> first, Consumer<ErschliessungApi> second) {
        Ais ais = archive.as(Role.ERSCHLIESSUNG);
        try (OpenTransaction one = ais.begin();
                OpenTransaction other = ais.begin()) {
            first.accept(one.ais().erschliessung());
            one.commit();
            try {
                second.accept(other.ais().erschliessung());
            } catch (AisException refusal) {
                assertThat(refusal.problem().type()).isEqualTo(ProblemType.WRITE_CONFLICT.uri());
                return false;
            }
            other.commit();
            return true;
        }
    }
}
