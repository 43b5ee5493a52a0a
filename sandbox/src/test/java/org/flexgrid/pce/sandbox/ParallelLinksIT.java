package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Two links between A and B, which are written in opposite directions. */
class ParallelLinksIT extends SystemTest {
    private static final String NETWORK = """
        {"directed": false, "multigraph": true, "nodes": [{"id": "A"}, {"id": "B"}],
         "links": [{"source": "A", "target": "B", "distance": 80}, {"source": "B", "target": "A", "distance": 80}]}""";

    @AfterAll
    static void loadTheExample() throws Exception {
        emulateTheExample();
    }

    @Test
    void protectionOverThemIsWarnedOfInThePlanAndOnceItIsLit() throws Exception {
        emulate(NETWORK, Map.of("addDropPorts", "4"));
        String matrix = """
            <network version="6"><node id="1" name="A"/><node id="2" name="B"/>
              <layer demandTrafficUnitsName="Mbps">
                <demand ingressNodeId="1" egressNodeId="2" offeredTraffic="100000" intendedRecoveryType="PROTECTION_REVERT"/>
              </layer></network>""";

        String plan = Rest.PCE + "/plans/"
                + rest.with("Content-Type", "application/octet-stream")
                        .post(Rest.PCE + "/plans?solver=msf", matrix)
                        .ok()
                        .path("id")
                        .asText();
        await().until(() -> rest.get(plan).ok().has("lightpaths"));

        assertThat(rest.get(plan).ok().path("notes").toString()).contains("converted to Gb/s", "may lie in one duct");
        assertThat(network().path("warnings").toString()).doesNotContain("duct");
        assertThat(rest.apply(rest.get(plan).ok()).path(0).path("gbps").asInt()).isEqualTo(100);
        assertThat(network().path("warnings").toString()).contains("may lie in one duct");
        assertLightAgrees();
    }
}
