package org.tektonik.api.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tektonik.api.container.Records.refusal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tektonik.api.TestArchive;
import org.tektonik.contract.Ais;
import org.tektonik.contract.Download;
import org.tektonik.contract.IdList;
import org.tektonik.contract.Ids;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.api.AccessApi;
import org.tektonik.contract.api.MagazinverwaltungApi;
import org.tektonik.contract.container.Container;
import org.tektonik.contract.container.ContainerDetails;
import org.tektonik.contract.container.ContainerDetailsBuilder;
import org.tektonik.contract.container.ContainerQuery;
import org.tektonik.contract.container.ContainerQueryBuilder;
import org.tektonik.contract.container.ShelvedUnit;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.history.Change;
import org.tektonik.contract.history.Restoration;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.Links;
import org.tektonik.contract.unit.NewUnit;

class ContainerTest {

    private static TestArchive archive;
    private static Ais admin;
    private static MagazinverwaltungApi magazin;
    private static Records records;

    @BeforeAll
    static void open() {
        archive = TestArchive.fresh();
        admin = archive.as(Role.ADMIN);
        magazin = archive.as(Role.MAGAZINVERWALTUNG).magazinverwaltung();
        records = new Records(admin);
    }

    @AfterAll
    static void close() {
        archive.close();
    }

    @Test
    void contentsInheritTheNearestLocationAndFollowAMove() {
        UUID room = create(box("Raum").location("Magazin 1"));
        UUID shelf = create(box("Gestell").parentContainer(room));
        UUID box = create(box("Schachtel").parentContainer(shelf));
        assertThat(magazin.readContainer(box).effective()).isEqualTo(new Container.Placement("Magazin 1", room, 0, 0));
        assertThat(magazin.readContainer(box).details().location()).isNull();

        UUID depot = create(box("Depot").location("Aussenlager"));
        putInto(magazin, shelf, depot);

        assertThat(magazin.readContainer(box).effective().location()).isEqualTo("Aussenlager");
        assertThat(magazin.readContainer(box).path())
                .extracting(Container.Enclosing::label)
                .containsExactly("Depot", "Gestell");
        assertThat(magazin.updateContainer(box, null, Patch.of("location", "Lesesaal"))
                        .effective())
                .isEqualTo(new Container.Placement("Lesesaal", null, 0, 0));
    }

    @Test
    void aContainerCannotGoIntoItselfOrItsContentsOrTooDeep() {
        UUID outer = create(box("Aussen"));
        UUID inner = outer;
        for (int depth = 1; depth < Container.MAX_DEPTH; depth++) {
            inner = create(box("Innen").parentContainer(inner));
        }
        UUID deepest = inner;

        assertThat(refusal(() -> putInto(magazin, outer, outer)).status()).isEqualTo(409);
        assertThat(refusal(() -> putInto(magazin, outer, deepest)).field()).isEqualTo("parentContainer");
        assertThat(refusal(() -> create(box("Zu tief").parentContainer(deepest)))
                        .status())
                .isEqualTo(400);
        assertThat(refusal(() -> putInto(magazin, outer, create(box("Darum")))).detail())
                .contains("20 levels");
        assertThat(refusal(() -> putInto(magazin, outer, Ids.next())).field()).isEqualTo("parentContainer");
    }

    @Test
    void twoMovesThatTogetherCloseACycleCannotBothCommit() {
        UUID a = create(box("A"));
        UUID inA = create(box("in A").parentContainer(a));
        UUID b = create(box("B"));
        UUID inB = create(box("in B").parentContainer(b));

        try (OpenTransaction late = admin.begin()) {
            putInto(magazin, a, inB);

            assertThat(refusal(() -> putInto(late.ais().magazinverwaltung(), b, inA))
                            .type())
                    .isEqualTo(ProblemType.WRITE_CONFLICT.uri());
            late.commit();
        }
        assertThat(magazin.readContainer(inA).path())
                .extracting(Container.Enclosing::id)
                .containsExactly(b, inB, a);
    }

    @Test
    void aMoveThatMissesContentsAddedMeanwhileIsRefused() {
        UUID box = create(box("Schachtel"));
        UUID shelf = create(box("Gestell"));

        try (OpenTransaction late = admin.begin()) {
            create(box("Mappe").parentContainer(box));

            assertThat(refusal(() -> putInto(late.ais().magazinverwaltung(), box, shelf))
                            .type())
                    .isEqualTo(ProblemType.WRITE_CONFLICT.uri());
        }
    }

    @Test
    void anOpenImportIntoABoxBlocksNeitherTheBoxNorItsOtherUnits() {
        UUID fonds = records.fonds();
        UUID box = create(box("Schachtel").barcode("import-1"));
        UUID neighbour = records.file(fonds, "I 1");
        magazin.shelveUnits(box, IdList.of(neighbour));
        NewUnit imported = new NewUnit(
                null,
                fonds,
                Description.of(DescriptionLevel.FILE, "Neu").build(),
                Links.NONE.with(LinkKind.CONTAINERS, List.of(box)));

        try (OpenTransaction running = admin.begin()) {
            running.ais().ingest().createUnit(imported);
            magazin.updateContainer(
                    box,
                    null,
                    Patch.of("barcode", "import-2").and("label", "Neu").and("parentContainer", create(box("Gestell"))));
            magazin.shelveUnits(box, IdList.of(records.file(fonds, "I 2")));
            admin.erschliessung().updateUnit(neighbour, null, Patch.of("title", "Umbenannt"));
            running.ais().ingest().createUnit(imported);
            running.commit();
        }

        assertThat(magazin.readContainer(box).effective().unitCount()).isEqualTo(4);
    }

    @Test
    void barcodesAreUniqueAndKeepTheirZerosWhileLabelsMayRepeat() {
        UUID first = create(box("Box 1").barcode("0001234"));
        UUID second = create(box("Box 1").barcode("0005678"));

        assertThat(find(ContainerQuery.withBarcode("0001234"))).containsExactly(first);
        assertThat(find(ContainerQuery.withBarcode("1234"))).isEmpty();
        assertThat(find(ContainerQuery.withLabel("Box 1"))).containsExactlyInAnyOrder(first, second);
        assertThat(find(ContainerQuery.text("0005678"))).containsExactly(second);
        assertThat(find(ContainerQuery.text(first.toString()))).containsExactly(first);
        assertThat(refusal(() -> create(box("Box 2").barcode("0001234"))).detail())
                .contains(first.toString());
    }

    @Test
    void pagesListContainersAndTheirUnitsInNaturalOrder() {
        UUID shelf = create(box("Gestell"));
        UUID fonds = records.fonds();
        for (String name : List.of("A 10", "A 2", "A 1")) {
            create(box(name).parentContainer(shelf));
            magazin.shelveUnits(shelf, IdList.of(records.file(fonds, name)));
        }

        Page<Container> boxes = magazin.findContainers(ContainerQuery.inside(shelf), Paging.first(2));
        Page<ShelvedUnit> units = magazin.readShelvedUnits(shelf, Paging.first(2));

        assertThat(List.of(boxes.total(), units.total())).containsOnly(3L);
        assertThat(boxes.items()).extracting(Container::name).containsExactly("A 1", "A 2");
        assertThat(magazin.findContainers(ContainerQuery.inside(shelf), new Paging(2, boxes.next()))
                        .items())
                .extracting(Container::name)
                .containsExactly("A 10");
        assertThat(units.items()).extracting(ShelvedUnit::referenceCode).containsExactly("A 1", "A 2");
        assertThat(magazin.readShelvedUnits(shelf, new Paging(2, units.next())).items())
                .extracting(ShelvedUnit::referenceCode)
                .containsExactly("A 10");
    }

    @Test
    void aUnitLiesInItsOwnContainersElseInThoseOfTheNearestUnitAbove() {
        UUID file = records.file(records.fonds(), "W 1");
        UUID letter = records.file(file, "W 1.1");
        UUID plan = records.file(file, "W 1.2");
        UUID box = create(box("Schachtel"));
        UUID drawer = create(box("Planschrank"));
        magazin.shelveUnits(box, IdList.of(file));
        magazin.shelveUnits(drawer, IdList.of(plan));

        assertThat(find(ContainerQuery.holding(letter))).containsExactly(box);
        assertThat(find(ContainerQueryBuilder.builder().referenceCode("W 1.2").build()))
                .containsExactly(drawer);

        magazin.unshelveUnit(drawer, plan);
        assertThat(find(ContainerQuery.holding(plan))).containsExactly(box);
        assertThat(refusal(() -> magazin.unshelveUnit(drawer, plan)).status()).isEqualTo(404);
        assertThat(refusal(() -> magazin.shelveUnits(drawer, IdList.of(plan, Ids.next())))
                        .field())
                .isEqualTo("ids");
        assertThat(magazin.readContainer(drawer).effective().unitCount()).isZero();
    }

    @Test
    void deletingACollectionContainerFreesItsContentsAndDeletesNothingElse() {
        UUID pallet = magazin.createCollectionContainer(box("Palette").build()).id();
        UUID box = create(box("Schachtel").parentContainer(pallet));
        UUID folder = create(box("Mappe").parentContainer(box));
        UUID loose = records.file(records.fonds(), "L 1");
        magazin.shelveUnits(pallet, IdList.of(loose));
        assertThat(refusal(() -> magazin.deleteCollectionContainer(box, null)).status())
                .isEqualTo(404);
        assertThat(refusal(() -> admin.erhaltung().deleteContainer(pallet, null))
                        .detail())
                .contains("1 unit(s) and 1 container(s)");

        magazin.deleteCollectionContainer(pallet, null);

        assertThat(refusal(() -> magazin.readContainer(pallet)).status()).isEqualTo(404);
        assertThat(magazin.readContainer(box).details().parentContainer()).isNull();
        assertThat(magazin.readContainer(folder).path())
                .extracting(Container.Enclosing::id)
                .containsExactly(box);
        assertThat(admin.ingest().readUnit(loose).links().associatedContainer()).isEmpty();
    }

    @Test
    void everyChangeIsOnRecordAndAnEarlierVersionComesBackEvenAfterDeletion() {
        Container first = magazin.createCollectionContainer(
                box("Alt").linearMetres(new BigDecimal("0.50")).build());
        UUID id = first.id();
        magazin.updateContainer(id, first.unchanged(), Patch.of("label", "Neu"));
        assertThat(refusal(() -> magazin.updateContainer(id, first.unchanged(), Patch.of("label", "Spät")))
                        .status())
                .isEqualTo(412);
        assertThat(magazin.updateContainer(id, null, Patch.of("label", "Neu")).version())
                .isEqualTo(2);
        assertThat(magazin.restoreContainer(id, null, new Restoration(1)).details())
                .isEqualTo(first.details());
        admin.erhaltung().deleteContainer(id, null);

        Container back = magazin.restoreContainer(id, null, new Restoration(2));

        assertThat(List.<Object>of(back.name(), back.version(), back.collection()))
                .containsExactly("Neu", 5L, true);
        List<Change> history = magazin.readContainerHistory(id, Paging.FIRST).items();
        assertThat(history)
                .extracting(change -> change.action().word())
                .containsExactly("created", "changed", "changed", "deleted", "created");
        assertThat(history.get(1).values()).containsExactly(new Change.Value("label", "Alt", "Neu"));
    }

    @Test
    void thePublicKnowsAContainerOnlyThroughAPublicUnit() {
        UUID fonds = records.fonds();
        UUID open = records.file(fonds, "Ö 1");
        records.publish(fonds);
        UUID draft = records.file(fonds, "Ö 2");
        UUID shelf = create(box("Gestell"));
        UUID mixed = create(box("Gemischt").parentContainer(shelf).note("Geheimfach"));
        UUID closed = create(box("Verschlossen").parentContainer(shelf));
        magazin.shelveUnits(mixed, IdList.of(open, draft));
        magazin.shelveUnits(closed, IdList.of(draft));
        AccessApi access = archive.as(Role.ACCESS).access();

        assertThat(refusal(() -> access.readContainer(closed)).status()).isEqualTo(404);
        assertThat(access.readContainer(shelf).effective().containerCount()).isEqualTo(1);
        assertThat(access.readContainer(mixed).details().note()).isNull();
        assertThat(access.readShelvedUnits(mixed, Paging.FIRST))
                .isEqualTo(new Page<>(List.of(new ShelvedUnit(open, "Ö 1")), 1, true, null));
        assertThat(access.findContainers(ContainerQuery.inside(shelf), Paging.FIRST)
                        .total())
                .isEqualTo(1);
        assertThat(access.findContainers(ContainerQuery.holding(draft), Paging.FIRST)
                        .total())
                .isZero();
        assertThat(access.findContainers(ContainerQuery.text("Geheimfach"), Paging.FIRST)
                        .total())
                .isZero();
        assertThat(find(ContainerQuery.text("Geheimfach"))).containsExactly(mixed);
    }

    @Test
    void labelsAndTheTableShowWhatIsInABoxAndWhereItStands() throws IOException {
        UUID shelf = create(box("Gestell").location("Keller"));
        UUID box = create(box("=1+1").barcode("007").parentContainer(shelf));
        UUID fonds = records.fonds();
        magazin.shelveUnits(box, IdList.of(records.file(fonds, "E 10"), records.file(fonds, "E 9")));

        assertThat(Records.text(magazin.exportContainers(ContainerQuery.inside(shelf), null))
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .contains("\"'=1+1\",\"007\"", "\"Keller\"", "\"E 9 – E 10\"");
        for (Download labels : List.of(magazin.printLabels(ContainerQuery.inside(shelf)), magazin.printLabel(box))) {
            try (PDDocument pdf = Loader.loadPDF(Records.bytes(labels))) {
                assertThat(new PDFTextStripper().getText(pdf).lines())
                        .containsExactly("=1+1", "E 9 – E 10", "Keller", "007");
            }
        }
    }

    @Test
    void theStreamGivesEachContainerBeforeItsContents() {
        UUID box = create(box("Schachtel"));
        UUID shelf = create(box("Gestell"));
        putInto(magazin, box, shelf);

        List<UUID> streamed = new ArrayList<>();
        admin.report().streamContainers().forEach(container -> streamed.add(container.id()));

        assertThat(streamed).containsSequence(shelf, box).containsExactlyInAnyOrderElementsOf(find(ContainerQuery.ALL));
    }

    @Test
    void theCheckFindsAPathThatDoesNotFollowTheParent() {
        UUID shelf = create(box("Gestell"));
        UUID box = create(box("Schachtel").parentContainer(shelf));
        String tamper = "UPDATE container SET parent_container = ?::uuid WHERE id = ?";

        archive.work(work -> work.sql().execute(tamper, null, box));
        assertThat(admin.admin().check().toString())
                .containsOnlyOnce("container-path")
                .contains(box.toString());
        archive.work(work -> work.sql().execute(tamper, shelf, box));
        assertThat(admin.admin().check().toString()).doesNotContain("container-path");
    }

    private static ContainerDetailsBuilder box(String label) {
        return ContainerDetails.labelled(label).toBuilder();
    }

    private static UUID create(ContainerDetailsBuilder details) {
        return magazin.createContainer(details.build()).id();
    }

    private static void putInto(MagazinverwaltungApi api, UUID container, UUID parent) {
        api.updateContainer(container, null, Patch.of("parentContainer", parent));
    }

    private static List<UUID> find(ContainerQuery query) {
        return Page.all(paging -> magazin.findContainers(query, paging))
                .map(Container::id)
                .toList();
    }
}
