package org.flexgrid.pce.sandbox.devices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.keyprovider.FileKeyPairProvider;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.sandbox.Witness;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Real servers and their witness, with edits that are written out here and no ONOS. */
class DevicesIT {
    private static final PrintWriter PROGRESS = new PrintWriter(System.err, true, UTF_8);

    /** A name that would be markup, or a command, if it did not stay text. */
    private static final String ODD = "Zürich <a> & ]]>]]> $(b)";

    private static final Network LINE = network("""
            {"nodes": [{"id": "A", "addDropPorts": 2, "latitude": 47.6, "longitude": -122.3}, {"id": "%s", "addDropPorts": 2},
                       {"id": "C", "addDropPorts": 2, "fixedGridGHz": [50, 100]}],
             "links": [{"source": "A", "target": "%1$s", "distance": 100, "spans": [{"km": 60, "lossDb": 14}, 40]},
                       {"source": "%1$s", "target": "C", "distance": 900}]}
            """.formatted(ODD));

    private static final String RENAMING =
            Xml.qualified("org-openroadm-device", OpenRoadmData.DEVICE, "<info><clli>here</clli></info>");

    @TempDir
    Path temporary;

    private Path dir;
    private Devices devices;

    private static Network network(String json) {
        return NetworkFile.read(Source.of("network.json", json)).network();
    }

    private static Path data(String part) {
        String folder = System.getProperty("pce.data", "");
        assumeTrue(!folder.isEmpty(), "It needs -Dpce.data=FOLDER, with " + part + " in it.");
        return Path.of(folder, part);
    }

    private void start(DeviceKind kind, Network network) throws Exception {
        Optional<Path> folder = kind == DeviceKind.OPENCONFIG ? Optional.of(data("yang/openconfig")) : Optional.empty();
        devices = Devices.start(dir, Models.of(kind, folder, PROGRESS), network, Profiles.COHERENT);
    }

    @BeforeEach
    void nameTheFolder() {
        dir = temporary.resolve("a folder: with \"odd\" signs");
    }

    @AfterEach
    void stop() throws Exception {
        for (Servers servers : Servers.find(dir).stream().toList()) {
            servers.stop();
            assertThat(servers.all()).allMatch(server -> Ports.isFree(server.port()));
        }
    }

    private OpenRoadmEdits edit(String name) throws Exception {
        return new OpenRoadmEdits(
                devices.servers().kind(), devices.servers().named(name).connect());
    }

    private static List<String> faults(JsonNode light) {
        List<String> faults = new ArrayList<>();
        light.path("faults").forEach(fault -> faults.add(fault.asText()));
        return faults;
    }

    /** The one beam goes from A to C in 50 GHz at 193.15 THz. */
    private void assertDelivered() throws Exception {
        JsonNode light = devices.light();
        JsonNode connections = new ObjectMapper().readTree("""
                [{"id": "d1", "state": "UP", "lightpaths": [{"route": ["A", "%s", "C"], "n": 8, "m": 4, "direction": "one-way"}]}]
                """.formatted(ODD));
        assertThat(faults(light)).isEmpty();
        assertThat(Witness.disagreements(connections, light.path("beams"))).isEmpty();
    }

    private void assertLost(String cause) throws Exception {
        JsonNode light = devices.light();
        assertThat(faults(light)).isEmpty();
        assertThat(light.path("beams")).singleElement().satisfies(beam -> {
            assertThat(beam.path("delivered").asBoolean()).isFalse();
            assertThat(beam.path("lost").asText()).isEqualTo(cause);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"OPENROADM_7_1", "OPENROADM_2_2_1"})
    void aBeamIsLostUntilEveryRoadmPassesIt(DeviceKind kind) throws Exception {
        start(kind, LINE);
        Map<String, String> before = devices.configurations();
        assertThat(before.get("A")).contains("span-loss-transmit 14");
        assertThat(before.get(ODD)).contains("clli " + ODD, "span-loss-transmit 8", "span-loss-transmit 15");
        try (OpenRoadmEdits a = edit("A");
                OpenRoadmEdits b = edit(ODD);
                OpenRoadmEdits c = edit("C")) {
            a.line("DEG1").addDrop("C1").connect("C1", "DEG1", "gainLoss");
            b.line("DEG1").line("DEG2").connect("DEG1", "DEG2", "gainLoss");
            assertLost("at C, nothing passes it from DEG1/LINE");
            c.line("DEG1").addDrop("C2").connect("DEG1", "C2", "off");
            assertLost("at C, the control mode of DEG1-C2 is off");
            c.connect("DEG1", "C2", "power");
            assertDelivered();

            assertThat(devices.servers().named("C").configuration()).isNotEqualTo(before.get("C"));
            c.delete("roadm-connections", "connection-name", "DEG1-C2");
            for (String name : List.of("C2", "DEG1", "MC-DEG1")) {
                c.delete("interface", "name", name);
            }
            assertThat(devices.servers().named("C").configuration()).isEqualTo(before.get("C"));
        }
    }

    /** Only a startup file can change state, or hold what netconfd would refuse in an edit. */
    private void restartWith(int number, String text, String replacement) throws Exception {
        Path startup = devices.servers().folder().resolve(number + "/startup.xml");
        Files.writeString(startup, Files.readString(startup).replace(text, replacement));
        devices.servers().all().get(number - 1).kill();
        devices.servers().start();
    }

    @Test
    void theWitnessFindsWhatNetconfdAccepts() throws Exception {
        start(DeviceKind.OPENROADM_7_1, LINE);
        restartWith(1, "<shelf-type>shelf</shelf-type>", "");
        restartWith(2, "one-per-degree", "one-per-srg");
        try (OpenRoadmEdits b = edit(ODD);
                OpenRoadmEdits c = edit("C")) {
            b.line("DEG1").addDrop("C1").connect("C1", "DEG1", "power");
            b.line("DEG2").addDrop("C2").connect("C2", "DEG2", "power");
            b.mc("DEG1", "overlapping", "193.1625", "193.2").mc("DEG1", "low", "191.3", "191.35");
            b.nmc("DEG2/LINE", "astray", "MC-DEG2", "193.1625");
            c.mc("DEG1", "between", "194.0", "194.05").mc("DEG1", "wide", "194.925", "195.075");
            c.mc("DEG1", "double", "193.1", "193.2").nmc("DEG1/LINE", "DEG1", "double", "193.15");
            c.addDrop("C1").connect("DEG1", "C1", "power");
            assertThatThrownBy(() -> c.connect("DEG1", "absent", "power")).hasMessageStartingWith("The server refused");
        }
        List<String> faults = faults(devices.light());
        assertThat(faults.get(0))
                .startsWith("A: yanglint finds its configuration invalid")
                .contains("shelves/shelf-name");
        assertThat(faults.subList(1, faults.size()))
                .containsExactlyInAnyOrder(
                        ODD + ": MC-DEG1 and overlapping overlap on DEG1/LINE.",
                        ODD + ": low, 191.3 to 191.35 THz, is outside the band.",
                        ODD + ": astray does not lie inside an MC on which it rests.",
                        ODD + ": C1-DEG1 and C2-DEG2 share a frequency in SRG 1, which allows it once.",
                        "C: between, 194 to 194.05 THz, is off the device's grid.",
                        "C: wide, 194.925 to 195.075 THz, is not 1 to 2 slots wide.",
                        "C: DEG1-C1 has another media channel than 193.125 to 193.175 THz, in which its light left "
                                + ODD + "/SRG1/C2.");
    }

    private void merge(String server, String data) throws Exception {
        try (NetconfSession session = devices.servers().named(server).connect()) {
            session.edit(data);
        }
    }

    private void channel(String router, int index, String source, String dest, int upperMHz) throws Exception {
        merge(router, """
                <wavelength-router xmlns="http://openconfig.net/yang/wavelength-router"><media-channels><channel><index>%d</index>
                <config><index>%1$d</index><lower-frequency>193125000</lower-frequency><upper-frequency>%d</upper-frequency></config>
                <source><config><port-name>%s</port-name></config></source><dest><config><port-name>%s</port-name></config></dest>
                </channel></media-channels></wavelength-router>
                """.formatted(index, upperMHz, source, dest));
    }

    private void tune(String node, int port, int mode) throws Exception {
        merge(node + " transponder", """
                <components xmlns="http://openconfig.net/yang/platform"><component><name>OCH-%d</name>
                <optical-channel xmlns="http://openconfig.net/yang/terminal-device">
                <config><frequency>193150000</frequency><operational-mode>%d</operational-mode></config>
                </optical-channel></component></components>
                """.formatted(port, mode));
    }

    @Test
    void anOpenConfigBeamNeedsTranspondersThatAreTunedAlike() throws Exception {
        start(DeviceKind.OPENCONFIG, LINE);
        try (NetconfSession session = devices.servers().named("A transponder").connect()) {
            assertThat(session.state(DeviceKind.OPENCONFIG)
                            .all("terminal-device/operational-modes/mode/state/description"))
                    .map(Xml::text)
                    .containsExactlyElementsOf(Profiles.COHERENT.modes().stream()
                            .map(mode -> mode.name())
                            .toList());
        }
        tune("A", 1, 1);
        channel("A", 1, "ADD-1", "LINE-1-OUT", 193_175_000);
        channel(ODD, 1, "LINE-1-IN", "LINE-2-OUT", 193_175_000);
        channel("C", 1, "LINE-1-IN", "DROP-2", 193_175_000);
        assertLost("at C transponder, LINE-2 is not tuned to its frequency and mode");
        tune("C", 2, 1);
        assertDelivered();

        channel("A", 2, "ADD-2", "LINE-1-OUT", 193_140_000);
        tune("C", 2, 99);
        JsonNode light = devices.light();
        assertThat(light.findValuesAsText("delivered")).containsOnly("false");
        assertThat(faults(light))
                .containsExactly(
                        "A: media channel 2, 193.125 to 193.14 THz, is off the flexible grid.",
                        "A: media channel 1 and media channel 2 overlap on LINE-1-OUT.",
                        "C transponder: LINE-2 has the operational mode 99, which the device does not offer.");
    }

    /** Logs in by key, and gives the fingerprint that the server showed. */
    private static String shownFingerprint(Server server) throws IOException {
        try (SshClient client = SshClient.setUpDefaultClient()) {
            client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
            client.setKeyIdentityProvider(new FileKeyPairProvider(server.keyFile()));
            client.start();
            try (ClientSession session = client.connect(server.username(), Ports.LOOPBACK, server.port())
                    .verify(Duration.ofMinutes(1))
                    .getSession()) {
                session.auth().verify(Duration.ofMinutes(1));
                return KeyUtils.getFingerPrint(session.getServerKey());
            }
        }
    }

    @Test
    void aServerIsFoundAgainAndCanFail() throws Exception {
        start(DeviceKind.OPENROADM_2_2_1, network("A B 80\n"));
        Devices found = Devices.find(dir).orElseThrow();
        assertThat(found.areMadeFrom(found.servers().models(), network("A B 80\n"), Profiles.COHERENT))
                .isTrue();
        assertThat(found.areMadeFrom(found.servers().models(), network("A B 81\n"), Profiles.COHERENT))
                .isFalse();
        Server server = found.servers().named("A");
        assertThat(List.of(server.passwordFile(), server.keyFile(), dir.resolve("devices.json")))
                .allSatisfy(file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                        .isEqualTo("rw-------"));
        String empty = server.configuration();
        String fingerprint = server.fingerprint();

        try (OpenRoadmEdits a = edit("A")) {
            a.line("DEG1");
            server.pause();
            Future<String> reply = inBackground(() -> a.session()
                    .rpc("<copy-config><target><startup/></target><source><running/></source></copy-config>"));
            assertThatThrownBy(() -> reply.get(200, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
            server.resume();
            assertThat(reply.get()).contains("<ok/>");
            server.kill();
            assertThatThrownBy(() -> a.addDrop("C1")).isInstanceOf(IOException.class);
        }
        assertThat(faults(found.light())).containsExactly("A: its server is not running.");
        server.start();
        assertThat(server.configuration()).isEqualTo(empty);
        assertThat(shownFingerprint(server)).isEqualTo(fingerprint);

        try (OpenRoadmEdits a = edit("A")) {
            a.line("DEG1");
        }
        server.changeHostKey();
        assertThat(shownFingerprint(server)).isEqualTo(server.fingerprint()).isNotEqualTo(fingerprint);
        assertThat(server.configuration()).contains("MC-DEG1");
    }

    private static Future<String> inBackground(Callable<String> work) {
        FutureTask<String> task = new FutureTask<>(work);
        new Thread(task).start();
        return task;
    }

    @ParameterizedTest
    @EnumSource(names = {"OPENROADM_7_1", "OPENROADM_2_2_1"})
    void aSampleDeviceLoadsWithAllItsState(DeviceKind kind) throws Exception {
        String xml = Files.readString(data("devices/transportpce/" + kind + "/oper-ROADMA.xml"));
        Servers servers = Servers.startOne(dir, Models.of(kind, Optional.empty(), PROGRESS), "sample", xml, false);
        try (NetconfSession session = servers.named("sample").connect()) {
            session.edit(RENAMING);
            Xml device = session.state(kind).find("org-openroadm-device").orElseThrow();
            assertThat(device.text("info/clli")).isEqualTo("here");
            assertThat(device.text("info/vendor")).isEqualTo("vendorA");
            assertThat(device.all("protocols/lldp/nbr-list/if-name")).isNotEmpty();
        }
    }

    @Test
    void stateOutlastsEditsOfTheCandidate() throws Exception {
        start(DeviceKind.OPENROADM_7_1, network("A B 80\n"));
        Server server = devices.servers().named("A");
        server.restartWithCandidate();
        try (NetconfSession session = server.connect()) {
            String before = session.state(DeviceKind.OPENROADM_7_1).canonical();
            assertThatThrownBy(() -> session.edit(RENAMING)).hasMessageStartingWith("The server refused");
            String edit = "<edit-config><target><candidate/></target><config>" + RENAMING + "</config></edit-config>";
            for (String operation : List.of(edit, "<discard-changes/>", edit, "<commit/>")) {
                assertThat(session.rpc(operation)).contains("<ok/>");
            }
            assertThat(session.state(DeviceKind.OPENROADM_7_1).canonical())
                    .contains("remoteSysName ROADM-02")
                    .isEqualTo(before.replace("clli A", "clli here"));
        }
    }

    @Test
    void whatTheDevicesCannotPresentIsRefusedByName() {
        assertThatThrownBy(() -> start(DeviceKind.OPENROADM_7_1, network("""
                {"nodes": [{"id": "A", "regenerators": 1}, {"id": "B"}], "links": [{"source": "A", "target": "B", "distance": 1}]}
                """)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Remove the key regenerators");
        assertThatThrownBy(() -> Models.of(DeviceKind.OPENCONFIG, Optional.of(temporary), PROGRESS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has no openconfig-platform.yang");
    }
}
