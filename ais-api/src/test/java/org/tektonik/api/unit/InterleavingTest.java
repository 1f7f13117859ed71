package org.tektonik.api.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tektonik.api.Settings;
import org.tektonik.api.TestArchive;
import org.tektonik.api.unit.NaiveTree.Node;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Page;
import org.tektonik.contract.Patch;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.api.ErschliessungApi;
import org.tektonik.contract.description.AccessConditions;
import org.tektonik.contract.description.DateRange;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.description.Extent;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.Effective;
import org.tektonik.contract.unit.Move;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.PublicationStatus;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.contract.unit.UnitReading;

/** Random transactions run interleaved against PostgreSQL, and every snapshot must equal the naive model. */
class InterleavingTest {
    private static final int STEPS = 260;

    /** A transaction, with the model as it saw it at its start and as it sees it now. */
    private record Session(OpenTransaction transaction, NaiveTree start, NaiveTree model) {}

    private final List<Session> sessions = new ArrayList<>();
    private Random random;
    private TestArchive archive;
    private NaiveTree committed;
    private int year = 2026;
    private int commits;
    private int conflicts;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void treeTotalsAndVisibilityMatchTheModelInEverySnapshot(long seed) {
        random = new Random(seed + Long.getLong("seed", 0));
        try (TestArchive opened = TestArchive.fresh(
                Map.of(Settings.TRANSACTION_IDLE, "9999999h", Settings.TRANSACTION_MAX_AGE, "9999999h"))) {
            archive = opened;
            archive.clock().set(LocalDate.of(year, 7, 1));
            Ais ais = archive.as(Role.ADMIN);
            committed = new NaiveTree(Map.of(
                    Unit.ROOT, new Node(null, ais.report().readRootUnit().description(), PublicationStatus.PUBLISHED)));
            for (int step = 0; step < STEPS; step++) {
                step(ais);
            }
            sessions.forEach(session -> session.transaction().close());
            compare(ais, committed);
            new Tree(archive).assertConsistent();
        }
        assertThat(commits).isGreaterThan(10);
        assertThat(conflicts).isPositive();
    }

    private void step(Ais ais) {
        if (sessions.size() < 3) {
            sessions.add(new Session(ais.begin(), new NaiveTree(committed.nodes), new NaiveTree(committed.nodes)));
        }
        Session session = any(sessions);
        int dice = random.nextInt(100);
        if (dice < 22) {
            end(session, dice < 19);
            compare(ais, committed);
        } else if (dice < 28) {
            archive.archive().runJobs();
        } else if (dice < 30) {
            year += 7;
            archive.clock().set(LocalDate.of(year, 7, 1));
        } else if (dice < 35) {
            compare(session.transaction().ais(), session.model());
        } else {
            try {
                // One thread plays all parts, so waiting for another transaction's lock is of no use.
                archive.archive()
                        .run(
                                archive.caller(Role.ADMIN),
                                session.transaction().id(),
                                call -> call.work().sql().execute("SET LOCAL lock_timeout = 20"));
                write(session.transaction().ais().erschliessung(), session.model());
            } catch (AisException refusal) {
                assertThat(refusal.problem().type())
                        .as(refusal.getMessage())
                        .isEqualTo(ProblemType.WRITE_CONFLICT.uri());
                conflicts++;
            }
        }
    }

    private void write(ErschliessungApi api, NaiveTree model) {
        UUID id = any(List.copyOf(model.nodes.keySet()));
        Node node = model.nodes.get(id);
        int dice = id.equals(Unit.ROOT) ? 0 : random.nextInt(100);
        if (dice < 38) {
            Description stated = anyDescription();
            model.nodes.put(
                    api.createUnit(NewUnit.under(id, stated)).id(), new Node(id, stated, PublicationStatus.DRAFT));
        } else if (dice < 58) {
            Description other = anyDescription();
            AccessConditions access = other.conditions();
            Patch patch = any(List.of(
                    Patch.of("dates", other.dates()),
                    Patch.of("descriptionLevel", other.descriptionLevel()),
                    Patch.of("extentMedium", other.extentMedium()).and("creator", other.creator()),
                    Patch.of(
                            "accessConditions",
                            Patch.of("closurePeriodYears", access.closurePeriodYears())
                                    .and("personalData", access.personalData())
                                    .and("openToThePublic", access.openToThePublic()))));
            model.nodes.put(
                    id, new Node(node.parent(), api.updateUnit(id, null, patch).description(), node.status()));
        } else if (dice < 72) {
            UUID parent = any(model.nodes.keySet().stream()
                    .filter(each -> !model.upward(each).contains(id))
                    .toList());
            api.moveUnit(id, new Move(parent, null));
            model.nodes.put(id, new Node(parent, node.stated(), node.status()));
        } else if (dice < 90) {
            UUID top = any(model.upward(id));
            api.release(top);
            advance(model, top, PublicationStatus.DRAFT, PublicationStatus.RELEASED);
            api.publish(top);
            advance(model, top, PublicationStatus.RELEASED, PublicationStatus.PUBLISHED);
        } else if (dice < 93) {
            api.withdraw(id);
            advance(model, id, PublicationStatus.PUBLISHED, PublicationStatus.RELEASED);
        } else if (model.children(id).isEmpty()) {
            api.deleteUnit(id, null);
            model.nodes.remove(id);
        }
    }

    private static void advance(NaiveTree model, UUID top, PublicationStatus from, PublicationStatus to) {
        model.subtree(top)
                .forEach(id -> model.nodes.compute(
                        id, (key, node) -> node.status() == from ? new Node(node.parent(), node.stated(), to) : node));
    }

    private void end(Session session, boolean commit) {
        sessions.remove(session);
        try (OpenTransaction transaction = session.transaction()) {
            if (commit) {
                transaction.commit();
                commits++;
                Set<UUID> touched = new LinkedHashSet<>(session.start().nodes.keySet());
                touched.addAll(session.model().nodes.keySet());
                touched.removeIf(id -> Objects.equals(
                        session.start().nodes.get(id), session.model().nodes.get(id)));
                for (UUID id : touched) {
                    assertThat(committed.nodes.get(id))
                            .as("no update is lost")
                            .isEqualTo(session.start().nodes.get(id));
                    committed.nodes.compute(
                            id, (key, old) -> session.model().nodes.get(id));
                }
            }
        }
    }

    private void compare(Ais ais, NaiveTree model) {
        compare(ais.report(), model, id -> true);
        compare(
                ais.asPublic().access(),
                model,
                model.nodes.keySet().stream()
                        .filter(id -> model.isPublic(id, year))
                        .collect(Collectors.toSet())::contains);
    }

    private static void compare(UnitReading api, NaiveTree model, Predicate<UUID> seen) {
        List<Unit> units =
                Page.all(paging -> api.findUnits(UnitQuery.text(""), paging)).toList();
        assertThat(units)
                .extracting(Unit::id)
                .containsExactlyInAnyOrderElementsOf(
                        model.nodes.keySet().stream().filter(seen).toList());
        for (Unit unit : units) {
            UUID id = unit.id();
            Effective effective = unit.effective();
            List<UUID> subtree = model.subtree(id).stream().filter(seen).toList();
            List<DateRange> dates = model.dates(subtree);
            assertThat(new Node(unit.parentUnit(), unit.description(), unit.publicationStatus()))
                    .isEqualTo(model.nodes.get(id));
            assertThat(model.upward(id)).endsWith(Unit.ROOT).hasSize(unit.path().size() + 1);
            assertThat(effective.descendantCount()).isEqualTo(subtree.size() - 1);
            assertThat(effective.inherited().creator()).isEqualTo(model.creator(id));
            assertThat(effective.extentMedium().stream().map(Extent::quantity).reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isEqualByComparingTo(model.extent(id, seen));
            assertThat(effective.dateRange())
                    .isEqualTo(
                            dates.isEmpty()
                                    ? null
                                    : DateRange.of(
                                            Collections.min(dates.stream()
                                                    .map(date -> date.from().toString())
                                                    .toList()),
                                            dates.stream().anyMatch(date -> date.to() == null)
                                                    ? null
                                                    : Collections.max(dates.stream()
                                                            .map(date ->
                                                                    date.to().toString())
                                                            .toList())));
            if (!model.isStructure(id)) {
                assertThat(
                                effective.protectedIndefinitely()
                                        ? 9999
                                        : effective.protectedUntil() == null
                                                ? 0
                                                : effective.protectedUntil().getYear())
                        .isEqualTo(model.protectedThrough(id));
            }
        }
    }

    private Description anyDescription() {
        String end = any(List.of("1900", "1950", "1990", "2000", "2000", "2020"));
        return Description.of(
                        any(List.of(
                                DescriptionLevel.FONDS,
                                DescriptionLevel.SERIES,
                                DescriptionLevel.FILE,
                                DescriptionLevel.ITEM)),
                        "Einheit")
                .dates(
                        random.nextInt(4) == 0
                                ? List.of()
                                : List.of(DateRange.of(
                                        any(List.of("1850", "1900")), random.nextInt(20) == 0 ? null : end)))
                .extentMedium(
                        random.nextBoolean() ? List.of() : List.of(Extent.of("0." + (1 + random.nextInt(9)), "lfm")))
                .creator(oneIn(3, "Amt " + random.nextInt(9)))
                .accessConditions(Tree.conditions()
                        .closurePeriodYears(oneIn(3, any(List.of(0, 10, 50))))
                        .personalData(oneIn(6, random.nextBoolean()))
                        .descriptionPublic(oneIn(6, random.nextBoolean()))
                        .openToThePublic(oneIn(15, AccessConditions.Publicity.NOT_PUBLIC))
                        .build())
                .build();
    }

    private <T> T oneIn(int chances, T value) {
        return random.nextInt(chances) == 0 ? value : null;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
