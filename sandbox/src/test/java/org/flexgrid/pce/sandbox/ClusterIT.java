package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.sandbox.soak.Partition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Three controllers and three storage nodes. It has a sandbox of its own, and needs the whole machine. */
@Isolated
class ClusterIT {
    private static final Path DIR = Checkout.file("sandbox/target/cluster-test");
    private static final String REQUEST =
            "{\"id\": \"%s\", \"source\": \"Seattle\", \"target\": \"Boulder\", \"gbps\": 100}";
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private final Sandbox sandbox = new Sandbox(DIR, new PrintWriter(System.err, true, UTF_8));

    @AfterEach
    void stop() throws Exception {
        sandbox.stop();
    }

    private static void awaitLit(Rest rest, int count) {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .ignoreExceptions()
                .untilAsserted(() -> {
                    JsonNode connections = rest.connections();
                    assertThat(connections.size()).isEqualTo(count);
                    assertThat(Witness.overlaps(connections)).isEmpty();
                    assertThat(Witness.disagreements(connections, rest.beams())).isEmpty();
                });
    }

    /** Each controller takes a part of the order, and all give the same context. */
    private static void orderOverTapi(List<Controller> controllers) throws Exception {
        List<TapiClient> clients = controllers.stream()
                .map(controller -> new TapiClient(controller.rest(), DIR))
                .toList();
        // The emulator counts interruptions by port, and the race never reaches these.
        clients.get(0).create("s", "Seattle/132", "Boulder/132");
        clients.get(1).patch("s", "'reversion-mode': 'REVERTIVE'");
        await().atMost(PATIENCE).untilAsserted(() -> {
            JsonNode context = clients.get(0).context();
            assertThat(context.findPath("reversion-mode").asText()).isEqualTo("REVERTIVE");
            assertThat(context.equals(clients.get(1).context())
                            && context.equals(clients.get(2).context()))
                    .isTrue();
        });
        TapiClient.assertStatus(clients.get(2).rest.delete(TapiClient.SERVICE + "s"), 204);
    }

    @Test
    void racingRequestsNeverOverlapAndNeitherAPartitionNorADeathLosesAnything() throws Exception {
        sandbox.stop();
        Folders.delete(DIR);
        sandbox.start(Ports.anyFree(), new Shape(3, 3, false, true), Scenario.UNCHANGED);
        List<Controller> controllers = new ArrayList<>(sandbox.controllers());

        orderOverTapi(controllers);
        race(controllers);
        JsonNode plan = controllers
                .get(1)
                .rest()
                .plan(Json.object()
                        .put("solver", "msf")
                        .set(
                                "demands",
                                Json.array(
                                        List.of(Demand.ofRate("planned", "Seattle", "Houston", 100)),
                                        DemandFormat::write)));
        controllers
                .get(2)
                .rest()
                .post(Rest.PCE + "/plans/" + plan.path("id").asText() + "/apply", "")
                .ok();
        controllers.forEach(controller -> awaitLit(controller.rest(), 201));
        cutOffTheLeader(controllers);
        sandbox.storageNodes().get(0).kill();
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> controllers
                        .get(0)
                        .rest()
                        .post(Rest.PCE + "/connections", REQUEST.formatted("after"))
                        .ok()
                        .has("id"));
        controllers.forEach(controller -> awaitLit(controller.rest(), 201));
        awaitAllCandidates(controllers);
        List<JsonNode> before = sandbox.rest().connections().findValues("lightpaths");

        Controller leader = leader(controllers);
        String leaderName = leader.name();
        leader.kill();
        controllers.remove(leader);
        Rest survivor = controllers.get(0).rest();
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> !survivor.get(Rest.PCE + "/network")
                        .ok()
                        .path("leader")
                        .asText(leaderName)
                        .equals(leaderName));
        survivor.post(Rest.PCE + "/connections", "{\"source\": \"Seattle\", \"target\": \"Atlanta\", \"gbps\": 100}")
                .ok();
        awaitLit(survivor, 202);
        assertThat(survivor.connections().findValues("lightpaths")).containsAll(before);

        survivor.post(Rest.EMULATOR + "/faults", "{\"cut\": [\"Seattle\", \"San Diego\"]}")
                .ok();
        awaitLit(controllers.get(1).rest(), 202);
        assertThat(survivor.connections().findValuesAsText("event")).contains("RESTORED");
    }

    /** There is none during an election. */
    private Controller leader(List<Controller> controllers) {
        return await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(
                        () -> {
                            String name = sandbox.rest()
                                    .get(Rest.PCE + "/network")
                                    .ok()
                                    .path("leader")
                                    .asText();
                            return controllers.stream()
                                    .filter(each -> each.name().equals(name))
                                    .findFirst();
                        },
                        Optional::isPresent)
                .orElseThrow();
    }

    private void awaitAllCandidates(List<Controller> controllers) {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(SystemTest.shell(sandbox, "leaders -c -j flexgrid-pce")
                                .out())
                        .contains(controllers.stream().map(Controller::name).toList()));
    }

    /** It still reaches the other controllers and the devices. One connection is removed while it is away. */
    private void cutOffTheLeader(List<Controller> controllers) throws Exception {
        Controller leader = leader(controllers);
        Rest other = controllers
                .get((controllers.indexOf(leader) + 1) % controllers.size())
                .rest();
        Partition partition = new Partition(sandbox, leader, false);
        partition.requireRefusal("POST", "/connections", REQUEST.formatted("refused"));
        partition.requireRefusal("DELETE", "/connections/r0", "");
        partition.requireRefusal("GET", "/connections", "");
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> other.delete(Rest.PCE + "/connections/planned").status() == 404);
        partition.heal();
        controllers.forEach(controller -> awaitLit(controller.rest(), 200));
        assertThat(other.beams()).allMatch(beam -> beam.path("interruptions").asInt() == 0);
    }

    /** Each node is an end of fewer requests than it has ports. */
    private void race(List<Controller> controllers) throws Exception {
        List<String> nodes =
                sandbox.rest().get(Rest.PCE + "/network").ok().path("nodes").findValuesAsText("id");
        List<Callable<Rest.Answer>> requests = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            Rest rest = controllers.get(i % controllers.size()).rest();
            Demand demand = Demand.ofRate(
                    "r" + i,
                    nodes.get(i % nodes.size()),
                    nodes.get((i + 1 + i / nodes.size() % 3) % nodes.size()),
                    100);
            requests.add(() -> rest.post(
                    Rest.PCE + "/connections", DemandFormat.write(demand).toString()));
        }
        ExecutorService clients = Executors.newFixedThreadPool(30);
        try {
            for (Future<Rest.Answer> answer : clients.invokeAll(requests)) {
                answer.get().ok();
            }
        } finally {
            clients.shutdownNow();
        }
    }
}
