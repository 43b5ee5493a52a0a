package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.demand.Demand;
import org.junit.jupiter.api.Test;

/** What happens to the controller, or to its sessions, must not reach the light. */
class HitlessIT extends SystemTest {
    private static final int COUNT = 100;

    private JsonNode before;
    private int interruptions;

    private void provisionMany() throws Exception {
        List<String> nodes = network().path("nodes").findValuesAsText("id");
        rest.provision(
                "first-fit",
                IntStream.range(0, COUNT)
                        .mapToObj(i -> Demand.ofRate(
                                "d" + i,
                                nodes.get(i % nodes.size()),
                                nodes.get((i + 1 + i / nodes.size()) % nodes.size()),
                                100))
                        .toList());
        remember();
    }

    private void remember() throws Exception {
        before = connections();
        interruptions = rest.interruptions();
    }

    /** The histories are compared too, so no connection was called down meanwhile. */
    private void assertUntouched() throws Exception {
        await().untilAsserted(() -> assertLit(before.size()));
        await().during(Duration.ofSeconds(3)).untilAsserted(() -> {
            assertThat(rest.interruptions()).isEqualTo(interruptions);
            assertThat(connections()).isEqualTo(before);
        });
    }

    @Test
    void anUnreachableRoadmKeepsItsConnectionsAndGetsItsPortsBack() throws Exception {
        add("through", "Boulder", "Pittsburgh", 100).ok();
        add("ending", "Lincoln", "Champaign", 100).ok();
        add("elsewhere", "Seattle", "San Diego", 100).ok();
        remember();

        fault("{'unreachable': 'Champaign'}");

        await().during(Duration.ofSeconds(4))
                .until(() ->
                        connection("through").path("unconfirmed").toString().equals("[\"Champaign\"]"));
        assertThat(connections().findValues("history")).isEqualTo(before.findValues("history"));
        assertThat(connection("elsewhere").has("unconfirmed")).isFalse();
        assertThat(shell("flexgrid-connections").out()).contains("through: unconfirmed. Out of contact: Champaign.");
        assertThat(network().path("links").findValuesAsText("state"))
                .contains("UNCONFIRMED")
                .doesNotContain("DOWN");
        assertThat(post(Rest.PCE + "/paths", "{'source': 'Boulder', 'target': 'Pittsburgh', 'gbps': 100}")
                        .ok()
                        .toString())
                .doesNotContain("Champaign");

        repair();
        assertUntouched();
        await().until(() ->
                network().path("links").findValuesAsText("state").stream().allMatch("UP"::equals));
        add("new", "Champaign", "Pittsburgh", 100).ok();
        assertLit(4);
    }

    @Test
    void aCutBesideAnUnreachableRoadmIsSeenByItsNeighbourAndARemovalWaits() throws Exception {
        add("through", "Boulder", "Pittsburgh", 100).ok();
        add("ending", "Lincoln", "Champaign", 100).ok();
        fault("{'unreachable': 'Champaign'}");
        assertThat(rest.delete(CONNECTIONS + "/ending").status()).isEqualTo(202);

        fault("{'cut': ['Champaign', 'Pittsburgh']}");

        awaitEvent("through", "RESTORED");
        assertThat(connection("ending").path("reason").asText()).isEqualTo("REMOVING");
        repair();
        await().untilAsserted(() -> assertLit(1));
    }

    @Test
    void aRemovalEndsOnceTheOperatorGivesADeadRoadmUp() throws Exception {
        add("a", "Lincoln", "Champaign", 100).ok();
        String device =
                find(network().path("nodes"), "Champaign").path("device").asText();
        fault("{'offline': 'Champaign', 'reboot': 'Champaign'}");
        assertThat(rest.delete(CONNECTIONS + "/a").status()).isEqualTo(202);

        // ONOS answers 200 and removes nothing if it gives up the offline device's mastership at that moment.
        await().until(() -> rest.delete(Rest.ONOS + "/devices/" + device).status() == 404);

        await().until(() -> connections().isEmpty());
        repair();
        await().until(() -> network().path("links").size() == 21);
        await().untilAsserted(SystemTest::assertDark);
    }

    @Test
    void deactivationUpgradeRestartAndKillInterruptNothing() throws Throwable {
        provisionMany();
        JsonNode network = network();
        try {
            whileInactive(() -> {
                setMetrics(network, 7);
                await().during(Duration.ofSeconds(3)).until(() -> rest.interruptions() == interruptions);
            });
        } finally {
            rest.delete(NETCFG + "/links").ok();
        }
        assertUntouched();

        SANDBOX.upgrade();
        assertUntouched();

        restart(false);
        assertUntouched();

        restart(true);
        assertUntouched();
    }

    @Test
    @ExtraRestart
    void aNewerBuildReplacesTheApplicationsBeforeTheyRunAgain() throws Exception {
        add("a", "Boulder", "Pittsburgh", 100).ok();
        remember();
        // An archive that differs, and bundles that would fail the boot if they were loaded.
        for (String name : List.of("emulator", "pce")) {
            Files.writeString(DIR.resolve("org.flexgrid." + name + ".oar"), "earlier");
        }
        for (String name : List.of("emulator", "app")) {
            Files.writeString(
                    DIR.resolve("node-1/karaf/system/org/flexgrid/pce/flexgrid-%1$s/1.0.0/flexgrid-%1$s-1.0.0.jar"
                            .formatted(name)),
                    "earlier");
        }

        SANDBOX.start(SANDBOX.ports(), Scenario.UNCHANGED);
        SANDBOX.installProbe();

        assertUntouched();
        add("b", "Boulder", "Pittsburgh", 100).ok();
        assertLit(2);
    }

    @Test
    @ExtraRestart
    void aRestartFinishesWhatWaitedForADeviceAndRestoresWhatWasCutMeanwhile() throws Throwable {
        add("leaving", "Lincoln", "Champaign", 100).ok();
        add("through", "Boulder", "Pittsburgh", 100).ok();
        add("cut", "Seattle", "San Diego", 100).ok();
        JsonNode through = connection("through");
        fault("{'unreachable': 'Champaign'}");
        assertThat(rest.delete(CONNECTIONS + "/leaving").status()).isEqualTo(202);
        post(CONFIGURATION, "{'profile': 'cohernet'}").ok();
        try {
            rest.delete(Rest.ONOS + "/applications/org.flexgrid.pce/active").ok();
            await().until(() -> rest.get(CONNECTIONS).status() == 404);
            fault("{'cut': ['Seattle', 'San Diego']}");

            restart(true);

            awaitEvent("cut", "RESTORED");
            assertThat(connection("through").path("unconfirmed").toString()).contains("Champaign");
            assertThat(connection("leaving").path("reason").asText()).isEqualTo("REMOVING");
            repair();
            await().untilAsserted(() -> assertLit(2));
            assertThat(connection("through")).isEqualTo(through);
        } finally {
            post(CONFIGURATION, "{'profile': 'coherent'}").ok();
        }
    }

    @Test
    void aControllerThatWouldRemoveUnknownRulesIsWarnedOf() throws Exception {
        assertThat(network().path("warnings")).isEmpty();
        post(FLOW_SETTINGS, "{'allowExtraneousRules': 'false'}").ok();
        try {
            await().until(() -> shell("flexgrid-network").out().contains("allowExtraneousRules true"));
        } finally {
            post(FLOW_SETTINGS, "{'allowExtraneousRules': 'true'}").ok();
        }
    }
}
