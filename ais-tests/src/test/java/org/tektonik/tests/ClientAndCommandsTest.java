package org.tektonik.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tektonik.client.AisClient;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Download;
import org.tektonik.contract.Feed;
import org.tektonik.contract.IfMatch;
import org.tektonik.contract.Page;
import org.tektonik.contract.Paging;
import org.tektonik.contract.Patch;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.report.ReportFormat;
import org.tektonik.contract.report.ReportName;
import org.tektonik.contract.report.ReportOptions;
import org.tektonik.contract.right.Role;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.tests.harness.Cli;
import org.tektonik.tests.harness.Server;

/** The Java client, {@code ais tree} and {@code ais search} against the real server. */
class ClientAndCommandsTest {
    private static final Server SERVER = Server.shared();
    private static final AisClient AIS = SERVER.admin();

    record Brief(String title, DescriptionLevel descriptionLevel) {}

    private static NewUnit unit(UUID parent, DescriptionLevel level, String code, String title) {
        return NewUnit.under(
                parent, Description.of(level, title).referenceCode(code).build());
    }

    private static UUID fonds(String code, String title) {
        return AIS.ingest()
                .createUnit(unit(Unit.ROOT, DescriptionLevel.FONDS, code, title))
                .id();
    }

    @Test
    void aTransactionThatIsNotCommittedIsDiscardedOnClosing() {
        UUID fonds = fonds("CL-TX", "Verworfen");
        try (OpenTransaction transaction = AIS.begin()) {
            transaction
                    .ais()
                    .ingest()
                    .createUnits(Feed.of(Collections.nCopies(1001, unit(fonds, DescriptionLevel.FILE, null, "Akte"))));

            assertThat(Page.all(paging -> transaction.ais().ingest().readChildren(fonds, paging))
                            .count())
                    .isEqualTo(1001);
            assertThat(AIS.ingest().readChildren(fonds, Paging.FIRST).items()).isEmpty();
        }
        assertThat(AIS.ingest().readChildren(fonds, Paging.FIRST).items()).isEmpty();
    }

    @Test
    void anAttributeListFillsARecord() {
        UUID fonds = fonds("CL-FIELDS", "Auswahl");
        Brief expected = new Brief("Auswahl", DescriptionLevel.FONDS);
        List<Brief> streamed = new ArrayList<>();

        AIS.select(Brief.class)
                .feed(ais -> ais.report().streamSubtree(fonds, null))
                .forEach(streamed::add);

        assertThat(streamed).containsExactly(expected);
        assertThat(AIS.select(Brief.class).one(ais -> ais.report().readUnit(fonds)))
                .isEqualTo(expected);
        assertThat(AIS.select(Brief.class)
                        .page(ais -> ais.report().findUnits(UnitQuery.withReferenceCode("CL-FIELDS"), Paging.FIRST))
                        .items())
                .containsExactly(expected);
    }

    @Test
    void refusalsComeAsTheirClassesAlsoDuringALongUpload() {
        UUID fonds = fonds("CL-ERR", "Fehler");
        Feed<NewUnit> many = Feed.of(Collections.nCopies(30_000, unit(fonds, DescriptionLevel.FILE, null, "Akte")));

        assertThatThrownBy(() -> AIS.asPublic().access().readUnit(fonds)).isInstanceOf(AisException.NotFound.class);
        assertThatThrownBy(() -> AIS.ingest().updateUnit(fonds, new IfMatch(9), Patch.of("note", "x")))
                .isInstanceOf(AisException.Conflict.class);
        assertThatThrownBy(() -> AIS.ingest().updateUnit(fonds, null, Patch.of("colour", "red")))
                .isInstanceOf(AisException.Invalid.class);
        assertThatThrownBy(() -> SERVER.as(Role.ACCESS).ingest().createUnits(many))
                .isInstanceOf(AisException.Denied.class);
    }

    @Test
    void aDownloadHasItsNameAndCanBeWrittenTwice() throws IOException {
        Download report = AIS.report().runReport(ReportName.HOLDINGS, ReportOptions.as(ReportFormat.CSV));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        report.body().writeTo(out);
        int once = out.size();
        report.body().writeTo(out);

        assertThat(report.fileName()).endsWith(".csv");
        assertThat(out.size()).isPositive().isEqualTo(2 * once);
    }

    @Test
    void treeAndSearchWorkWithOneRoleAndInAnyLocale() {
        UUID fonds = fonds("CL-TREE", "Bürgergemeinde");
        AIS.ingest()
                .createUnit(unit(fonds, DescriptionLevel.FILE, "CL-TREE.1", "Allmend\nKüferweg" + (char) 0x9b + "2J"));
        Cli ingest = Cli.OFFLINE
                .with("AIS_URL", SERVER.url())
                .with("AIS_TOKEN", SERVER.token(Role.INGEST))
                .with("LC_ALL", "C");

        assertThat(ingest.run("tree", "CL-TREE").result().lines())
                .containsExactly(
                        "CL-TREE  Bürgergemeinde  [fonds, draft]",
                        "  CL-TREE.1  Allmend Küferweg\\u009b2J  [file, draft]");
        assertThat(ingest.run("tree", fonds, "--depth", 0, "--json").json()).hasSize(1);
        assertThat(ingest.run("search", "buergergemeinde", "--json")
                        .json()
                        .at("/items/0/id")
                        .asText())
                .isEqualTo(fonds.toString());

        Cli.Outcome hidden = ingest.with("AIS_TOKEN", SERVER.token(Role.ACCESS)).run("tree", "CL-TREE");
        assertThat(hidden.status()).isEqualTo(1);
        assertThat(hidden.err()).contains("There is no unit");
    }

    @Test
    void anAmbiguousReferenceCodeIsRefusedWithTheCandidates() {
        UUID one = fonds("CL-TWICE", "Eins");
        UUID other = fonds("CL-TWICE", "Zwei");

        Cli.Outcome outcome = SERVER.cli().run("tree", "CL-TWICE");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains(one.toString(), other.toString(), "Name one by its id");
    }
}
