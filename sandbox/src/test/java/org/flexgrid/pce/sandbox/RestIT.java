package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RestIT extends SystemTest {
    @Test
    void aConnectionComesUpAndGoesWithoutATrace() throws Exception {
        JsonNode path = post(Rest.PCE + "/paths", "{'source': 'Boulder', 'target': 'Pittsburgh', 'gbps': 200}")
                .ok()
                .path("lightpaths")
                .get(0);
        assertDark();

        Rest.Answer added = add("a", "Boulder", "Pittsburgh", 200);
        assertThat(added.status()).isEqualTo(201);
        assertThat(added.body().path("state").asText()).isEqualTo("UP");
        assertThat(added.body().findPath("route")).isEqualTo(path.path("route")).hasSize(4);
        assertLit(1);
        assertThat(items(reservations())).map(JsonNode::asInt).containsExactlyInAnyOrder(1, 1, 8, 8, 8, 8, 8, 8);

        assertThat(add("a", "Boulder", "Pittsburgh", 200).status()).isEqualTo(200);
        assertRefused(add("a", "Boulder", "Pittsburgh", 100), 409, "has the id \"a\" already");
        assertLit(1);

        assertThat(rest.delete(CONNECTIONS + "/a").status()).isEqualTo(204);
        assertDark();
        assertThat(add("a", "Boulder", "Pittsburgh", 200)
                        .ok()
                        .findPath("firstSlot")
                        .asInt(-1))
                .isZero();
        rest.delete(CONNECTIONS + "/a").ok();
        assertThat(reservations()).isEmpty();
        assertThat(rest.get(Rest.ONOS + "/intents").ok().findValuesAsText("appId"))
                .doesNotContain("org.flexgrid.pce");
        assertThat(rest.delete(CONNECTIONS + "/a").status()).isEqualTo(404);
    }

    @Test
    void oneWayConnectionsShareALinksSlotsAndPortsCanBeNamed() throws Exception {
        String out = "{'source': '%s', 'target': 'Ithaca', 'slots': 3, 'direction': 'one-way'}"
                .formatted(port("Pittsburgh", 110));
        assertThat(post(CONNECTIONS, out).ok().findPath("ingress").asText()).isEqualTo(port("Pittsburgh", 110));
        assertThat(post(CONNECTIONS, "{'source': 'Ithaca', 'target': 'Pittsburgh', 'slots': 3, 'direction': 'one-way'}")
                        .ok()
                        .findPath("firstSlot")
                        .asInt(-1))
                .isZero();
        assertThat(post(CONNECTIONS, out).body().path("reason").asText()).isEqualTo("NO_PORT");
        assertLit(2);
    }

    @Test
    void theDefaultPolicyFillsAGapThatFirstFitWouldSplit() throws Exception {
        for (String id : List.of("wide", "a", "narrow", "b")) {
            post(
                            CONNECTIONS,
                            "{'id': '%s', 'source': 'Ithaca', 'target': 'Pittsburgh', 'slots': %d}"
                                    .formatted(id, id.equals("wide") ? 7 : 4))
                    .ok();
        }
        shell("flexgrid-remove wide narrow");
        rest.send("DELETE", CONFIGURATION, "{\"policy\": \"\"}".getBytes(UTF_8)).ok();
        try {
            await().until(() -> network().path("policy").asText().equals("priced"));
            assertThat(add("c", "Ithaca", "Pittsburgh", 100)
                            .ok()
                            .findPath("firstSlot")
                            .asInt())
                    .isEqualTo(11);
            assertLit(3);
        } finally {
            usePolicy("ksp-ff");
        }
    }

    @Test
    void anIdStaysTextWhateverItHolds() throws Exception {
        String id = "<b>ü/ 5%{x}?";
        add(id, "Ithaca", "Pittsburgh", 100).ok();
        assertThat(connection(URLEncoder.encode(id, UTF_8).replace("+", "%20"))
                        .path("id")
                        .asText())
                .isEqualTo(id);
    }

    @Test
    void fiftyRequestsAtOnceNeverOverlap() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(50);
        List<Callable<Rest.Answer>> requests = IntStream.range(0, 50)
                .<Callable<Rest.Answer>>mapToObj(i -> () -> i % 2 == 0
                        ? add("r" + i, "Ithaca", "Pittsburgh", 100)
                        : add("r" + i, "Ann Arbor", "Atlanta", 100))
                .toList();
        List<Integer> firstSlots = new ArrayList<>();
        for (Future<Rest.Answer> answer : clients.invokeAll(requests)) {
            assertThat(answer.get().ok().findPath("links").toString())
                    .containsPattern("Ithaca-Pittsburgh|Pittsburgh-Ithaca");
            firstSlots.add(answer.get().body().findPath("firstSlot").asInt());
        }
        clients.shutdown();
        assertThat(firstSlots)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 50).mapToObj(i -> 4 * i).toList());
        assertLit(50);
        shell("flexgrid-remove --all");
        assertThat(reservations()).isEmpty();
    }

    @Test
    void onlyAnAdministratorOnOurOwnPagesWrites() throws Exception {
        Rest anonymous = Rest.anonymous(SANDBOX.ports().http());
        Rest guest = anonymous.as("guest", "guest");
        String demand = "{\"source\": \"Ithaca\", \"target\": \"Pittsburgh\", \"gbps\": 100}";
        assertThat(List.of(
                        anonymous.get(CONNECTIONS),
                        anonymous.get(Rest.EMULATOR + "/light"),
                        anonymous.as("onos", "wrong").get(CONNECTIONS)))
                .map(Rest.Answer::status)
                .containsOnly(401);
        assertThat(guest.get(CONNECTIONS).status()).isEqualTo(200);
        assertThat(List.of(
                        guest.post(CONNECTIONS, demand),
                        guest.delete(CONNECTIONS + "/x"),
                        guest.post(Rest.PCE + "/plans", "{}"),
                        guest.delete(Rest.EMULATOR + "/faults"),
                        rest.with("Origin", "http://example.org").post(CONNECTIONS, demand)))
                .map(Rest.Answer::status)
                .containsOnly(403);
        assertDark();
    }

    @Test
    void anIdThatCouldNotBeFetchedAndAnAbsurdRateAreRefused() throws Exception {
        for (String id : List.of(".", "..", "half\\ud800")) {
            assertRefused(add(id, "Seattle", "Houston", 100), 400, "could not be fetched again");
        }
        assertRefused(add("a", "Seattle", "Houston", "'gbps': 1e-300"), 400, "1 kb/s");

        add("two\\u2028lines", "Seattle", "Houston", 100).ok();
        assertThat(rest.get(CONNECTIONS + "/two%E2%80%A8lines").status()).isEqualTo(200);
        assertThat(rest.delete(CONNECTIONS + "/two%5Cu2028lines").status())
                .as("by its escape")
                .isEqualTo(204);
    }

    @Test
    void badInputGetsItsCause() throws Exception {
        Map<String, String> causes = Map.of(
                "{'source': 'Seatle', 'target': 'Houston', 'gbps': 100}",
                "Did you mean \"Seattle\"?",
                "{'source': 'Seattle', 'target': 'Houston', 'gbps': -100}",
                "it must be above 0",
                "{'source': 'Seattle', 'target': ",
                "malformed JSON",
                "",
                "it is empty",
                "[]",
                "must be an object",
                "{'source': 'Seattle', 'target': 'seattle', 'gbps': 100}",
                "they must differ",
                "{'source': '" + port("Seattle", 1) + "', 'target': 'Houston', 'gbps': 100}",
                "no enabled add/drop port 1",
                "{'source': 'Seattle', 'target': 'Houston', 'gbps': 100, 'protection': 'squeezed'}",
                "beta",
                "{'source': 'Seattle', 'target': 'Houston', 'gbps': 100, 'exclude': ['Bolder']}",
                "Did you mean \"Boulder\"?");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            assertRefused(post(CONNECTIONS, cause.getKey()), 400, cause.getValue());
            assertRefused(post(Rest.PCE + "/paths", cause.getKey()), 400, cause.getValue());
        }
        assertRefused(post(Rest.PCE + "/defragment", "{'aply': true}"), 400, "Did you mean \"apply\"?");
        Rest.Answer blocked = add("big", "Seattle", "Houston", 9000);
        assertRefused(blocked, 409, "Split it");
        assertThat(blocked.body().path("reason").asText()).isEqualTo("NO_SPECTRUM");
        assertDark();
    }
}
