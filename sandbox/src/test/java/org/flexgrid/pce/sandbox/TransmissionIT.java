package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.SingleDemandPlanner;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.sandbox.page.Browser;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Bands, GNPy's equipment and transceivers on a real ONOS. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TransmissionIT extends SystemTest {
    private static final String LIBRARY = Checkout.file("engine/src/test/resources/samples/gnpy-equipment.json")
            .toString();
    private static final Path DESIGNED = Checkout.file("engine/src/test/resources/samples/designed.json");

    /** The way from A to B over C has no L band, and is too long for one carrier of 400 Gb/s. */
    private static final String TRIANGLE = """
        {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
         "links": [{"source": "A", "target": "B", "distance": 40}, {"source": "A", "target": "C", "distance": 700, "bands": ["C"]},
                   {"source": "C", "target": "B", "distance": 700}]}""";

    /** Loading takes far longer than a test, so those on the triangle come first and share it. */
    private static boolean hasTheTriangle;

    @AfterAll
    static void loadTheExample() throws Exception {
        post(CONFIGURATION, "{'prefer': 'profile'}").ok();
        emulateTheExample();
    }

    private static void load(Network network, Profile profile) throws Exception {
        hasTheTriangle = false;
        SANDBOX.start(
                SANDBOX.ports(), new Scenario(Optional.of(network), Optional.of(profile), Map.of("addDropPorts", "6")));
        await().until(() -> network()
                .path("links")
                .findValuesAsText("state")
                .equals(Collections.nCopies(network.linkCount(), "UP")));
    }

    private static void loadTheTriangle() throws Exception {
        if (!hasTheTriangle) {
            load(NetworkFile.read(Source.of("triangle", TRIANGLE)).network(), Profiles.COHERENT_CL);
            hasTheTriangle = true;
        }
    }

    @Test
    @Order(1)
    void bothBandsAreLitAndALightpathInLIsRestoredInC() throws Exception {
        loadTheTriangle();

        assertThat(add("wide", "A", "B", "'slots': 384").ok().findPath("band").asText())
                .isEqualTo("C");
        assertThat(add("long", "A", "B", 100).ok().findPath("band").asText()).isEqualTo("L");
        assertLit(2);
        assertRefused(add("across", "C", "B", "'slots': 8, 'firstSlot': 380"), 409, "no place");
        assertRefused(add("unequipped", "A", "C", "'slots': 4, 'firstSlot': 0, 'exclude': ['B']"), 409, "NO_SPECTRUM");

        rest.delete(CONNECTIONS + "/wide").ok();
        fault("{'cut': 'A-B'}");
        awaitEvent("long", "RESTORED");

        assertThat(awaitState("long", "UP").findPath("band").asText()).isEqualTo("C");
        assertLightAgrees();
    }

    @Test
    @Order(2)
    void restorationSaysWhenItAddsCarriersAndKeepsToTheLimit() throws Exception {
        loadTheTriangle();
        assertThat(add("free", "A", "B", 400).ok().findPath("carriers").asInt()).isEqualTo(1);
        assertThat(shell("flexgrid-add --id held --max-carriers 1 A B 400").out())
                .contains("Carriers");

        fault("{'cut': 'A-B'}");
        awaitEvent("free", "RESTORED");
        awaitEvent("held", "NOT_RESTORED");

        assertThat(connection("free").path("history").toString())
                .contains("It now has 4 carriers in place of 1: no route with room needs so few.");
        assertThat(connection("held").path("notRestored").path("message").asText())
                .contains("its maxCarriers is 1");
        assertThat(shell("flexgrid-explain held").out()).contains("is down, so its noise is not known");
    }

    @Test
    void theControllerJudgesADesignedNetworkAsThePlannerDoes() throws Exception {
        Network network = NetworkFile.read(Source.read(DESIGNED)).network();
        Profile library = ProfileFormat.load(LIBRARY);
        load(network, library);
        Lightpath planned = new SingleDemandPlanner(
                        new Problem(network, library, List.of(Demand.ofRate("d", "Köln", "Trier", 100))),
                        Policies.named("ksp-ff"))
                .find()
                .get(0);

        JsonNode lit = add("d", "Köln", "Trier", 100).ok().path("lightpaths").get(0);

        assertThat(lit.path("gsnrDb").asDouble())
                .isCloseTo(planned.quality().orElseThrow().gsnrDb(), within(0.001));
        assertThat(shell("flexgrid-explain d").out()).contains("two-coil", "in-line", "Chosen.");
        assertLit(1);

        JsonNode link = find(network().path("links"), "Bonn-Trier");
        String address = NETCFG + "/links/"
                + URLEncoder.encode(
                        link.path("sourcePort").asText() + "-"
                                + link.path("targetPort").asText(),
                        UTF_8) + "/flexgrid";
        post(
                        address,
                        "{'line': [{'type': 'RamanFiber', 'uid': 'pumped', 'params': {'length': 111.2}, 'operational': {'raman_pumps': [{'power': 0.2}]}}]}")
                .ok();
        await().untilAsserted(
                        () -> assertThat(network().path("warnings").toString()).contains("pumped", "raman_pumps"));

        assertRefused(add("e", "Köln", "Trier", 100), 409, "cannot judge");
        assertThat(connection("d").path("state").asText()).isEqualTo("UP");
        assertLit(1);
        rest.delete(address).ok();
    }

    @Test
    void theSettingPreferChoosesTheCheaperMode() throws Exception {
        load(
                NetworkFile.read(Source.of("triangle", TRIANGLE.replace("700", "500")))
                        .network(),
                Profiles.COHERENT);
        String demand = "{'source': 'A', 'target': 'C', 'gbps': 400}";
        assertThat(post(Rest.PCE + "/paths", demand).ok().findPath("carriers").asInt())
                .isEqualTo(2);

        post(CONFIGURATION, "{'prefer': 'cost'}").ok();
        await().until(() -> network().path("prefer").asText().equals("cost"));

        assertThat(post(Rest.PCE + "/paths", demand).ok().findPath("carriers").asInt())
                .isEqualTo(1);
        post(CONFIGURATION, "{'prefer': 'profile'}").ok();
    }

    @Test
    @Order(3)
    void thePageShowsBandsCarriersAndTheNoiseBudget() throws Exception {
        assumeTrue(Browser.isInstalled(), Browser.HOW_TO_GET);
        loadTheTriangle();
        add("<b>far</b>", "A", "C", 400).ok();
        add("low", "A", "B", "'slots': 4, 'firstSlot': 0").ok();
        try (Browser browser = new Browser()) {
            browser.logIn(rest, "guest", "guest");
            browser.complaints();
            browser.open(rest.address(Rest.PAGE));
            browser.await("#spectrum", "L band");
            browser.click(Browser.keyed("#connections", "<b>far</b>"));
            browser.await("#details", "at each end");

            browser.click(Browser.keyed("#details", "Explain"));

            browser.await("#explanation .chosen", "Chosen.");
            assertThat(browser.text("#explanation"))
                    .contains("Why <b>far</b> has its mode", "A-C is not equipped for the L band", "GSNR so far");
            assertThat(browser.count("#explanation [aria-label='Noise budget'] tbody tr"))
                    .isEqualTo(12);
            browser.click(Browser.keyed("#explanation", "Close"));
            assertThat(browser.complaints()).isEmpty();
        }
    }
}
