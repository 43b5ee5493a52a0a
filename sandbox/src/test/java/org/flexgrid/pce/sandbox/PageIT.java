package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.flexgrid.pce.sandbox.page.Browser.keyed;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.sandbox.page.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page and the report, in Chromium. No test may leave a complaint on the console, or ask another origin. */
@EnabledIf("hasBrowser")
class PageIT extends SystemTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String FORMULA = "=1+1";
    private static Browser browser;

    @TempDir
    Path dir;

    static boolean hasBrowser() {
        if (!Browser.isInstalled()) {
            System.err.println("SKIPPED: PageIT, the tests of the page and of the report. " + Browser.HOW_TO_GET);
        }
        return Browser.isInstalled();
    }

    @BeforeAll
    static void openBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void closeBrowser() {
        browser.close();
    }

    @BeforeEach
    void logIn() {
        browser.logIn(rest, Rest.USER, Rest.PASSWORD);
        // Chromium warns of the address that carries the login.
        browser.complaints();
        browser.requests();
        browser.open(rest.address(Rest.PAGE));
    }

    @AfterEach
    void leavesNoTrace() {
        browser.open("about:blank");
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.requests())
                .allMatch(address -> address.startsWith(rest.address("/")) || address.matches("(data|file):.*"));
    }

    private static void ask(String source, String target, int gbps) {
        browser.set("source", source);
        browser.set("target", target);
        browser.set("gbps", String.valueOf(gbps));
    }

    @Test
    void previewsProvisionsAndRemovesAfterAConfirmation() throws Exception {
        browser.await("#connections", "There are no connections yet.");
        ask("Seattle", "Boulder", 100);
        browser.await("#actions", "191.35000 THz");
        assertDark();
        browser.set("id", "first");
        browser.click("#actions .primary");
        browser.await(keyed("#connections", "first") + "[aria-current=true]", "UP");
        assertLit(1);

        browser.click(keyed("#details", "Remove"));
        browser.click(keyed("dialog", "Cancel"));
        assertLit(1);
        browser.click(keyed("#details", "Remove"));
        browser.click(keyed("dialog", "Remove"));
        browser.await("#connections", "There are no connections yet.");
        awaitDark();
    }

    @Test
    void showsOnTheMapWhyARequestIsBlocked() throws Exception {
        ask("Seattle", "Boulder", 100_000);
        browser.click("#actions .primary");
        browser.await("#actions [role=alert]", "NO_SPECTRUM");
        browser.await("#map circle.obstacle", "");
        assertDark();
    }

    @Test
    void plansAFileAgainstItsBoundThenAppliesAndDefragments() throws Exception {
        browser.click(keyed("#actions", "Plan a file"));
        browser.type(
                "[name=demands]",
                Files.writeString(dir.resolve("bad.csv"), "from;to;rate\nSeatle;Boulder;100G\n")
                        .toString());
        browser.click("#actions .primary");
        browser.await("#actions [role=alert]", "bad.csv:2: no node is named \"Seatle\". Did you mean \"Seattle\"?");

        browser.set(
                "demands",
                Files.writeString(
                                dir.resolve("good.csv"),
                                "name;from;to;rate\na;Seattle;Boulder;100G\nb;Seattle;Boulder;100G\n")
                        .toString());
        browser.set("solver", "first-fit");
        browser.click("#actions .primary");
        browser.await("#actions", "200 Gb/s: this plan is optimal");
        assertThat(browser.count("#actions .chart .bound")).isEqualTo(1);
        assertThat(browser.count("#spectrum .rows .proposed[d^=M]")).isEqualTo(1);
        assertDark();
        browser.click(keyed("#actions", "Apply"));
        browser.await("#actions", "Provisioned 2 connections.");
        assertLit(2);

        rest.delete(CONNECTIONS + "/a").ok();
        browser.click(keyed("#actions", "Defragment"));
        browser.click(keyed("#actions", "Preview the moves"));
        browser.click(keyed("#actions", "Make 1 move"));
        browser.click(keyed("dialog", "Defragment"));
        browser.await("#actions", "Made 1 move.");
        browser.await(keyed("#connections", "b"), "191.35000");
        assertLit(1);
    }

    @Test
    void cutsAFibreAndShowsTheRestorationByKeyboard() throws Exception {
        String link = add("a", "Ithaca", "Pittsburgh", 100)
                .ok()
                .at("/lightpaths/0/links/0")
                .asText();
        browser.await(keyed("#connections", "a"), "Ithaca – Pittsburgh");
        browser.run("document.querySelector(arguments[0]).focus()", keyed("#map", link));
        browser.type(":focus", Keys.ENTER);
        browser.await(keyed("#connections", "a") + "[aria-current=true]", "UP");
        assertThat(browser.count("#spectrum .stripe")).isEqualTo(1);
        browser.type(keyed("#details", "fault"), Keys.ENTER);
        browser.await("#summary", "1 link down");
        browser.await(keyed("#connections", "a"), "RESTORED");
        assertThat(browser.text(keyed("#connections", "a"))).doesNotContain("Ithaca – Pittsburgh");
        assertThat(browser.count("#map .link .cut")).isEqualTo(1);
        assertLit(1);
        browser.click(keyed("#details", "fault"));
        browser.await("#details", "Cut the fibre");
    }

    @Test
    void aCutRaisesAlarmsThatSurviveAReloadAndTheLinkTellsWhatItDisplaced() throws Exception {
        String link = add("moved", "Ithaca", "Pittsburgh", 100)
                .ok()
                .at("/lightpaths/0/links/0")
                .asText();
        add("stuck", "Ithaca", "Pittsburgh", "'slots': 6, 'pinned': true").ok();
        browser.await("#summary", "100 Gb/s and 6 slots");

        fault("{'cut': '" + link + "'}");
        browser.await("#alarms", "It hit 2 connections (100 Gb/s and 6 slots): 1 restored, 1 still dark");
        browser.click(keyed("#alarms", "to " + link));
        browser.await("#details h3", link);
        browser.run("location.reload()");

        browser.await("#details .displaced", "moved");
        browser.await("#details .dark", "stuck");
        browser.await("#alarms", "1 connection dark");
        browser.await(keyed("#connections", "moved"), "OFF HOME");
        browser.await("#events", "LINK_DOWN " + link);
        assertThat(browser.text("#events time")).containsPattern("\\d\\d:\\d\\d:\\d\\d [A-Z]+");
        repair();
        browser.click(keyed("#details", "to moved"));
        browser.await(
                "#spectrum .row",
                connection("moved").at("/lightpaths/0/links/0").asText());
        await().until(() -> browser.count("#alarms") == 0);
        browser.click(keyed("#details", "Revert"));
        browser.click(keyed("#operation", "order"));
        browser.await("#events", "REVERTED moved by onos");
        await().untilAsserted(() -> assertLit(2));
    }

    @Test
    void connectsWithConstraintsThenChangesAndDrainsAfterAPreview() throws Exception {
        browser.click("#actions summary");
        ask("Ithaca", "Atlanta", 100);
        browser.set("include", "Pittsburgh");
        browser.set("exclude", "Houston; Boulder");
        browser.set("disjoint", "node");
        browser.click("[name=pinned]");
        browser.set("id", "x");
        browser.click("#actions .primary");
        browser.await("#details", "pinned");
        assertThat(connection("x").path("exclude")).hasSize(2);

        browser.click(keyed("#details", "Change"));
        browser.click("#operation [name=pinned]");
        for (String field : List.of("include", "exclude")) {
            browser.type("#operation [name=" + field + "]", Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
        }
        browser.type("#operation [name=gbps]", Keys.chord(Keys.CONTROL, "a"), "300");
        browser.await("#operation", "gbps from 100 to 300");
        browser.await("#operation", "Traffic is interrupted");
        browser.click(keyed("#operation", "order"));
        browser.await("#details", "300 Gb/s");
        await().until(() -> browser.count("dialog") == 0);
        assertLit(1);

        browser.open(rest.address(Rest.PAGE) + "#node=Pittsburgh");
        browser.click(keyed("#details", "Impact"));
        browser.await("#operation", "It would hit 1 connection, and leave none dark");
        browser.click(keyed("#operation", "Close"));
        browser.click(keyed("#details", "Drain"));
        try {
            browser.click(keyed("#operation", "order"));
            browser.await("#operation", "Made 1 move");
            browser.click(keyed("#operation", "Close"));
            browser.await("#alarms", "The node Pittsburgh takes no new connection");
            assertLit(1);
            browser.click(keyed("#details", "End the drain"));
            await().until(() -> browser.count("#alarms") == 0);
        } finally {
            rest.delete(Rest.PCE + "/nodes/Pittsburgh/drain").ok();
        }
    }

    @Test
    void aViewerSortsAndFiltersAndSeesNothingThatWrites() throws Exception {
        add("narrow", "Seattle", "Boulder", 100).ok();
        add("wide", "Ithaca", "Pittsburgh", 400).ok();
        browser.logIn(rest, "guest", "guest");
        browser.complaints();
        browser.requests();
        browser.await("#status", "guest (read-only)");
        browser.click(keyed("#connections", "Size"));
        browser.click(keyed("#connections", "Size"));
        browser.await("tbody tr", "wide");
        browser.set("filter", "seattle");
        browser.await("tbody tr:only-child", "narrow");
        browser.click("tbody tr");
        browser.await("#details", "Seattle to Boulder");
        browser.click(keyed("#details", "Change"));
        browser.type("#operation [name=exclude]", "Seattle-Palo Alto");
        browser.await("#operation [aria-live] .notice:not(.busy)", "");
        assertThat(browser.count(".danger, [name=id]")).isZero();
        browser.click(keyed("#operation", "Close"));
        ask("Seattle", "Houston", 100);
        browser.await("#actions", "THz");
        browser.type("#map .link", Keys.ENTER);
        browser.await("#details", "Length");
        browser.click(keyed("#details", "Drain"));
        browser.await("#operation", "New connections keep off");
        assertThat(browser.count(".danger")).isZero();
    }

    @Test
    void saysWhenTheControllerIsLostAndGoesOnOnceItIsBack() throws Exception {
        browser.await("#status", "Live");
        browser.run("window.realFetch = fetch; window.fetch = () => Promise.reject(new TypeError())");
        add("meanwhile", "Seattle", "Boulder", 100).ok();
        browser.await("#status", "Connection lost");
        browser.await("#banner", "This is the network as it was at");
        browser.run("window.fetch = window.realFetch");
        browser.await("#status", "Live");
        assertThat(browser.text("#banner")).isEmpty();
        browser.await("#events li", "UP meanwhile");
    }

    @Test
    void namesStayTextOnThePageInTheReportAndInCsv() throws Exception {
        Path network = Files.writeString(dir.resolve("network.json"), """
            {"nodes": [{"id": "%1$s"}, {"id": "%2$s"}, {"id": "</script>"}],
             "links": [{"source": "%1$s", "target": "%2$s", "distance": 10}, {"source": "</script>", "target": "%2$s", "distance": 10}]}
            """.formatted(MARKUP, FORMULA));
        Path demands = Files.writeString(
                dir.resolve("demands.csv"),
                "id,source,target,gbps\n%1$s,%2$s,%1$s,100\n%2$s,%1$s,%2$s,100\n".formatted(MARKUP, FORMULA));
        SANDBOX.start(SANDBOX.ports(), new Scenario(Optional.of(network), Optional.empty()));
        try {
            add(MARKUP, FORMULA, MARKUP, 100).ok();
            add(FORMULA, MARKUP, FORMULA, "'gbps': 100, 'labels': {'<img>': '%1$s'}".formatted(MARKUP))
                    .ok();
            assertShowsTheNames();
            browser.await("#details", "<img>=" + MARKUP);
            browser.await("#events", MARKUP);
            assertNoFormula(browser.run(
                            "return fetch(document.querySelector('a[download]').href).then((answer) => answer.text())")
                    .toString());
        } finally {
            removeEverything();
            SANDBOX.start(SANDBOX.ports(), new Scenario(Optional.of(Scenario.EXAMPLE), Optional.empty()));
        }
        Path report = dir.resolve("report.html");
        Path csv = dir.resolve("plan.csv");
        assertThat(pce(
                                org.flexgrid.pce.planner.Main.class,
                                "plan",
                                network.toString(),
                                demands.toString(),
                                "--solver",
                                "moea",
                                "--report",
                                report.toString(),
                                "--csv",
                                csv.toString())
                        .status())
                .isZero();
        browser.open(report.toUri().toString());
        assertShowsTheNames();
        assertThat(browser.count("#plan .chart .chosen")).isEqualTo(1);
        browser.click("#materials summary");
        browser.await("#materials tbody", MARKUP);
        assertThat(browser.count("#spectrum .rows .connection[d^=M]")).isEqualTo(1);
        assertNoFormula(Files.readString(csv));
    }

    private static void assertShowsTheNames() {
        for (String name : List.of(MARKUP, FORMULA)) {
            browser.click(keyed("#connections", name));
            browser.await("#details h3", name);
            browser.await(keyed("#map", name), name);
        }
        assertThat(browser.count("img")).isZero();
    }

    private static void assertNoFormula(String csv) {
        assertThat(csv).contains(MARKUP, "'" + FORMULA).doesNotContainPattern("(?m)(^|,)\"?=");
    }

    @Test
    void aFormOnAnotherSiteCannotUseTheStoredLogin() throws Exception {
        // As text/plain, this field's name and value make a valid demand.
        byte[] form = """
            <link rel="icon" href="data:,"><form method="post" enctype="text/plain" action="%s">
            <input name='{"source": "Seattle", "target": "Boulder", "gbps": 100, "note": "' value='"}'><button>Send</button></form>
            """.formatted(rest.address(CONNECTIONS)).getBytes(UTF_8);
        var site = com.sun.net.httpserver.HttpServer.create(new java.net.InetSocketAddress(Ports.LOOPBACK, 0), 0);
        site.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, form.length);
            exchange.getResponseBody().write(form);
            exchange.close();
        });
        site.start();
        try {
            browser.open("http://" + Ports.LOOPBACK + ":" + site.getAddress().getPort());
            browser.click("button");
            browser.await("body", "A page from another site may not change the network.");
        } finally {
            site.stop(0);
        }
        assertDark();
        browser.open("about:blank");
        assertThat(browser.complaints()).anyMatch(complaint -> complaint.contains("403"));
        browser.requests();
    }

    @Test
    void servesOnlyThePageBehindTheLoginAndWithAPolicy() throws Exception {
        assertThat(browser.run(
                                "return fetch(location.href).then((answer) => answer.headers.get('Content-Security-Policy'))")
                        .toString())
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'");
        assertThat(Rest.anonymous(SANDBOX.ports().http()).get(Rest.PAGE).status())
                .isEqualTo(401);
        for (String file : List.of(
                "PageFiles.class",
                "org/flexgrid/pce/ui/PageFiles.class",
                "WEB-INF/web.xml",
                "META-INF/MANIFEST.MF",
                "../v1/flexgrid-engine.jar",
                "../v1/org/flexgrid/pce/app/FlexgridPce.class")) {
            assertThat(rest.get(URI.create(Rest.PAGE).resolve(file).toString()).status())
                    .as(file)
                    .isEqualTo(404);
        }
    }
}
