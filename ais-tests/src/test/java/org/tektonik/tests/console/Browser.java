package org.tektonik.tests.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, used as a person would: by the words on buttons and labels. */
public final class Browser implements AutoCloseable {
    private static final Dimension DESK = new Dimension(1360, 1000);
    private static final Dimension PHONE = new Dimension(500, 1000);

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;
    private final String site;
    private final List<String> findings = new ArrayList<>();

    private Browser(Path chromium, Path chromedriver, String site) throws IOException {
        this.site = site;
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--hide-scrollbars",
                        "--accept-lang=en");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.SEVERE);
        options.setCapability("goog:loggingPrefs", logs);
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.toFile())
                .build();
        service.start();
        driver = new RemoteWebDriver(service.getUrl(), options, false);
        driver.manage().window().setSize(DESK);
    }

    /** Skips the test where there is no browser, unless {@code -Dtektonik.browser=required} is given. */
    public static void assumeInstalled() {
        boolean installed =
                onPath("chromium").isPresent() && onPath("chromedriver").isPresent();
        if ("required".equals(System.getProperty("tektonik.browser"))) {
            assertThat(installed)
                    .as("chromium and chromedriver are on the PATH")
                    .isTrue();
        }
        assumeTrue(installed, "The browser tests need chromium and chromedriver on the PATH.");
    }

    public static Browser at(String site) throws IOException {
        assumeInstalled();
        return new Browser(
                onPath("chromium").orElseThrow(), onPath("chromedriver").orElseThrow(), site);
    }

    private static Optional<Path> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    public void open(String path) {
        driver.get(site + path);
    }

    public void logIn(String token) {
        open("/login");
        driver.manage().deleteAllCookies();
        open("/login");
        type("Token", token);
        press("Log in with the token");
    }

    public String path() {
        return driver.getCurrentUrl().replace(site, "");
    }

    public WebElement find(String selector) {
        return await(selector, () -> driver.findElement(By.cssSelector(selector)));
    }

    public List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    public void awaitText(String selector, String text) {
        await(text + " in " + selector, () -> texts(selector).stream().anyMatch(shown -> shown.contains(text)));
    }

    public WebElement field(String label) {
        WebElement named = driver.findElement(By.xpath("//label[@for][normalize-space(text()[1])='" + label + "']"));
        return driver.findElement(By.id(named.getDomAttribute("for")));
    }

    public void type(String label, String text) {
        field(label).clear();
        field(label).sendKeys(text);
    }

    public void select(String label, String option) {
        new Select(field(label)).selectByVisibleText(option);
    }

    /** Searches in a picker, and ticks what it offers under that name. */
    public void pick(String field, String words, String name) {
        WebElement before = find("#field-" + field + " .choices > *");
        find("#field-" + field + " [type=search]").sendKeys(words);
        awaitGone(before);
        await(name, () -> {
            driver.findElement(By.xpath("//*[@id='field-" + field + "']//label[contains(., '" + name + "')]/input"))
                    .click();
            return true;
        });
    }

    /** Clicks the link, button or summary in the main part that has this text. */
    public void click(String text) {
        await(
                        text,
                        () -> driver.findElement(
                                By.xpath("//main//*[self::a or self::button or self::summary][normalize-space()='"
                                        + text + "']")))
                .click();
    }

    /** Clicks, and waits for the next page. */
    public void press(String text) {
        leave(() -> click(text));
    }

    public void leave(Runnable action) {
        WebElement page = find("html");
        action.run();
        awaitGone(page);
        await("the page", () -> "complete".equals(driver.executeScript("return document.readyState")));
    }

    /** Notes what axe-core finds, script errors and a page wider than the window. Leaves a screenshot in target. */
    public void inspect(String name) {
        try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
            Path folder = Files.createDirectories(Path.of("target", "screenshots"));
            Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
            driver.executeScript(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Object violations = driver.executeScript("""
                return axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], preload: false, resultTypes: ["violations"]})
                    .then(result => result.violations.map(rule => rule.id + ": " + rule.nodes[0].html + " " + rule.nodes[0].failureSummary));
                """);
        ((List<?>) violations).forEach(violation -> findings.add(name + ": " + violation));
        if (script("return document.documentElement.scrollWidth > innerWidth").equals(true)) {
            findings.add(name + " is wider than the window");
        }
        // A refusal's status is logged too, and some tests ask for one.
        driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("responded with a status of 4"))
                .forEach(message -> findings.add(name + ": " + message));
    }

    /** What all inspections since the last call have found. */
    public List<String> takeFindings() {
        List<String> taken = List.copyOf(findings);
        findings.clear();
        return taken;
    }

    public void inspectNarrow(String name) {
        driver.manage().window().setSize(PHONE);
        try {
            inspect(name);
        } finally {
            driver.manage().window().setSize(DESK);
        }
    }

    public Object script(String script) {
        return driver.executeScript(script);
    }

    private void awaitGone(WebElement element) {
        await("a change", () -> {
            try {
                element.isEnabled();
                return false;
            } catch (WebDriverException gone) {
                return true;
            }
        });
    }

    private <T> T await(String what, Supplier<T> condition) {
        return new WebDriverWait(driver, Duration.ofSeconds(15), Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .withMessage(() -> what + " at " + path() + ", which shows: " + texts("main"))
                .until(browser -> condition.get());
    }

    @Override
    public void close() {
        driver.quit();
        service.stop();
    }
}
