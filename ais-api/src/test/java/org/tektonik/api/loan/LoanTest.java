package org.tektonik.api.loan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tektonik.api.container.Records.refusal;
import static org.tektonik.contract.loan.LoanStatus.CANCELLED;
import static org.tektonik.contract.loan.LoanStatus.CHECKED_OUT;
import static org.tektonik.contract.loan.LoanStatus.ORDERED;
import static org.tektonik.contract.loan.LoanStatus.RETURNED;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tektonik.api.TestArchive;
import org.tektonik.api.container.Records;
import org.tektonik.contract.Ais;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Feed;
import org.tektonik.contract.IdList;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.api.AccessApi;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.loan.Loan;
import org.tektonik.contract.loan.LoanDetails;
import org.tektonik.contract.loan.LoanQuery;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.Move;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;

class LoanTest {

    private static TestArchive archive;
    private static Ais admin;
    private static AccessApi desk;
    private static Records records;

    private final UUID fonds = records.fonds();
    private final UUID file = records.file(fonds, "L 1");
    private final UUID letter = records.file(file, "L 1.1");
    private final UUID other = records.file(fonds, "L 2");

    @BeforeAll
    static void open() {
        archive = TestArchive.fresh();
        admin = archive.as(Role.ADMIN);
        desk = archive.as(Role.ACCESS, Role.PROTECTED).access();
        records = new Records(admin);
    }

    @AfterAll
    static void close() {
        archive.close();
    }

    @Test
    void aLoanKeepsItsStatusesWithTheirDays() {
        archive.clock().set(LocalDate.of(2030, 3, 1));
        UUID loan = order(file);
        desk.setLoanStatus(loan, CHECKED_OUT);
        archive.clock().set(LocalDate.of(2030, 3, 9));
        desk.setLoanStatus(loan, CHECKED_OUT);
        desk.setLoanStatus(loan, RETURNED);

        Loan returned = desk.readLoan(loan);
        assertThat(returned.details().checkOutDate()).isEqualTo("2030-03-01");
        assertThat(returned.details().checkInDate()).isEqualTo("2030-03-09");
        assertThat(returned.statusHistory())
                .extracting(Loan.Step::status, Loan.Step::by)
                .containsExactly(
                        tuple(ORDERED, "access+protected"),
                        tuple(CHECKED_OUT, "access+protected"),
                        tuple(RETURNED, "access+protected"));
        assertThat(admin.report().readHistory(loan, Paging.FIRST).total()).isEqualTo(3);
        assertThat(admin.ingest().readUnit(file).links().associatedLoan()).containsExactly(loan);
    }

    @Test
    void statusesFollowOneAnotherOnlyInTheirOrder() {
        UUID loan = order(file);
        assertThat(refusal(() -> desk.setLoanStatus(loan, RETURNED)).detail()).contains("checkedOut or cancelled");
        assertThat(refusal(() -> desk.updateLoan(loan, null, Patch.of("status", "returned")))
                        .field())
                .isEqualTo("status");
        desk.setLoanStatus(loan, CANCELLED);
        assertThat(refusal(() -> desk.setLoanStatus(loan, CHECKED_OUT)).status())
                .isEqualTo(409);
    }

    @Test
    void aUnitThatIsOutBlocksItselfAndAllAboveAndBelowUntilItIsBack() {
        UUID out = order(file);
        desk.setLoanStatus(out, CHECKED_OUT);

        for (UUID blocked : List.of(fonds, file, letter)) {
            assertThat(refusal(() -> desk.setLoanStatus(order(blocked), CHECKED_OUT))
                            .detail())
                    .contains(blocked.toString(), out.toString());
        }
        assertThat(desk.setLoanStatus(order(other), CHECKED_OUT).status()).isEqualTo(CHECKED_OUT);
        desk.setLoanStatus(out, RETURNED);
        assertThat(desk.setLoanStatus(order(letter), CHECKED_OUT).status()).isEqualTo(CHECKED_OUT);
    }

    @Test
    void oneLoanCannotCheckOutAUnitTwiceEither() {
        UUID loan = order(file, letter);
        assertThat(refusal(() -> desk.setLoanStatus(loan, CHECKED_OUT)).detail())
                .contains(letter + " lies below another unit of this loan");
    }

    /** The ways in which a letter could be out twice, once its file is out. */
    enum SecondWay {
        CHECK_OUT,
        LINK_FROM_THE_UNIT,
        LINK_FROM_THE_LOAN,
        CREATE_LINKED,
        MOVE_UNDER
    }

    @ParameterizedTest
    @EnumSource
    void noWayLeadsToASecondCheckOutWhicheverComesFirstAndWhateverTheSnapshotShows(SecondWay way) {
        UUID ofFile = order(file);
        UUID ofLetter = order(letter);
        UUID ofOther = order(other);
        desk.setLoanStatus(ofOther, CHECKED_OUT);
        Consumer<Ais> second = ais -> {
            switch (way) {
                case CHECK_OUT -> ais.access().setLoanStatus(ofLetter, CHECKED_OUT);
                case LINK_FROM_THE_UNIT -> ais.ingest().addLinks(letter, LinkKind.LOANS, IdList.of(ofOther));
                case LINK_FROM_THE_LOAN ->
                    ais.access().updateLoan(ofOther, null, Patch.of("associatedUnit", List.of(other, letter)));
                case CREATE_LINKED ->
                    ais.ingest()
                            .createUnit(new NewUnit(
                                    null,
                                    file,
                                    Description.of(DescriptionLevel.ITEM, "Neu").build(),
                                    Links.NONE.with(LinkKind.LOANS, List.of(ofOther))));
                case MOVE_UNDER -> ais.erschliessung().moveUnit(other, new Move(file, null));
            }
        };

        try (OpenTransaction blind = admin.begin()) {
            desk.setLoanStatus(ofFile, CHECKED_OUT);
            assertThat(refusal(() -> second.accept(blind.ais())).status()).isEqualTo(409);
        }
        assertThat(refusal(() -> second.accept(admin)).detail()).contains("checked out");

        desk.setLoanStatus(ofFile, RETURNED);
        UUID again = order(file);
        try (OpenTransaction blind = admin.begin()) {
            second.accept(admin);
            assertThat(refusal(() -> blind.ais().access().setLoanStatus(again, CHECKED_OUT))
                            .status())
                    .isEqualTo(409);
        }
    }

    @Test
    void aCheckOutThatMissesAUnitLinkedMeanwhileIsRefused() {
        desk.setLoanStatus(order(file), CHECKED_OUT);
        UUID loan = order(other);

        try (OpenTransaction blind = admin.begin()) {
            admin.ingest().addLinks(letter, LinkKind.LOANS, IdList.of(loan));
            assertThat(refusal(() -> blind.ais().access().setLoanStatus(loan, CHECKED_OUT))
                            .status())
                    .isEqualTo(409);
        }
    }

    @Test
    void ofRacingCheckOutsExactlyOneWins() throws Exception {
        List<UUID> loans = Stream.of(fonds, file, letter, fonds, file, letter)
                .map(this::order)
                .toList();
        CyclicBarrier start = new CyclicBarrier(loans.size());
        ExecutorService threads = Executors.newFixedThreadPool(loans.size());
        List<Integer> statuses = new ArrayList<>();
        try {
            for (Future<Integer> race : threads.invokeAll(loans.stream()
                    .<Callable<Integer>>map(loan -> () -> {
                        start.await();
                        try {
                            desk.setLoanStatus(loan, CHECKED_OUT);
                            return 200;
                        } catch (AisException refused) {
                            return refused.problem().status();
                        }
                    })
                    .toList())) {
                statuses.add(race.get());
            }
        } finally {
            threads.shutdown();
        }

        assertThat(statuses).containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
    }

    @Test
    void theDeepestUnitsCanBeCheckedOut() {
        List<NewUnit> chain = new ArrayList<>();
        UUID parent = fonds;
        for (int depth = 2; depth < Unit.MAX_DEPTH - 1; depth++) {
            chain.add(new NewUnit(
                    UUID.randomUUID(),
                    parent,
                    Description.of(DescriptionLevel.SERIES, "Tief").build(),
                    Links.NONE));
            parent = chain.get(chain.size() - 1).id();
        }
        admin.ingest().createUnits(Feed.of(chain));

        for (int leaf = 0; leaf < 12; leaf++) {
            assertThat(desk.setLoanStatus(order(records.file(parent, "T")), CHECKED_OUT)
                            .status())
                    .isEqualTo(CHECKED_OUT);
        }
    }

    @Test
    void forThePublicALoanThatNamesAHiddenUnitDoesNotExist() {
        records.publish(fonds);
        UUID draft = records.file(fonds, "L 3");
        UUID hidden = order(file, draft);
        desk.setLoanStatus(hidden, CHECKED_OUT);
        AccessApi access = archive.as(Role.ACCESS).access();
        Loan own = access.createLoan(LoanDetails.of(file));

        assertThat(own.statusHistory()).extracting(Loan.Step::by).containsOnlyNulls();
        assertThat(access.findLoans(LoanQuery.touching(fonds), Paging.FIRST))
                .isEqualTo(new Page<>(List.of(own), 1, true, null));
        assertThat(access.readUnit(file).links().associatedLoan()).containsExactly(own.id());
        assertThat(refusal(() -> access.readLoan(hidden)).status()).isEqualTo(404);
        assertThat(refusal(() -> access.setLoanStatus(hidden, RETURNED)).status())
                .isEqualTo(404);
        assertThat(refusal(() -> access.setLoanStatus(own.id(), CHECKED_OUT)).detail())
                .contains("checked out")
                .doesNotContain(hidden.toString());
        UUID absent = Ids.next();
        assertThat(refusal(() -> access.createLoan(LoanDetails.of(draft)))
                        .detail()
                        .replace(draft.toString(), absent.toString()))
                .isEqualTo(
                        refusal(() -> access.createLoan(LoanDetails.of(absent))).detail());
    }

    @Test
    void loansAreFoundPagedStreamedAndRestored() {
        UUID first = desk.createLoan(LoanDetails.of(file).toBuilder()
                        .loanType("Wanderausstellung")
                        .build())
                .id();
        UUID second = order(letter);
        desk.updateLoan(first, null, Patch.of("associatedUnit", List.of(other)).and("loanType", "Lesesaal"));

        Loan restored = desk.restoreLoan(first, null, new Restoration(1));

        assertThat(restored.details().associatedUnit()).containsExactly(file);
        assertThat(desk.findLoans(LoanQuery.text("ausstellung"), Paging.FIRST).items())
                .containsExactly(restored);
        Page<Loan> newest = desk.findLoans(new LoanQuery(null, ORDERED, letter), Paging.first(1));
        assertThat(newest.items()).extracting(Loan::id).containsExactly(second);
        assertThat(desk.findLoans(new LoanQuery(null, ORDERED, letter), new Paging(1, newest.next()))
                        .items())
                .containsExactly(restored);
        List<Loan> streamed = new ArrayList<>();
        admin.report().streamLoans().forEach(streamed::add);
        assertThat(streamed).contains(restored).hasSize((int)
                desk.findLoans(LoanQuery.ALL, Paging.FIRST).total());
    }

    private UUID order(UUID... units) {
        return desk.createLoan(LoanDetails.of(units)).id();
    }
}
