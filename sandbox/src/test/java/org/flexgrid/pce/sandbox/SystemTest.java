package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.awaitility.core.ThrowingRunnable;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** A test on a real ONOS. All share one sandbox on free ports, and each must leave it dark. */
abstract class SystemTest {
    static final Path DIR = Checkout.file("sandbox/target/system-test");
    static final Sandbox SANDBOX = new Sandbox(DIR, new PrintWriter(System.err, true, UTF_8));
    static final String CONFIGURATION = Rest.ONOS + "/configuration/org.flexgrid.pce.app.FlexgridPce";
    static final String FLOW_SETTINGS = Rest.ONOS + "/configuration/org.onosproject.net.flow.impl.FlowRuleManager";
    static final String NETCFG = Rest.ONOS + "/network/configuration";
    static final String CONNECTIONS = Rest.PCE + "/connections";
    static Rest rest;

    /** What a command did. */
    record Result(int status, String out, String err) {}

    @BeforeAll
    static void boot() throws Exception {
        if (rest == null) {
            SANDBOX.stop();
            Folders.delete(DIR);
            org.awaitility.Awaitility.setDefaultTimeout(Duration.ofSeconds(60));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(SANDBOX)));
            SANDBOX.start(Ports.anyFree(), Scenario.UNCHANGED);
            SANDBOX.installProbe();
            rest = SANDBOX.rest();
            usePolicy("ksp-ff");
        }
    }

    /** The tests run on first fit, whose choices a reader can foresee. */
    static void usePolicy(String name) throws Exception {
        post(CONFIGURATION, "{'policy': '" + name + "'}").ok();
        await().until(() -> network().path("policy").asText().equals(name));
    }

    /** Loads a network with the emulator's options, and waits until all its links are up. */
    static void emulate(String file, Map<String, String> equipment) throws Exception {
        Network wanted = NetworkFile.read(Source.of("network.json", file)).network();
        SANDBOX.start(SANDBOX.ports(), new Scenario(Optional.of(wanted), Optional.of(Profiles.COHERENT), equipment));
        await().until(() -> network().path("ready").asBoolean()
                && network()
                        .path("links")
                        .findValuesAsText("state")
                        .equals(Collections.nCopies(wanted.linkCount(), "UP")));
    }

    static void emulateTheExample() throws Exception {
        emulate(Source.read(Scenario.EXAMPLE).text(), Map.of());
    }

    static void restart(boolean killed) throws Exception {
        if (killed) {
            SANDBOX.anyController().kill();
        } else {
            SANDBOX.stop();
        }
        SANDBOX.start(SANDBOX.ports(), Scenario.UNCHANGED);
        SANDBOX.installProbe();
    }

    /** Runs the step while the application is deactivated. */
    static void whileInactive(ThrowingRunnable step) throws Throwable {
        String active = Rest.ONOS + "/applications/org.flexgrid.pce/active";
        rest.delete(active).ok();
        try {
            await().until(() -> rest.get(CONNECTIONS).status() == 404
                    && post(Rest.ONOS + "/intents", "{'type': 'OpticalConnectivityIntent'}")
                            .body()
                            .toString()
                            .contains("is not supported"));
            step.run();
        } finally {
            rest.post(active, "").ok();
            await().until(() -> rest.tryGet(Rest.PCE + "/network")
                    .filter(view -> view.path("ready").asBoolean())
                    .isPresent());
        }
    }

    /** Changes every link, which makes ONOS compile again each intent that it tracks there. */
    static void setMetrics(JsonNode network, int metric) throws Exception {
        ObjectNode links = Json.object();
        network.path("links")
                .forEach(link -> links.putObject(link.path("sourcePort").asText() + "-"
                                + link.path("targetPort").asText())
                        .putObject("basic")
                        .put("metric", metric));
        rest.post(NETCFG, Json.object().set("links", links).toString()).ok();
        await().until(() -> rest.get(Rest.ONOS + "/links").ok().findValues("metric").stream()
                        .filter(value -> value.asDouble() == metric)
                        .count()
                == 2L * links.size());
    }

    static void assertLightAgrees() throws Exception {
        assertThat(Witness.disagreements(connections(), rest.beams())).isEmpty();
        assertThat(Witness.overlaps(connections())).isEmpty();
    }

    static String route(String id) throws Exception {
        return connection(id).findPath("route").toString();
    }

    static void awaitEvent(String id, String event) {
        await().untilAsserted(
                        () -> assertThat(events(id)).as("%s", connection(id)).contains(event));
    }

    private static void stop(Sandbox sandbox) {
        try {
            sandbox.stop();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @AfterEach
    void removeEverything() throws Exception {
        rest.delete(Rest.EMULATOR + "/faults").ok();
        shell("flexgrid-remove --all");
        // ONOS's release by consumer fails while any other reservation changes.
        await().pollDelay(Duration.ZERO)
                .until(() -> rest.delete(Rest.PROBE + "/holds").status() == 204);
        awaitDark();
        await().until(() -> network().path("ready").asBoolean()
                && network().path("links").findValuesAsText("state").stream().allMatch("UP"::equals));
    }

    /** ONOS lists a rule again if a report of it crosses its removal, and the application then removes it once more. */
    static void awaitDark() {
        await().pollDelay(Duration.ZERO).untilAsserted(SystemTest::assertDark);
    }

    static void assertDark() throws Exception {
        assertThat(connections()).isEmpty();
        assertThat(rest.get(Rest.ONOS + "/flows").ok().path("flows")).isEmpty();
        assertThat(rest.beams()).isEmpty();
    }

    /** Reads every slice of every port, which takes seconds. */
    static JsonNode reservations() throws Exception {
        return rest.get(Rest.PROBE + "/reservations").ok();
    }

    /** The light and ONOS's rules are exactly those of the connections' routes, n and m, in each direction. */
    static void assertLit(int count) throws Exception {
        JsonNode connections = connections();
        assertThat(connections).hasSize(count);
        assertThat(Witness.disagreements(connections, rest.beams())).isEmpty();
        assertThat(Witness.overlaps(connections)).isEmpty();
        JsonNode network = network();
        List<String> wanted = new ArrayList<>();
        for (JsonNode lightpath : connections.findValues("lightpaths").stream()
                .flatMap(list -> items(list).stream())
                .toList()) {
            List<String> ports = Witness.ports(lightpath, network);
            for (int in = 0;
                    in < ports.size();
                    in += lightpath.path("direction").asText().equals("both") ? 1 : 2) {
                wanted.add(ports.get(in) + ">" + ports.get(in ^ 1) + " ADDED FLEX " + lightpath.path("n") + " "
                        + lightpath.path("m"));
            }
        }
        assertThat(items(rest.get(Rest.ONOS + "/flows").ok().path("flows")))
                .map(SystemTest::describe)
                .containsExactlyInAnyOrderElementsOf(wanted);
    }

    private static String describe(JsonNode flow) {
        String device = flow.path("deviceId").asText() + "/";
        return device + flow.path("selector").findPath("port").asText() + ">" + device
                + flow.path("treatment").findPath("port").asText() + " "
                + flow.path("state").asText() + " " + flow.findPath("gridType").asText() + " "
                + flow.findPath("spacingMultiplier") + " " + flow.findPath("slotGranularity");
    }

    static JsonNode connections() throws Exception {
        return rest.get(CONNECTIONS).ok().path("connections");
    }

    static JsonNode connection(String id) throws Exception {
        return rest.get(CONNECTIONS + "/" + id).body();
    }

    static JsonNode awaitState(String id, String state) throws Exception {
        await().untilAsserted(() -> assertThat(connection(id).path("state").asText())
                .as("%s", connection(id))
                .isEqualTo(state));
        return connection(id);
    }

    static JsonNode network() throws Exception {
        return rest.get(Rest.PCE + "/network").ok();
    }

    static JsonNode find(JsonNode list, String id) {
        return items(list).stream()
                .filter(item -> item.path("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static String port(String node, int number) throws Exception {
        return find(network().path("nodes"), node).path("device").asText() + "/" + number;
    }

    /** Posts JSON that is written with single quotes. */
    static Rest.Answer post(String path, String json) throws Exception {
        return rest.post(path, json.replace('\'', '"'));
    }

    static Rest.Answer add(String id, String source, String target, int gbps) throws Exception {
        return add(id, source, target, "'gbps': " + gbps);
    }

    static Rest.Answer add(String id, String source, String target, String rest) throws Exception {
        return post(
                CONNECTIONS, "{'id': '%s', 'source': '%s', 'target': '%s', %s}".formatted(id, source, target, rest));
    }

    static List<String> events(String id) throws Exception {
        return connection(id).path("history").findValuesAsText("event");
    }

    static void repair() throws Exception {
        rest.delete(Rest.EMULATOR + "/faults").ok();
    }

    static void fault(String json) throws Exception {
        post(Rest.EMULATOR + "/faults", json).ok();
    }

    static void assertRefused(Rest.Answer answer, int status, String cause) {
        assertThat(answer.body().path("message").asText()).contains(cause);
        assertThat(answer.status()).isEqualTo(status);
    }

    static List<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false).toList();
    }

    static Result shell(String line) throws IOException {
        return shell(SANDBOX, line);
    }

    static Result shell(Sandbox sandbox, String line) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Result(
                new OnosShell(sandbox.ports().ssh()).run(List.of(line), new PrintWriter(out), new PrintWriter(err)),
                out.toString(),
                err.toString());
    }

    /** Runs one of pce's sandbox or planner commands in a JVM of its own, on the class path that ./pce gives it. */
    static Result pce(Class<?> main, String... args) throws Exception {
        Path err = Files.createTempFile(DIR, "pce", ".err");
        List<String> command = new ArrayList<>(List.of(
                Jdk.current().java(),
                "-Dpce.root=" + Checkout.file(""),
                "-cp",
                Checkout.file("sandbox/target/flexgrid-sandbox.jar")
                        + java.io.File.pathSeparator
                        + Checkout.file("sandbox/target/lib/*"),
                main.getName()));
        command.addAll(List.of(args));
        Process process =
                new ProcessBuilder(command).redirectError(err.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, Files.readString(err));
    }

    static Rest.Answer change(String id, String json) throws Exception {
        return rest.patch(CONNECTIONS + "/" + id, json.replace('\'', '"'));
    }
}
