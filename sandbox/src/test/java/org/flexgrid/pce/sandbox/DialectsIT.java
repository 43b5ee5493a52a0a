package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.flexgrid.pce.demand.Demand;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ROADMs that read rules as ONOS's stock drivers do. ONOS does not poll them here, so nothing may wait for that. */
class DialectsIT extends SystemTest {
    private static final String RING = """
        {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C", "fixedGridGHz": [50, 100]}, {"id": "D"}],
         "links": [{"source": "A", "target": "B", "distance": 100}, {"source": "B", "target": "C", "distance": 100},
                   {"source": "A", "target": "D", "distance": 200}, {"source": "D", "target": "C", "distance": 200}]}""";

    @BeforeAll
    static void stopPolling() throws Exception {
        post(FLOW_SETTINGS, "{'fallbackFlowPollFrequency': '3600'}").ok();
    }

    @AfterAll
    static void loadTheExample() throws Exception {
        post(FLOW_SETTINGS, "{'fallbackFlowPollFrequency': '30'}").ok();
        emulateTheExample();
    }

    @ParameterizedTest
    @CsvSource({"lumentum, 201", "openroadm, 201", "oplink, 409"})
    void everyBeamArrivesAsPlannedAndIsRestored(String dialect, int statusOf100GHz) throws Exception {
        emulate(RING, Map.of("dialect", dialect, "addDropPorts", "4"));
        assertThat(network().path("nodes").findValuesAsText("dialect")).containsOnly(dialect);
        assertThat(shell("flexgrid-network").out()).contains(dialect).doesNotContain("Warning");

        assertThat(add("a", "A", "C", 100).ok().findPath("widthGHz").asDouble()).isEqualTo(50);
        assertThat(add("wide", "A", "C", 400).status()).isEqualTo(statusOf100GHz);
        assertRefused(add("wider", "A", "C", "'slots': 12"), 409, "passes only channels of 50");
        assertLightAgrees();

        fault("{'cut': ['A', 'B']}");
        awaitEvent("a", "RESTORED");
        await().untilAsserted(SystemTest::assertLightAgrees);
        int interruptions = rest.interruptions();
        post(FLOW_SETTINGS, "{'fallbackFlowPollFrequency': '1'}").ok();
        try {
            await().during(Duration.ofSeconds(4)).until(() -> rest.interruptions() == interruptions);
        } finally {
            stopPolling();
        }
    }

    @Test
    void theEmulatorsGroupsAndWidthsAreReadAndKeptTo() throws Exception {
        emulate(
                RING.replace("\"A\"}", "\"A\", \"addDropGroups\": [4], \"minWidthGHz\": 56.25, \"maxWidthGHz\": 100}"),
                Map.of("addDropPorts", "4"));

        add("east", "A", "B", 100).ok();
        JsonNode west = add("west", "A", "D", 100).ok();

        assertThat(find(network().path("nodes"), "A").path("addDropGroups")).hasToString("[4]");
        assertThat(west.findPath("firstSlot").asInt()).isEqualTo(5);
        assertThat(west.findPath("widthGHz").asDouble()).isEqualTo(62.5);
        assertRefused(add("same", "A", "D", "'slots': 5, 'firstSlot': 0"), 409, "each add/drop group of A");
        assertRefused(add("wide", "A", "D", "'slots': 9"), 409, "is too wide");
        assertLit(2);
    }

    @Test
    void aRouteThatMixesDialectsKeepsToWhatAllCanExpress() throws Exception {
        emulate(RING, Map.of("dialect", "oplink", "dialectNodes", "B", "addDropPorts", "4"));
        add("flexible", "A", "D", "'slots': 3").ok();
        JsonNode mixed = add("mixed", "A", "C", 100).ok();
        add("wide", "A", "C", 400).ok();

        assertThat(route("mixed")).contains("B");
        assertThat(mixed.findPath("n").asInt() % 8).isZero();
        assertThat(route("wide")).doesNotContain("B");
        assertLightAgrees();
    }

    @Test
    void theConfigurationOverridesTheDriverAndLeavesLitConnectionsAlone() throws Exception {
        emulate(RING, Map.of("addDropPorts", "4"));
        String device = find(network().path("nodes"), "B").path("device").asText();
        add("before", "A", "B", "'slots': 3").ok();
        try {
            assertThat(post(NETCFG, "{'devices': {'" + device + "': {'flexgrid': {'dialect': 'lumentun'}}}}")
                            .status())
                    .isNotEqualTo(200);
            post(NETCFG, "{'devices': {'" + device + "': {'flexgrid': {'dialect': 'lumentum'}}}}")
                    .ok();
            await().until(() ->
                    find(network().path("nodes"), "B").path("dialect").asText().equals("lumentum"));
            add("after", "A", "B", 100).ok();

            assertThat(rest.get(Rest.ONOS + "/flows/" + device).ok().findValuesAsText("gridType"))
                    .contains("DWDM", "FLEX");
            assertThat(network().path("warnings").toString()).contains("before", "another dialect");
            assertThat(rest.interruptions()).isZero();
            assertLightAgrees();
        } finally {
            rest.delete(NETCFG + "/devices").ok();
        }
    }

    @Test
    void aDriverThatWeDoNotKnowIsWarnedOf() throws Exception {
        emulate(RING, Map.of("addDropPorts", "4"));
        String device = NETCFG + "/devices/"
                + find(network().path("nodes"), "B").path("device").asText();
        try {
            post(device, "{'basic': {'name': 'B', 'driver': 'default'}}").ok();
            await().until(() ->
                    shell("flexgrid-network").out().contains("The driver \"default\" of B is not one that we know"));
        } finally {
            post(device, "{'basic': {'name': 'B', 'driver': 'flexgrid-emulator'}}")
                    .ok();
            await().until(() -> network().path("warnings").isEmpty());
            rest.delete(device).ok();
        }
    }

    @Test
    void moreConnectionsThanAreMovedAtOnceAreRestoredWithNoPoll() throws Exception {
        emulate(RING, Map.of("pollOnly", "true", "addDropPorts", "60"));
        rest.provision(
                "first-fit",
                IntStream.range(0, 60)
                        .mapToObj(i -> Demand.ofRate("d" + i, "A", "B", 100))
                        .toList());

        fault("{'cut': ['A', 'B']}");

        await().until(() -> Collections.frequency(connections().findValuesAsText("event"), "RESTORED") == 60);
        assertLit(60);
    }
}
