package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.awaitility.core.ThrowingRunnable;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.sandbox.devices.DeviceKind;
import org.flexgrid.pce.sandbox.devices.Devices;
import org.flexgrid.pce.sandbox.devices.NetconfSession;
import org.flexgrid.pce.sandbox.devices.OpenRoadmEdits;
import org.flexgrid.pce.sandbox.devices.Server;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Flexgrid PCE and the NETCONF application in a real ONOS, on a ring of real servers. Each test goes on from the last one's light. */
@OwnSandbox
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class NetconfIT {
    private static final Path DIR = Checkout.file("sandbox/target/netconf-test");
    private static final Sandbox SANDBOX = new Sandbox(DIR, new PrintWriter(System.err, true, UTF_8));
    private static final String CONNECTIONS = Rest.PCE + "/connections";
    private static final String ACCESS_OF_B = SystemTest.NETCFG + "/devices/optical:2/netconfAccess";
    private static final String RING = """
            {"nodes": [{"id": "A", "addDropPorts": 4}, {"id": "B", "addDropPorts": 4},
                       {"id": "C", "addDropPorts": 4}, {"id": "D", "addDropPorts": 4}],
             "links": [{"source": "A", "target": "B", "distance": 100}, {"source": "B", "target": "C", "distance": 100},
                       {"source": "C", "target": "D", "distance": 300}, {"source": "D", "target": "A", "distance": 300}]}
            """;

    private static Rest rest;
    private static Devices devices;
    private static Map<String, String> empty;

    @BeforeAll
    static void boot() throws Exception {
        SANDBOX.stop();
        Folders.delete(DIR);
        start(Ports.anyFree(), DeviceKind.OPENROADM_7_1, RING);
    }

    private static void start(Ports ports, DeviceKind kind, String network) throws Exception {
        Scenario ring = new Scenario(
                Optional.of(NetworkFile.read(Source.of("ring.json", network)).network()), Optional.empty(), Map.of());
        SANDBOX.start(ports, ring.on(DriverTest.models(kind)));
        rest = SANDBOX.rest();
        devices = SANDBOX.netconf().own().orElseThrow();
        empty = devices.configurations();
        rest.provision("first-fit", List.of(Demand.ofRate("ac", "A", "C", 200), Demand.ofRate("bc", "B", "C", 100)));
        assertLit(2);
    }

    @AfterAll
    static void stop() throws Exception {
        SANDBOX.stop();
    }

    private static void soon(ThrowingRunnable assertion) {
        await().atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .untilAsserted(assertion);
    }

    private static void assertLit(int count) throws Exception {
        JsonNode light = devices.light();
        assertThat(light.path("faults")).isEmpty();
        assertThat(rest.connections()).hasSize(count);
        assertThat(Witness.disagreements(rest.connections(), light.path("beams")))
                .isEmpty();
    }

    private static void awaitContact() {
        soon(() -> {
            assertThat(rest.connections().findValues("unconfirmed")).isEmpty();
            assertThat(rest.get(Rest.PCE + "/network").ok().path("links").findValuesAsText("state"))
                    .containsExactly("UP", "UP", "UP", "UP");
            assertThat(rest.get(Rest.ONOS + "/flows").ok().findValuesAsText("state"))
                    .hasSize(10)
                    .containsOnly("ADDED");
        });
    }

    private static Server server(String name) {
        return devices.servers().named(name);
    }

    private static Rest.Answer add(String id, String source, String target) throws Exception {
        return rest.post(
                CONNECTIONS,
                "{\"id\": \"%s\", \"source\": \"%s\", \"target\": \"%s\", \"gbps\": 100}"
                        .formatted(id, source, target));
    }

    private static void assertOthersWork() throws Exception {
        add("other", "A", "D").ok();
        assertThat(rest.delete(CONNECTIONS + "/other").status()).isEqualTo(204);
    }

    private static void awaitProblemOfB(String words) {
        soon(() -> {
            assertThat(SystemTest.find(rest.get(NetconfDevices.STATUS).ok().path("devices"), "optical:2")
                            .path("message")
                            .asText())
                    .contains(words);
            assertThat(rest.connections().findValues("unconfirmed").toString()).isEqualTo("[[\"B\"], [\"B\"]]");
        });
    }

    private static void configureB(ObjectNode access) throws Exception {
        rest.post(ACCESS_OF_B, access.toString()).ok();
    }

    @Test
    @Order(1)
    void aKilledControllerAndAnUpgradeMakeNoEdit() throws Exception {
        JsonNode before = rest.connections();
        try (EditLog log = new EditLog(devices.servers().all())) {
            SANDBOX.anyController().kill();
            SANDBOX.start(SANDBOX.ports(), Scenario.UNCHANGED);
            awaitContact();
            Files.delete(DIR.resolve(NetconfDevices.APPLICATION + ".oar"));
            SANDBOX.netconf().install();
            awaitContact();

            assertThat(log.edits()).isEmpty();
            assertThat(rest.connections()).isEqualTo(before);
            assertThat(rest.get(Rest.PCE + "/quarantine").ok().findValues("id")).isEmpty();
            assertOthersWork();
            assertThat(log.edits()).isNotEmpty();
        }
    }

    @Test
    @Order(2)
    void aKilledServerKeepsItsConnectionsAndGetsThemBackWhenItReturnsEmpty() throws Exception {
        List<JsonNode> lightpaths = rest.connections().findValues("lightpaths");

        server("B").kill();

        awaitProblemOfB("Cannot connect to 127.0.0.1:" + server("B").port());
        assertThat(rest.connections().findValuesAsText("state")).containsOnly("UP");
        assertOthersWork();
        server("B").start();
        awaitContact();
        soon(() -> assertLit(2));
        assertThat(rest.connections().findValues("lightpaths")).isEqualTo(lightpaths);
    }

    @Test
    @Order(3)
    void eachReasonForNoSessionIsToldAndHoldsUpNoOtherDevice() throws Exception {
        Server b = server("B");
        JsonNode before = rest.connections();
        Path wrong = Files.writeString(DIR.resolve("wrong-password"), "hunter2\n");

        configureB(DeviceConfiguration.access(b).put("passwordFile", wrong.toString()));
        awaitProblemOfB("refused the login of lab with the password in " + wrong);
        assertOthersWork();

        ObjectNode oldKey = DeviceConfiguration.access(b);
        b.changeHostKey();
        configureB(oldKey);
        awaitProblemOfB(b.fingerprint());
        assertThat(SystemTest.shell(SANDBOX, "optical-devices").out())
                .contains("The key has changed", "connected, OpenROADM 7.1");

        configureB(DeviceConfiguration.access(b).put("timeoutSeconds", 5).put("pollSeconds", 1));
        awaitContact();
        b.pause();
        try {
            assertOthersWork();
            awaitProblemOfB("within 5 s");
        } finally {
            b.resume();
        }
        configureB(DeviceConfiguration.access(b));
        awaitContact();
        assertThat(rest.connections()).isEqualTo(before);
    }

    @Test
    @Order(4)
    void noSecretReachesAViewerOrTheLog() throws Exception {
        Rest.Answer refused = rest.post(
                ACCESS_OF_B,
                DeviceConfiguration.access(server("B"))
                        .put("password", "hunter2")
                        .toString());

        SystemTest.assertRefused(refused, 400, "netconfAccess");
        Rest viewer = rest.as("guest", "guest");
        assertThat(viewer.get(SystemTest.NETCFG).ok()
                        + "" + viewer.get(NetconfDevices.STATUS).ok()
                        + viewer.get(Rest.ONOS + "/devices").ok()
                        + refused.body()
                        + Files.readString(SANDBOX.log()))
                .contains("passwordFile")
                .doesNotContain("hunter2", server("B").password());
    }

    @Test
    @Order(5)
    void aLockedDatastoreRefusesASetUpAndHoldsARemovalAndBothSaySo() throws Exception {
        add("held", "A", "B").ok();
        try (NetconfSession other = server("B").connect()) {
            assertThat(other.rpc("<lock><target><running/></target></lock>")).contains("<ok/>");

            Rest.Answer answer = add("refused", "A", "B");

            SystemTest.assertRefused(answer, 502, "B: The device refused lock with the rpc-error lock-denied");
            assertThat(answer.body().path("message").asText()).contains("the datastore is locked by session");
            assertThat(rest.delete(CONNECTIONS + "/held").status()).isEqualTo(202);
            soon(() -> assertThat(
                            rest.get(CONNECTIONS + "/held").ok().path("notes").toString())
                    .contains("lock-denied"));
            assertOthersWork();
        }
        soon(() -> assertLit(2));
    }

    @Test
    @Order(6)
    void aChannelMadeByHandIsAvoidedAndKept() throws Exception {
        try (OpenRoadmEdits edits =
                new OpenRoadmEdits(DeviceKind.OPENROADM_7_1, server("D").connect())) {
            edits.mc("DEG1", "mine", "191.325", "191.4").nmc("SRG1/C1", "mine too", "", "191.35");
            String before = server("D").configuration();
            // ONOS answers 404 while a device has no rule.
            soon(() -> assertThat(
                            rest.tryGet(Rest.ONOS + "/flows/optical:4").map(flows -> flows.findValuesAsText("state")))
                    .contains(List.of("ADDED", "ADDED")));

            JsonNode lightpath = rest.post(
                            CONNECTIONS, "{\"id\": \"beside\", \"source\": \"D\", \"target\": \"C\", \"slots\": 378}")
                    .ok()
                    .findPath("lightpaths")
                    .get(0);

            assertThat(lightpath.path("firstSlot").asInt()).isEqualTo(6);
            assertThat(lightpath.path("ingress").asText()).isEqualTo("optical:4/1002");
            rest.delete(CONNECTIONS + "/beside").ok();
            assertThat(server("D").configuration()).isEqualTo(before);
            edits.delete("interface", "name", "mine").delete("interface", "name", "mine too");
        }
        awaitContact();
    }

    @Test
    @Order(7)
    void aPortOutOfServiceIsRestoredRoundOrdersAreFollowedAndRemovalLeavesTheDatastoresAsTheyWere() throws Exception {
        String state = "<circuit-packs><circuit-pack-name>DEG1</circuit-pack-name><ports><port-name>LINE</port-name>"
                + "<administrative-state>%s</administrative-state></ports></circuit-packs>";
        try (OpenRoadmEdits edits =
                new OpenRoadmEdits(DeviceKind.OPENROADM_7_1, server("A").connect())) {
            edits.merge(state.formatted("outOfService"));
            soon(() -> {
                assertThat(rest.get(CONNECTIONS + "/ac").ok().findPath("route").toString())
                        .contains("D");
                assertLit(2);
            });
            edits.merge(state.formatted("inService"));
        }
        soon(() ->
                assertThat(rest.post(CONNECTIONS + "/ac/revert", "").status()).isEqualTo(200));
        assertLit(2);
        assertOrdersAreFollowed();
        assertRemovalLeavesNothing();
    }

    /** The connection "ac" is at home, on the route through B. */
    private static void assertOrdersAreFollowed() throws Exception {
        String drain = Rest.PCE + "/nodes/B/drain";
        assertThat(rest.post(drain, "{\"apply\": true}").ok().path("moves")).hasSize(1);
        assertLit(2);
        rest.delete(drain).ok();
        assertThat(rest.post(CONNECTIONS + "/ac/revert", "")
                        .ok()
                        .findPath("route")
                        .toString())
                .contains("B");
        assertLit(2);
        for (String patch :
                List.of("{\"gbps\": 400}", "{\"protection\": \"1+1\"}", "{\"gbps\": 100}", "{\"protection\": null}")) {
            assertThat(rest.patch(CONNECTIONS + "/ac", patch)
                            .ok()
                            .path("changesLight")
                            .asBoolean())
                    .as(patch)
                    .isTrue();
            assertLit(2);
        }
    }

    private static void assertRemovalLeavesNothing() throws Exception {
        SystemTest.shell(SANDBOX, "flexgrid-remove --all");
        soon(() -> assertThat(rest.connections()).isEmpty());
        assertThat(devices.configurations()).isEqualTo(empty);
    }

    @Test
    @Order(8)
    void theLimitsThatARoadmOfRelease221StatesAreKept() throws Exception {
        String limited =
                RING.replace("\"C\", \"addDropPorts\": 4", "\"C\", \"addDropGroups\": [3], \"minWidthGHz\": 100");
        start(SANDBOX.ports(), DeviceKind.OPENROADM_2_2_1, limited);

        JsonNode fromTheOtherSide = add("dc", "D", "C").ok();

        assertThat(rest.connections().findValuesAsText("widthGHz")).containsExactly("100", "100", "100");
        assertThat(fromTheOtherSide.findPath("firstSlot").asInt()).isEqualTo(16);
        assertLit(3);
        assertRemovalLeavesNothing();
    }

    @Test
    @Order(9)
    void openConfigCarriesLightFromTransponderToTransponder() throws Exception {
        start(SANDBOX.ports(), DeviceKind.OPENCONFIG, RING);

        assertThat(rest.connections().findValuesAsText("modeSet")).containsExactly("true", "true", "true", "true");
        assertThat(server("A transponder").configuration()).contains("operational-mode");
        assertThat(rest.connections().findValues("notes").toString()).contains("A: configured, power not set");
        assertOrdersAreFollowed();
        assertRemovalLeavesNothing();
    }
}
