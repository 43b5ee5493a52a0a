package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FailuresIT extends SystemTest {

    @Test
    void aCutReroutesItsConnectionsWithNewModesAndTellsListeners() throws Exception {
        rest.post(Rest.PROBE + "/events", "").ok();
        add("a", "Ithaca", "Pittsburgh", 400).ok();
        add("b", "Ann Arbor", "Atlanta", 100).ok();
        add("spared", "Seattle", "San Diego", 100).ok();
        JsonNode before = connection("a");

        fault("{'cut': ['Ithaca', 'Pittsburgh']}");
        awaitEvent("a", "RESTORED");
        awaitEvent("b", "RESTORED");

        assertLit(3);
        assertThat(before.findPath("mode").asText()).isEqualTo("400G-16QAM");
        assertThat(connection("a").findPath("mode").asText()).isNotEqualTo("400G-16QAM");
        assertThat(connection("a").findPath("ingress")).isEqualTo(before.findPath("ingress"));
        assertThat(events("spared")).containsExactly("CREATED", "UP");
        assertThat(rest.post(Rest.PROBE + "/events", "").ok().toString())
                .containsSubsequence("a CREATED", "a UP", "a DOWN", "a RESTORED");
        shell("flexgrid-remove --all");
        assertThat(reservations()).isEmpty();
    }

    @Test
    void aDeadRoadmIsGoneRoundAndLosesItsOldRulesWhenItReturns() throws Exception {
        add("through", "Boulder", "Pittsburgh", 100).ok();
        add("ending", "Lincoln", "Champaign", 100).ok();

        fault("{'offline': 'Champaign'}");
        awaitEvent("through", "RESTORED");
        awaitEvent("ending", "NOT_RESTORED");

        assertThat(route("through")).doesNotContain("Champaign");
        assertThat(connection("ending").path("reason").asText()).isEqualTo("DEVICE_OFFLINE");
        repair();
        await().untilAsserted(() -> assertLit(2));
    }

    @Test
    void oneWithNoWayRoundIsDownUntilTheRepair() throws Exception {
        add("a", "Lincoln", "Pittsburgh", 100).ok();
        String before = route("a");

        fault("{'cut': ['Lincoln', 'Boulder']}");
        fault("{'cut': ['Lincoln', 'Champaign']}");
        awaitEvent("a", "NOT_RESTORED");

        assertThat(connection("a").path("state").asText()).isEqualTo("DOWN");
        assertThat(connection("a").path("notRestored").toString()).contains("NO_ROUTE");
        repair();
        awaitState("a", "UP");
        assertThat(route("a")).isEqualTo(before);
        assertLit(1);
    }

    @Test
    void aRestorationGoesRoundARoadmThatRefuses() throws Exception {
        add("a", "Ithaca", "Pittsburgh", 100).ok();

        fault("{'refuse': 'College Park', 'cut': ['Ithaca', 'Pittsburgh']}");
        awaitEvent("a", "RESTORED");

        assertThat(events("a")).containsSubsequence("NOT_RESTORED", "RESTORED");
        assertThat(route("a")).doesNotContain("College Park");
        await().untilAsserted(() -> assertLit(1));
    }

    @Test
    void aRebootedRoadmGetsItsRulesAgain() throws Exception {
        add("a", "Boulder", "Pittsburgh", 100).ok();
        add("b", "Lincoln", "Champaign", 200).ok();
        List<JsonNode> before = connections().findValues("lightpaths");

        fault("{'reboot': 'Champaign'}");

        await().untilAsserted(() -> assertLit(2));
        assertThat(connections().findValues("lightpaths")).isEqualTo(before);
    }

    @Test
    void aLinkThatFlapsMovesAConnectionOnceAtMost() throws Exception {
        add("a", "Seattle", "San Diego", 100).ok();

        for (int flap = 0; flap < 12; flap++) {
            fault("{'cut': ['Seattle', 'San Diego']}");
            Thread.sleep(150);
            repair();
            Thread.sleep(100);
        }

        await().untilAsserted(() -> assertLit(1));
        assertThat(Collections.frequency(events("a"), "RESTORED")).isLessThanOrEqualTo(1);
    }

    @Test
    void aProtectedConnectionIsDegradedByACutAndStaysWhereItIs() throws Exception {
        add("full", "Seattle", "San Diego", "'gbps': 100, 'protection': '1+1'").ok();
        add("squeezed", "Seattle", "San Diego", "'gbps': 200, 'protection': 'squeezed', 'alpha': 0, 'beta': 0.5")
                .ok();
        assertLit(2);
        List<JsonNode> before = connections().findValues("lightpaths");

        fault("{'cut': ['Seattle', 'San Diego']}");

        assertThat(awaitState("full", "DEGRADED").path("survivingGbps").asInt()).isEqualTo(100);
        assertThat(awaitState("squeezed", "DEGRADED").path("survivingGbps").asInt())
                .isEqualTo(100);
        await().during(Duration.ofSeconds(2)).until(() -> !events("full").contains("RESTORED"));
        repair();
        await().untilAsserted(() -> assertLit(2));
        assertThat(connections().findValues("lightpaths")).isEqualTo(before);
    }

    @Test
    void aProtectedConnectionGetsAllItsLightpathsOrNone() throws Exception {
        fault("{'refuse': 'Palo Alto'}");

        assertRefused(add("a", "Seattle", "San Diego", "'gbps': 100, 'protection': '1+1'"), 502, "Palo Alto");

        assertDark();
        assertThat(reservations()).isEmpty();
    }
}
