package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.junit.jupiter.api.Test;

class NetworkChangesIT extends SystemTest {
    private static JsonNode link(String id) throws Exception {
        return find(network().path("links"), id);
    }

    private static JsonNode path(String source, String target) throws Exception {
        return post(Rest.PCE + "/paths", "{'source': '%s', 'target': '%s', 'gbps': 400}".formatted(source, target))
                .body();
    }

    @Test
    void aFailedSetUpLeavesNothing() throws Exception {
        fault("{'refuse': 'Champaign'}");
        assertRefused(add("a", "Boulder", "Pittsburgh", 100), 502, "Champaign did not confirm");
        assertDark();
        assertThat(reservations()).isEmpty();
        rest.delete(Rest.EMULATOR + "/faults").ok();
        assertThat(add("a", "Boulder", "Pittsburgh", 100)
                        .ok()
                        .findPath("firstSlot")
                        .asInt(-1))
                .isZero();
    }

    @Test
    void aPinnedConnectionWaitsForTheRepairAndNewOnesAvoidTheCut() throws Exception {
        add("a", "Seattle", "San Diego", "'gbps': 100, 'pinned': true").ok();
        fault("{'cut': ['Seattle', 'San Diego']}");
        assertThat(awaitState("a", "DOWN").path("reason").asText()).isEqualTo("LINK_DOWN");
        assertThat(add("b", "Seattle", "San Diego", 100).ok().findPath("route")).hasSize(3);
        await().during(Duration.ofSeconds(2)).until(() -> events("a").equals(List.of("CREATED", "UP", "DOWN")));

        rest.delete(Rest.EMULATOR + "/faults").ok();
        awaitState("a", "UP");
        assertLit(2);
    }

    @Test
    void spectrumStaysTakenWhileAnOfflineRoadmKeepsItsRules() throws Exception {
        add("a", "Boulder", "Champaign", 100).ok();
        fault("{'offline': 'Champaign'}");
        assertThat(awaitState("a", "DOWN").path("reason").asText()).isEqualTo("DEVICE_OFFLINE");
        assertThat(rest.delete(CONNECTIONS + "/a").status()).isEqualTo(202);
        assertThat(add("b", "Boulder", "Lincoln", 100)
                        .ok()
                        .findPath("firstSlot")
                        .asInt())
                .isEqualTo(4);

        rest.delete(Rest.EMULATOR + "/faults").ok();
        await().until(() -> connections().size() == 1);
        assertLit(1);
    }

    @Test
    void slicesThatAnotherApplicationTakesUnannouncedAreRespected() throws Exception {
        rest.post(
                        Rest.PROBE + "/holds?n=-281&m=3&port="
                                + link("Seattle-San Diego").path("targetPort").asText(),
                        "")
                .ok();
        assertThat(add("a", "Seattle", "San Diego", 100)
                        .ok()
                        .findPath("firstSlot")
                        .asInt())
                .isEqualTo(3);
        assertThat(find(rest.get(Rest.PCE + "/spectrum").ok().path("links"), "Seattle-San Diego")
                        .toString())
                .contains("{\"firstSlot\":0,\"slots\":3,\"use\":\"foreign\"}");
        assertLit(1);

        rest.delete(Rest.PROBE + "/holds").ok();
        rest.delete(CONNECTIONS + "/a").ok();
        assertThat(post(CONNECTIONS, "{'source': 'Seattle', 'target': 'San Diego', 'slots': 384}")
                        .status())
                .isEqualTo(201);
        assertThat(rest.plan(Json.object()
                                .set(
                                        "demands",
                                        Json.array(
                                                List.of(Demand.ofRate("x", "Ithaca", "Pittsburgh", 100)),
                                                DemandFormat::write)))
                        .has("summary"))
                .isTrue();
        assertThat(rest.get(Rest.PCE + "/spectrum").ok().toString()).doesNotContain("foreign");
    }

    @Test
    void aForeignRuleOffOurSlotEdgesTakesTheFourSlotsThatItTouches() throws Exception {
        String[] line = link("Seattle-San Diego").path("sourcePort").asText().split("/");
        post(Rest.ONOS + "/flows/" + line[0] + "?appId=org.flexgrid.probe", """
        {'priority': 9, 'isPermanent': true, 'deviceId': '%s',
         'selector': {'criteria': [{'type': 'IN_PORT', 'port': 101},
           {'type': 'OCH_SIGID', 'ochSignalId': {'gridType': 'FLEX', 'channelSpacing': 'CHL_6P25GHZ', 'spacingMultiplier': 0, 'slotGranularity': 3}}]},
         'treatment': {'instructions': [{'type': 'OUTPUT', 'port': %s}]}}""".formatted(line[0], line[1]))
                .ok();
        try {
            await().untilAsserted(() -> assertThat(
                            rest.get(Rest.PCE + "/spectrum").ok().toString())
                    .contains("{\"firstSlot\":140,\"slots\":4,\"use\":\"foreign\"}"));
            JsonNode added = add("a", "Seattle", "San Diego", "'slots': 1, 'firstSlot': 143")
                    .ok();

            assertThat(added.findPath("route")).hasSize(3);
            assertThat(added.findPath("ingress").asText()).endsWith("/102");
        } finally {
            rest.delete(Rest.ONOS + "/flows/application/org.flexgrid.probe").ok();
        }
        await().until(() -> !rest.get(Rest.PCE + "/spectrum").ok().toString().contains("foreign"));
    }

    @Test
    void thePlantsLimitsComeFromTheNetworkConfiguration() throws Exception {
        JsonNode link = link("Seattle-San Diego");
        post(Rest.ONOS + "/network/configuration", """
        {'links': {'%s-%s': {'flexgrid': {'reserved': [[0, 1]]}}}, 'devices': {'%s': {'flexgrid': {'centerStepGHz': 50}}},
         'ports': {'%s': {'flexgrid': {'addDrop': false}}}}""".formatted(
                                link.path("sourcePort").asText(),
                                link.path("targetPort").asText(),
                                port("Seattle", 1).split("/")[0],
                                port("Seattle", 101)))
                .ok();
        try {
            await().until(() -> find(network().path("nodes"), "Seattle")
                                    .path("addDropPorts")
                                    .asInt()
                            == 31
                    && network().path("ready").asBoolean());

            assertThat(add("a", "Seattle", "San Diego", "'slots': 4")
                            .ok()
                            .findPath("n")
                            .asInt())
                    .isEqualTo(-272);
        } finally {
            for (String subjects : List.of("links", "devices", "ports")) {
                rest.delete(Rest.ONOS + "/network/configuration/" + subjects).ok();
            }
        }
        await().until(() -> link("Seattle-San Diego").equals(link)
                && find(network().path("nodes"), "Seattle").path("addDropPorts").asInt() == 32);
    }

    @Test
    void constraintsHoldThroughARestoration() throws Exception {
        assertThat(shell("flexgrid-add --id a --exclude College_Park --first-slot 10 Ithaca Pittsburgh 100")
                        .status())
                .isZero();

        fault("{'cut': ['Ithaca', 'Pittsburgh']}");
        await().until(() -> events("a").contains("RESTORED"));

        assertThat(connection("a").findPath("route").toString()).contains("Ann Arbor");
        assertThat(connection("a").path("lightpaths").get(0).path("firstSlot").asInt())
                .isEqualTo(10);
    }

    @Test
    void aConfiguredLengthOutranksTheAnnotation() throws Exception {
        JsonNode link = link("Seattle-San Diego");
        String subject =
                link.path("sourcePort").asText() + "-" + link.path("targetPort").asText();
        assertThat(link.path("lengthSource").asText()).isEqualTo("annotation");
        post(Rest.ONOS + "/network/configuration", "{'links': {'" + subject + "': {'flexgrid': {'lengthKm': 80}}}}")
                .ok();
        try {
            await().until(() ->
                    path("San Diego", "Seattle").findPath("mode").asText().equals("400G-16QAM"));
            assertThat(link("Seattle-San Diego").path("lengthSource").asText()).isEqualTo("configuration");
        } finally {
            rest.delete(Rest.ONOS + "/network/configuration/links").ok();
        }
        await().until(() -> link("Seattle-San Diego").equals(link));
    }

    @Test
    void withNoAnnotationALengthComesFromCoordinatesOrIsUnknown() throws Exception {
        String network = """
                {"nodes": [{"id": "A", "latitude": 60, "longitude": 10}, {"id": "B", "latitude": 61, "longitude": 10}, {"id": "C"}],
                 "links": [{"source": "A", "target": "B", "distance": 500}, {"source": "B", "target": "C", "distance": 1}]}""";
        rest.send("PUT", Rest.EMULATOR + "/network?lengths=false&addDropPorts=2", network.getBytes(UTF_8))
                .ok();
        try {
            await().until(() -> network().path("ready").asBoolean()
                    && network().path("links").size() == 2);
            assertThat(path("A", "B").findPath("km").asDouble()).isCloseTo(111.2, within(0.1));
            assertThat(link("B-C").path("state").asText()).isEqualTo("UNKNOWN_LENGTH");
            assertThat(network().path("warnings").toString())
                    .contains("B-C is not used, because its length is unknown");
            assertThat(path("B", "C").path("reason").asText()).isEqualTo("NO_ROUTE");
        } finally {
            SANDBOX.start(SANDBOX.ports(), new Scenario(Optional.of(Scenario.EXAMPLE), Optional.empty()));
        }
    }

    @Test
    void theProfileIsConfigurationAndAMisspeltOneLeavesTheLastInForce() throws Exception {
        try {
            post(CONFIGURATION, "{'profile': 'ofdm'}").ok();
            await().until(() ->
                    path("Ithaca", "Pittsburgh").findPath("mode").asText().equals("8QAM"));
            post(CONFIGURATION, "{'profile': 'cohernet'}").ok();
            await().until(() -> rest.get(Rest.PCE + "/status")
                    .ok()
                    .path("configurationFaults")
                    .toString()
                    .contains("cohernet"));
            assertThat(add("a", "Ithaca", "Pittsburgh", 400)
                            .ok()
                            .findPath("mode")
                            .asText())
                    .isEqualTo("8QAM");
            fault("{'cut': ['Ithaca', 'Pittsburgh']}");
            awaitEvent("a", "RESTORED");
        } finally {
            post(CONFIGURATION, "{'profile': 'coherent'}").ok();
        }
        await().until(() -> network().path("warnings").isEmpty());
    }

    @Test
    void aRoadmThatOnosHasNeverRegisteredIsUsed() throws Exception {
        String device = find(network().path("nodes"), "Houston").path("device").asText();
        rest.delete(Rest.PROBE + "/resources?device=" + device).ok();
        add("a", "Seattle", "Houston", 100).ok();
        assertLit(1);

        // Once it has connected again, ONOS registers its slices, and they are reserved.
        fault("{'unreachable': 'Houston'}");
        await().until(() -> connection("a").has("unconfirmed"));
        repair();
        JsonNode links = connection("a").findPath("links");
        await().until(() -> reservations().size() == 2 + 2 * links.size());
    }
}
