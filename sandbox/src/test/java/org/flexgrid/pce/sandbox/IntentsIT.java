package org.flexgrid.pce.sandbox;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Json;
import org.junit.jupiter.api.Test;

class IntentsIT extends SystemTest {
    private static final String INTENTS = Rest.ONOS + "/intents";

    private static Rest.Answer submit(String key, int number, String more) throws Exception {
        return post(
                INTENTS,
                "{'type': 'OpticalConnectivityIntent', 'appId': 'org.flexgrid.probe', 'key': '%s', 'ingressPoint': %s, 'egressPoint': %s%s}"
                        .formatted(key, point(port("Ithaca", number)), point(port("Pittsburgh", number)), more));
    }

    private static String point(String port) {
        return "{'device': '%s', 'port': '%s'}".formatted((Object[]) port.split("/"));
    }

    private static String signal(int n, int m) {
        return ", 'signal': {'gridType': 'FLEX', 'channelSpacing': 'CHL_6P25GHZ', 'spacingMultiplier': %d, 'slotGranularity': %d}"
                .formatted(n, m);
    }

    @Test
    void onosOwnRoutesProvisionAndRemove() throws Exception {
        assertThat(submit("k1", 101, ", 'gbps': 400, 'bidirectional': true").status())
                .isEqualTo(201);
        assertThat(awaitState("k1", "UP").findPath("mode").asText()).isEqualTo("400G-16QAM");
        assertLit(1);
        assertRefused(submit("k1", 101, ", 'gbps': 200, 'bidirectional': true"), 409, "asks for something else");

        assertThat(rest.delete(INTENTS + "/org.flexgrid.probe/k1").status()).isEqualTo(204);
        awaitDark();
        assertThat(reservations()).isEmpty();
    }

    @Test
    void aSignalAndAPathAreHonoured() throws Exception {
        JsonNode detour = Json.object()
                .put("ingress", "")
                .put("egress", "")
                .<ObjectNode>set("route", Json.strings(List.of("Ithaca", "College Park", "Princeton", "Pittsburgh")))
                .set(
                        "links",
                        Json.strings(Stream.of("Ithaca College Park", "College Park Princeton", "Princeton Pittsburgh")
                                .map(IntentsIT::linkBetween)
                                .toList()));
        List<String> ports = Witness.ports(detour, network());
        String links = IntStream.of(1, 3, 5)
                .mapToObj(i -> "{'src': '%s', 'dst': '%s'}".formatted(ports.get(i), ports.get(i + 1)))
                .collect(joining(","));

        submit("fixed", 102, signal(3, 3) + ", 'suggestedPath': {'links': [" + links + "]}")
                .ok();

        JsonNode lightpath = awaitState("fixed", "UP").path("lightpaths").get(0);
        assertThat(lightpath.path("route")).isEqualTo(detour.path("route"));
        assertThat(lightpath.toString()).contains("\"direction\":\"one-way\"", "\"n\":3,\"m\":3");
        assertLit(1);
    }

    private static String linkBetween(String names) {
        try {
            return items(network().path("links")).stream()
                    .filter(link -> names.contains(link.path("source").asText())
                            && names.contains(link.path("target").asText()))
                    .findFirst()
                    .orElseThrow()
                    .path("id")
                    .asText();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void aBadIntentIsRefusedAtOnce() throws Exception {
        assertRefused(submit("bad", 1, ""), 400, "no enabled add/drop port 1");
        assertRefused(submit("bad", 101, ", 'gbps': -1"), 400, "above 0");
        assertRefused(submit("bad", 101, signal(0, 3)), 400, "whole slots");
        assertRefused(submit("bad", 101, ", 'protection': '1+1'"), 400, "\"protection\" is not known");
        assertRefused(post(INTENTS, "{'type': 'NoSuchIntent'}"), 400, "is not supported");
        assertDark();
    }

    @Test
    void anotherApplicationsIntentIsProvisionedChangedAndWithdrawn() throws Exception {
        String intent = Rest.PROBE + "/intents/theirs";
        rest.post(intent + "?from=" + port("Seattle", 105) + "&to=" + port("San Diego", 106), "")
                .ok();
        assertThat(awaitState("theirs", "UP").path("gbps").asInt()).isEqualTo(100);
        assertLit(1);

        rest.post(intent + "?from=" + port("Seattle", 105) + "&to=" + port("Houston", 106), "")
                .ok();
        await().until(() -> connection("theirs").path("target").asText().equals("Houston"));
        awaitState("theirs", "UP");
        assertLit(1);

        rest.delete(intent).ok();
        awaitDark();
        assertThat(reservations()).isEmpty();
    }

    @Test
    void aBlockedIntentSaysWhyAndComesUpOnceItCan() throws Exception {
        add("first", "Ithaca", "Pittsburgh", 100).ok();
        submit("second", 101, "").ok();
        assertThat(awaitState("second", "DOWN").path("reason").asText()).isEqualTo("NO_PORT");

        assertThat(rest.delete(INTENTS + "/org.flexgrid.pce/first").status()).isEqualTo(204);

        awaitState("second", "UP");
        assertLit(1);
    }
}
