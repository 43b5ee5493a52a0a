package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.format.network.NetworkFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Networks as real drivers report them. */
class RealEquipmentIT extends SystemTest {

    private static final String NETWORK = """
        {"nodes": [{"id": "A"}, {"id": "B", "regenerators": 1}, {"id": "C", "centerStepGHz": 50}, {"id": "D", "regenerators": 1}, {"id": "E"}],
         "links": [{"source": "A", "target": "B", "distance": 400}, {"source": "B", "target": "C", "distance": 400},
                   {"source": "A", "target": "D", "distance": 410}, {"source": "D", "target": "C", "distance": 410}, {"source": "A", "target": "E", "distance": 480}]}""";
    private static final String PROFILE = """
        {"lowestTHz": 191.325, "slots": 64, "modes": [{"name": "100G-QPSK", "reachKm": 500, "gbps": 100, "slots": 4},
         {"name": "200G-QPSK", "reachKm": 500, "gbps": 200, "slots": 7}]}""";

    @BeforeAll
    static void loadEveryOddity() throws Exception {

        Map<String, String> equipment = new HashMap<>(Map.of(
                "addDropPorts",
                "3",
                "accessKm",
                "15",
                "untunableSlots",
                "4",
                "lambdaQuery",
                "mixed",
                "narrowNode",
                "D"));
        Stream.of("transponders", "amplifiers", "oneWayPorts", "namedPorts", "packetSwitches", "pollOnly")
                .forEach(flag -> equipment.put(flag, "true"));
        SANDBOX.start(
                SANDBOX.ports(),
                new Scenario(
                        Optional.of(
                                NetworkFile.read(Source.of("odd.json", NETWORK)).network()),
                        Optional.of(ProfileFormat.load(PROFILE)),
                        equipment));
        await().until(() ->
                network().path("nodes").findValuesAsText("addDropPorts").equals(Collections.nCopies(5, "3"))
                        && network().path("links").size() == 5);
    }

    @AfterAll
    static void loadTheExample() throws Exception {
        emulateTheExample();
    }

    @Test
    void aRegeneratedConnectionRunsFromTransponderToTransponderAndIsRestored() throws Exception {
        JsonNode far =
                add("far", "A transponder/TRANSCEIVER-2", "C transponder", 100).ok();
        add("near", "A", "B", 100).ok();

        assertThat(far.findValues("route")).map(JsonNode::toString).containsExactly("[\"A\",\"B\"]", "[\"B\",\"C\"]");
        assertThat(far.findValuesAsText("firstSlot")).containsExactly("2", "4");
        assertThat(far.findValuesAsText("modeSet")).containsExactly("true", "true");
        assertThat(far.findPath("ingress").asText()).endsWith("/2");
        assertThat(rest.beams().findValuesAsText("transmitter"))
                .contains(far.findPath("ingress").asText());
        assertLightAgrees();

        fault("{'offline': 'B-C amplifier'}");
        await().until(() -> events("far").contains("RESTORED"));

        assertThat(connection("far").findValuesAsText("firstSlot"))
                .as("above what D's ports lack")
                .containsExactly("8", "8");
        assertThat(connection("far").findPath("ingress")).isEqualTo(far.findPath("ingress"));
        assertLightAgrees();
        repair();
        shell("flexgrid-remove --all");
        awaitDark();
        assertThat(reservations()).isEmpty();
    }

    @Test
    void aTranspondersOwnFibreCountsAndItsPortSendsOneCarrier() throws Exception {
        assertRefused(
                add("a", "A", "E", 100),
                409,
                "(OUT_OF_REACH): its shortest route is 510 km with the transponders' own fibre");
        assertRefused(add("a", "A", "B", 400), 409, "one carrier");
    }

    @Test
    void aPlanIsAppliedAndAModeThatTheDriverCannotSetIsSaid() throws Exception {
        JsonNode plan = rest.plan(Json.object()
                .put("steps", 2)
                .set(
                        "demands",
                        Json.array(
                                List.of(
                                        Demand.ofRate("x", "A", "C", 200),
                                        Demand.ofRate("y", "A", "C", 100),
                                        Demand.ofRate("z", "D", "C", 100)),
                                DemandFormat::write)));

        rest.post(Rest.PCE + "/plans/" + plan.path("id").asText() + "/apply", "")
                .ok();

        assertThat(connections()).hasSize(3);
        assertLightAgrees();
        assertThat(shell("flexgrid-connections x").out())
                .contains("would take 16QAM for 200 Gb/s. Set 200G-QPSK on the transponder itself.");
    }

    @Test
    void tapiShowsARegeneratedServiceBetweenTransponders(@TempDir Path folder) throws Exception {
        TapiClient tapi = new TapiClient(rest, folder);
        JsonNode points = tapi.context().path("service-interface-point");
        assertThat(points).hasSize(5 * 3);
        // The lowest centre is four slots up, and a channel of 50 GHz reaches two below it.
        assertThat(points.findPath("supportable-spectrum")
                        .findPath("lower-frequency")
                        .asInt())
                .isEqualTo(191_350_000);
        List<String> names = points.findValuesAsText("value");

        tapi.create("s", names.get(0), names.get(6), TapiClient.size("100", "GBPS"));

        assertThat(connection("s").path("lightpaths")).hasSize(2);
        assertLightAgrees();
        JsonNode context = tapi.context();
        assertThat(TapiClient.routes(context)).singleElement().asString().matches("A \\S+(, B \\S+){1,2}, C \\S+");
        assertThat(context.findPath("route").findValues("connection-end-point-uuid"))
                .hasSize(2 * (2 + 4));
        assertThat(context.findPath("link").path(0).path("node-edge-point")).hasSize(4);
        TapiClient.assertStatus(tapi.rest.delete(TapiClient.SERVICE + "s"), 204);
    }
}
