package org.boltspace.report;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.BoundingBox;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boltspace.results.Results;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page as a reader would, in the Chromium on the PATH. Skipped where there is none. */
class ReportBrowserTest {
    private static Playwright playwright;
    private static Browser browser;
    private static String address;

    private final List<String> errors = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private Page page;

    @BeforeAll
    static void startBrowser(@TempDir Path folder) {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(place -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "no Chromium on the PATH");
        Results results = Folders.small(folder);
        Report.write(results, List.of(), Set.of());
        address = folder.resolve(Report.PAGE).toUri().toString();
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium.get())
                        .setArgs(List.of(
                                "--disable-gpu",
                                "--disable-quic",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync",
                                "--host-resolver-rules=MAP * ~NOTFOUND")));
    }

    @AfterAll
    static void stopBrowser() {
        if (playwright != null) {
            playwright.close();
        }
    }

    @BeforeEach
    void open() {
        page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1280, 900));
        page.onConsoleMessage(message -> errors.add(message.text()));
        page.onPageError(errors::add);
        page.onRequest(request -> requests.add(request.url()));
        page.navigate(address);
        assertSelected(30);
    }

    @AfterEach
    void hadNoErrorAndAskedForNothingButItself() {
        page.close();
        assertThat(errors).isEmpty();
        assertThat(requests).containsExactly(address);
    }

    private void assertSelected(int designs) {
        assertThat(page.locator("#selected")).hasText(designs + " of 30 designs selected");
    }

    private Locator firstDesignInTable() {
        return page.locator("#designs tbody td").first();
    }

    /** Drags between two points, each given as shares of the element's width and height. */
    private void drag(String selector, double fromX, double fromY, double toX, double toY) {
        Locator element = page.locator(selector);
        element.evaluate("element => element.scrollIntoView({ block: 'center' })");
        BoundingBox box = element.boundingBox();
        page.mouse().move(box.x + fromX * box.width, box.y + fromY * box.height);
        page.mouse().down();
        page.mouse().move(box.x + toX * box.width, box.y + toY * box.height);
        page.mouse().up();
    }

    @Test
    void brushesNarrowTheSelectionTogether() {
        drag("#parallel [data-column='bolt.grade'] .overlay", 0.5, 0.4, 0.5, 0.6);
        assertSelected(10);
        assertThat(firstDesignInTable()).hasText("14");

        page.selectOption("#scatter-x", "Flange thickness");
        drag("#scatter .overlay", 0.01, 0.001, 0.35, 0.999);
        assertSelected(3);
        assertThat(page.locator("#designs tbody td:first-child")).hasText(new String[] {"11", "12", "13"});

        page.click("#reset");
        page.selectOption("#show", "Feasible");
        assertSelected(21);
    }

    @Test
    void theTableSortsBothWaysWithFailedDesignsLast() {
        assertThat(firstDesignInTable()).hasText("4");

        page.click("#designs [data-column='mass'] button");
        assertThat(firstDesignInTable()).hasText("30");
        page.click("#designs [data-column='mass'] button");
        assertThat(firstDesignInTable()).hasText("11");

        page.click("#next");
        page.click("#next");
        page.locator("#designs tbody tr").last().click();
        assertThat(page.locator("#detail")).containsText("Design 1 failedtoo thin " + Folders.MARKUP);
    }

    @Test
    void slidersMoveOverTheFittedSurface() {
        Locator mass = page.locator("#profiles [data-column='mass'] output");
        assertThat(mass).hasText("40 kg");

        page.locator("input[name='flange.thickness']").press("End");
        assertThat(mass).hasText("100 kg");
        assertThat(page.locator("#margins")).hasText("min_safety >= 2: met");

        page.locator("input[name='bolt.grade']").press("End");
        page.locator("input[name='flange.thickness']").press("Home");
        assertThat(mass).hasText("12 kg");
        assertThat(page.locator("#margins")).hasText("min_safety >= 2: missed");

        page.click("#restart");
        assertThat(page.locator("#margins")).hasText("min_safety >= 2: too close to tell");
        assertThat(mass).hasText("40 kg");
    }

    @Test
    void theScatterPlotOpensOnTheObjectiveAndWhatLimitsIt() {
        assertThat(page.locator("#scatter .title")).hasText(new String[] {"Mass [kg]", "Least safety"});
    }

    @Test
    void aClickEnlargesAFigure() {
        Locator picture = page.locator("figure img").first();
        double width = picture.boundingBox().width;

        picture.click();

        assertThat(picture.boundingBox().width).isGreaterThan(1.5 * width);
    }

    @Test
    void usersTextStaysText() {
        assertThat(page).hasTitle(Folders.MARKUP);
        assertThat(page.locator("h1")).hasText(Folders.MARKUP);
        assertThat(page.locator("#designs")).containsText(Folders.MARKUP);
        assertThat(page.locator("b")).hasCount(0);
    }
}
