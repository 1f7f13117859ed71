package org.tektonik.tests.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tektonik.contract.Paging;
import org.tektonik.contract.unit.Unit;
import org.tektonik.contract.unit.UnitQuery;
import org.tektonik.tests.harness.Server;

/** Every kind of page, filled by the demo archive and checked by axe-core. Each leaves a screenshot to look at. */
class EveryPageTest {
    private static Server server;
    private static Browser browser;

    @BeforeAll
    static void serveTheDemo() throws IOException {
        Browser.assumeInstalled();
        server = Server.start(Server.newDataDirectory(), Map.of("AIS_ACCESS_ANONYMOUS", "true"), "--demo");
        browser = Browser.at(server.url());
    }

    @AfterEach
    void noInspectedPageHasAFault() {
        assertThat(browser.takeFindings()).isEmpty();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @BeforeEach
    void logIn() {
        browser.logIn(server.adminToken());
    }

    private static Unit unit(String referenceCode) {
        return server.admin()
                .report()
                .findUnits(UnitQuery.withReferenceCode(referenceCode), Paging.FIRST)
                .items()
                .get(0);
    }

    private static void inspect(String path, String name) {
        browser.open(path);
        browser.inspect(name);
    }

    @Test
    void catalogueSearchAndReportsAreAccessibleAlsoOnANarrowScreen() {
        inspect("/", "start");
        assertThat(browser.texts(".bars li")).isNotEmpty();
        inspect("/units/" + unit("GR.1").id(), "catalogue");
        assertThat(browser.texts(".origin"))
                .anyMatch(origin -> origin.startsWith("inherited"))
                .anyMatch(origin -> origin.startsWith("aggregated"));
        browser.inspectNarrow("catalogue-narrow");
        inspect("/search?q=protokoll+OR+bau*", "search");
        browser.inspectNarrow("search-narrow");
        inspect("/reports", "reports");
        inspect("/nowhere", "not-found");

        browser.open("/language/de?next=/units/" + unit("SO.1.2").id());
        browser.inspect("protected-german");
        assertThat(browser.find("#unit").getText()).contains("Nicht öffentlich.", "Schutzfrist", "Signatur");
    }

    @Test
    void everyRegisterHasAnAccessibleListAndSheet() {
        for (String register : List.of(
                "accessions",
                "appraisals",
                "provenances",
                "authority-records",
                "containers",
                "loans",
                "preservations",
                "users")) {
            inspect("/" + register, register);
            browser.leave(() -> browser.find("tbody a").click());
            browser.inspect(register + "-sheet");
            browser.press("Edit");
            if (register.equals("accessions") || register.equals("users")) {
                browser.inspect(register + "-form");
            }
            browser.leave(() -> browser.find("#submit").click());
            assertThat(browser.find("#alerts").getText()).as(register).isEqualTo("Saved.");
        }
    }

    @Test
    void aStoredPackageIsListedAndAudited() {
        inspect("/packages", "packages-empty");
        Path sip = Path.of(System.getProperty("tektonik.shared"), "samples/ech-0160/sips/arelda-v3.13.2");
        assumeTrue(Files.isDirectory(sip), "The shared samples are absent.");
        server.cli().run("import", sip).result();

        browser.open("/packages");
        browser.leave(() -> browser.find("tbody a").click());
        browser.press("Check fixity now");

        browser.inspect("package");
        assertThat(browser.find("#alerts").getText()).isEqualTo("All files are as they were stored.");
    }

    @Test
    void aVisitorGetsCatalogueAndSearchWithOnlyWhatIsPublic() {
        Unit hidden = unit("SO.1.2");
        browser.leave(() -> browser.find(".account button").click());
        browser.inspect("login");

        inspect("/", "visitor");
        assertThat(browser.texts(".menu a")).containsExactly("Catalogue", "Search");
        browser.open("/search?q=GR.1.3");
        browser.leave(() -> browser.find(".hits h3 a").click());
        assertThat(browser.find("#unit").getText())
                .contains("Public.")
                .doesNotContain("Edit", "Containers", "Loans", "Accessions");
        browser.open("/units/" + hidden.id());
        assertThat(browser.find("h1").getText()).isEqualTo("Not found");
        browser.open("/search?q=SO.1.2");
        assertThat(browser.find("main").getText())
                .doesNotContain(hidden.description().title());
        browser.open("/loans");
        assertThat(browser.path()).startsWith("/login");
    }
}
