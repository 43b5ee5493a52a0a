package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Beside what ONOS's own optical compilers do. */
class StockIntentsIT extends SystemTest {
    private static final String LINE = """
        {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
         "links": [{"source": "A", "target": "B", "distance": 100}, {"source": "B", "target": "C", "distance": 100}]}""";

    @BeforeAll
    static void load() throws Exception {
        emulate(LINE, Map.of("clientPorts", "1", "addDropPorts", "4"));
    }

    @AfterAll
    static void loadTheExample() throws Exception {
        emulateTheExample();
    }

    private static JsonNode flows() throws Exception {
        return rest.get(Rest.ONOS + "/flows").ok().path("flows");
    }

    private static void withdraw(String key) throws Exception {
        rest.delete(Rest.ONOS + "/intents/org.flexgrid.probe/" + key).ok();
    }

    @Test
    void anIntentThatWasInstalledBeforeUsIsAdoptedAsItStands() throws Throwable {
        JsonNode network = network();
        String query = "?from=%s&to=%s&via=%s&via=%s&via=%s&via=%s"
                .formatted(port("A", 101), port("C", 101), port("A", 1), port("B", 1), port("B", 2), port("C", 1));
        int interruptions = rest.interruptions();
        whileInactive(() -> {
            rest.post(Rest.PROBE + "/intents/early" + query, "").ok();
            await().until(() -> rest.beams().findValuesAsText("delivered").equals(List.of("true", "true")));
        });
        JsonNode beams = rest.beams();

        awaitState("early", "UP");
        try {
            setMetrics(network, 5);
            whileInactive(() -> setMetrics(network, 6));
        } finally {
            rest.delete(NETCFG + "/links").ok();
        }

        await().during(Duration.ofSeconds(2)).until(() -> rest.beams().equals(beams));
        assertThat(rest.interruptions()).isEqualTo(interruptions);
        assertThat(flows().findValuesAsText("gridType")).containsOnly("DWDM");
        add("later", "A", "C", 100).ok();
        assertLightAgrees();

        withdraw("early");
        rest.delete(CONNECTIONS + "/later").ok();
        awaitDark();
        assertThat(reservations()).isEmpty();
    }

    @Test
    void anIntentThatCameAsDwdmStaysSo() throws Exception {
        rest.post(Rest.PROBE + "/intents/fixed?channel=1&from=" + port("A", 102) + "&to=" + port("C", 102), "")
                .ok();

        assertThat(awaitState("fixed", "UP").findPath("frequencyTHz").asDouble())
                .isEqualTo(193.15);
        assertThat(flows().findValuesAsText("gridType")).containsOnly("DWDM");
        assertLightAgrees();
    }

    @Test
    void anIntentWithBothEndsOnOneDeviceGoesToTheStockCompiler() throws Exception {
        post(Rest.ONOS + "/intents", """
            {'type': 'OpticalConnectivityIntent', 'appId': 'org.flexgrid.probe', 'key': 'local', 'ingressPoint': '%s', 'egressPoint': '%s'}""".formatted(port("A", 103), port("A", 104)))
                .ok();
        try {
            // The emulator's add/drop ports offer no slices, so that compiler finds no channel, and says so in its own
            // words.
            await().until(() -> Files.readString(SANDBOX.log()).contains("OpticalConnectivityIntentCompiler"));
            assertThat(connections()).isEmpty();
        } finally {
            withdraw("local");
        }
    }

    @Test
    void aCircuitIntentGetsItsLightpathThoughItsClientRulesAreThereFirst() throws Throwable {
        String query = "?from=" + port("A", 4001) + "&to=" + port("C", 4001);
        whileInactive(() -> {
            rest.post(Rest.PROBE + "/circuits/client" + query, "").ok();
            await().until(() -> flows().findValuesAsText("state").equals(Collections.nCopies(4, "ADDED")));
        });
        try {
            await().until(() -> connections().findValuesAsText("state").equals(List.of("UP", "UP")));
            assertLightAgrees();
            assertThat(flows().findValuesAsText("state")).hasSize(10).containsOnly("ADDED");
        } finally {
            withdraw("client");
            await().until(() -> !flows().toString().contains("4001"));
        }
    }
}
