package org.flexgrid.pce.sandbox;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.netconf.device.ManagedDevice;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.model.Grid;
import org.flexgrid.netconf.session.Login;
import org.flexgrid.pce.sandbox.devices.DeviceKind;
import org.flexgrid.pce.sandbox.devices.Devices;
import org.flexgrid.pce.sandbox.devices.OpenRoadmEdits;
import org.flexgrid.pce.sandbox.devices.Server;
import org.flexgrid.pce.sandbox.devices.Servers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OwnSandbox
class OpenRoadmDriverIT extends DriverTest {
    private static final DeviceKind KIND = DeviceKind.OPENROADM_7_1;
    private static final CrossConnect ADD = CrossConnect.of(1001, 1, CHANNEL);
    private static final CrossConnect DROP = CrossConnect.of(1, 1001, CHANNEL);

    private static OpenRoadmEdits byHand(Server server) throws Exception {
        return new OpenRoadmEdits(KIND, server.connect());
    }

    @ParameterizedTest
    @CsvSource({"OPENROADM_7_1, false", "OPENROADM_2_2_1, false", "OPENROADM_7_1, true"})
    void aChannelIsMadeAndRemovedInTransportPcesOrder(DeviceKind kind, boolean throughCandidate) throws Exception {
        Devices devices = start(kind);
        Server server = devices.servers().named("A");
        if (throughCandidate) {
            server.restartWithCandidate();
        }
        String before = server.configuration();
        ManagedDevice device = connect(server);
        String add = "flexgrid-SRG1-PP1-to-DEG1-193.14375-75";

        try (EditLog log = new EditLog(List.of(server))) {
            assertThat(make(device, ADD)).isTrue();
            assertThat(make(connect(devices.servers().named("B")), DROP)).isTrue();

            assertThat(devices.light().toString())
                    .contains("\"n\":7", "\"m\":6", "\"delivered\":true", "\"faults\":[]");
            assertThat(server.configuration())
                    .contains("min-freq 193.10625", "max-freq 193.18125", "width 65")
                    .contains("opticalControlMode gainLoss", "target-output-power 0.76");
            assertThat(make(connect(server), ADD)).as("in a new session").isTrue();
            remove(device, ADD);

            await().untilAsserted(() -> assertThat(log.edits())
                    .map(edit -> edit.replaceAll("-193.*|flexgrid-|^(create|merge|replace) ", ""))
                    .containsExactly(
                            "MC-DEG1",
                            "NMC-SRG1-PP1",
                            "NMC-DEG1",
                            "SRG1-PP1-to-DEG1",
                            "SRG1-PP1-to-DEG1",
                            "SRG1-PP1-to-DEG1",
                            "SRG1-PP1-to-DEG1",
                            "SRG1-PP1-to-DEG1",
                            "delete SRG1-PP1-to-DEG1",
                            "NMC-DEG1",
                            "delete NMC-DEG1",
                            "NMC-SRG1-PP1",
                            "delete NMC-SRG1-PP1",
                            "MC-DEG1",
                            "delete MC-DEG1"));
            assertThat(log.edits()).contains("delete " + add);
        }
        assertThat(server.configuration()).isEqualTo(before);
    }

    @Test
    void powerSettlesWhileOtherWorkGoesOnAndOneDirectionKeepsTheSharedInterfaces() throws Exception {
        Server server = start(KIND).servers().named("A");
        settlingTime = Duration.ofSeconds(1);
        ManagedDevice device = connect(server);

        make(device, ADD, DROP);
        await().until(() -> server.configuration().contains("gainLoss"));
        remove(device, ADD);

        assertThat(device.state().channels().orElseThrow().complete()).containsExactly(DROP);
        await().untilAsserted(() ->
                assertThat(device.state().channels().orElseThrow().ours()).containsExactly(DROP));
        assertThat(server.configuration()).contains("flexgrid-MC-DEG1", "opticalControlMode power");
    }

    @Test
    void aRefusedEditIsUndoneAndItsErrorIsTold() throws Exception {
        Server server = start(KIND).servers().named("A");
        ManagedDevice device = connect(server);
        String[] before = new String[1];
        beforeEdit = () -> assertDoesNotThrow(() -> {
            try (OpenRoadmEdits edits = byHand(server)) {
                edits.merge("<circuit-packs><circuit-pack-name>SRG1</circuit-pack-name><ports"
                        + " xmlns:nc='urn:ietf:params:xml:ns:netconf:base:1.0' nc:operation='delete'>"
                        + "<port-name>C2</port-name></ports></circuit-packs>");
            }
            before[0] = server.configuration();
        });

        assertThat(make(device, ADD, CrossConnect.of(1002, 1, Channel.of(100, 4))))
                .isFalse();

        assertThat(lastRefusal(device)).startsWith("The device refused edit-config with the rpc-error ");
        assertThat(server.configuration()).isEqualTo(before[0]);
    }

    @Test
    void anothersChannelIsReportedAndNeverOverlapped() throws Exception {
        Server server = start(KIND).servers().named("A");
        ManagedDevice device = connect(server);
        try (OpenRoadmEdits edits = byHand(server)) {
            edits.line("DEG1").addDrop("C2").connect("C2", "DEG1", "power");
        }
        String before = server.configuration();

        assertThat(make(device, ADD)).isFalse();
        remove(device, CrossConnect.of(1002, 1, Channel.of(8, 4)));

        assertThat(device.state().channels().orElseThrow().others())
                .map(use -> use.in() + " " + use.channel())
                .contains("1 193.125 to 193.175 THz", "1002 193.13 to 193.17 THz");
        assertThat(lastRefusal(device)).matches("DEG1 cannot have .*, because the interface .*DEG1 overlaps it.");
        assertThat(make(device, CrossConnect.of(1001, 1, Channel.of(-300, 4)))).isFalse();
        assertThat(lastRefusal(device)).startsWith("SRG1-PP1 passes only 191.325 to 196.125 THz");
        assertThat(server.configuration()).isEqualTo(before);
    }

    @Test
    void whatABrokenOffSetUpHasLeftIsCleared() throws Exception {
        Server server = start(KIND).servers().named("A");
        String before = server.configuration();
        try (OpenRoadmEdits edits = byHand(server)) {
            edits.mc("DEG1", "flexgrid-MC", "193.125", "193.175")
                    .nmc("DEG1/LINE", "flexgrid-NMC", "flexgrid-MC", "193.15");
        }

        connect(server);

        await().untilAsserted(() -> assertThat(server.configuration()).isEqualTo(before));
    }

    @Test
    void aKeyLogsInAndASilentServerIsGivenUpAndFoundAgain() throws Exception {
        Server server = start(KIND).servers().named("A");
        ManagedDevice device = connected(begin(EditLog.login(server, Login.Secret.KEY, Duration.ofSeconds(3))));

        server.pause();
        await().atMost(PATIENCE)
                .until(() -> device.state().problem().matches("The device did not answer .* within 3 s."));
        server.resume();

        assertThat(make(connected(device), ADD)).isTrue();
    }

    @Test
    void aDeviceThatIsClosedDuringARequestMakesNoEditAndStaysClosed() throws Exception {
        Server server = start(KIND).servers().named("A");
        ManagedDevice device = connect(server);
        String before = server.configuration();
        beforeEdit = device::close;

        assertThatThrownBy(() -> make(device, ADD)).hasCauseInstanceOf(IOException.class);

        assertThat(device.state().problem()).isEqualTo("The session has been closed.");
        assertThat(server.configuration()).isEqualTo(before);
        beforeEdit = () -> {};
        assertThat(make(connect(server), ADD)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        OPENROADM_2_2_1 | A | 1 3 | 6250 12500 37500 4800000 | 1=ROADM-B1 2=ROADM-C1
        OPENROADM_2_2_1 | B | 1   | 6250 12500 37500 4800000 | 1=ROADM-A1 2=ROADM-C1
        OPENROADM_2_2_1 | C | 1   | 6250 12500 37500 4800000 | 1=ROADM-A1 2=ROADM-B1
        OPENROADM_2_2_1 | D | 1   | 6250 12500 37500 4800000 | 1=ROADM-C1 2=ROADM-B1
        OPENROADM_7_1   | A | 1 3 | 50000 50000 50000 50000  | 1=ROADM-B1 2=ROADM-C1
        OPENROADM_7_1   | B | ''  | 50000 50000 50000 50000  | 1=ROADM-A1 2=ROADM-C1
        OPENROADM_7_1   | C | 1   | 50000 50000 50000 50000  | 1=ROADM-A1 2=ROADM-B1
        """)
    void transportPcesSamplesAreDiscovered(DeviceKind kind, String name, String groups, String steps, String neighbours)
            throws Exception {
        Equipment found =
                connect(serve(kind, sample(kind, name))).state().equipment().orElseThrow();

        List<String> ports = new ArrayList<>(List.of("1 DEG1 ", "2 DEG2 "));
        for (String group : groups.isEmpty() ? new String[0] : groups.split(" ")) {
            IntStream.rangeClosed(1, 4)
                    .forEach(port -> ports.add("%s00%d SRG%1$s-PP%2$d SRG%1$s".formatted(group, port)));
        }
        assertThat(found.ports())
                .map(port -> port.number() + " " + port.name() + " " + port.group())
                .isEqualTo(ports);
        Grid grid = found.commonGrid();
        assertThat("%d %d %d %d"
                        .formatted(grid.centerStepMHz(), grid.widthStepMHz(), grid.leastMHz(), grid.greatestMHz()))
                .isEqualTo(steps);
        assertThat(found.lldp().neighbours().entrySet().stream()
                        .map(seen -> seen.getKey() + "=" + seen.getValue().nodeId())
                        .sorted()
                        .collect(joining(" ")))
                .isEqualTo(neighbours);
        assertThat(found.nameplate().standard()).isEqualTo(kind.toString().replace("openroadm-", "OpenROADM "));
    }

    private static String sample(DeviceKind kind, String name) throws Exception {
        return Files.readString(data("devices/transportpce/" + kind + "/oper-ROADM" + name + ".xml"));
    }

    private Server serve(DeviceKind kind, String xml) throws Exception {
        return Servers.startOne(dir, models(kind), "sample", xml, false).named("sample");
    }

    @Test
    void aSampleGetsItsMissingInterfacesNoPowerAndEachFrequencyOnceInAGroup() throws Exception {
        String shelf = "<shelves><shelf-name>%d</shelf-name><shelf-type>s</shelf-type></shelves>";
        // It refers to shelves and to partner ports that it lacks, for which netconfd refuses some deletions.
        String mended = sample(DeviceKind.OPENROADM_2_2_1, "A")
                .replace("</info>", "</info>" + shelf.formatted(1) + shelf.formatted(2))
                .replaceAll("(?s)<partner-port>.*?</partner-port>", "");
        Server server = serve(DeviceKind.OPENROADM_2_2_1, mended);
        String before = server.configuration();
        ManagedDevice device = connect(server);
        CrossConnect otherGroup = CrossConnect.of(3001, 2, CHANNEL);

        assertThat(make(device, ADD)).isTrue();

        assertThat(server.configuration())
                .contains("flexgrid-OTS-DEG1", "flexgrid-OMS-DEG1")
                .doesNotContain("opticalControlMode power", "gainLoss");
        assertThat(device.state().equipment().orElseThrow().requirePort(1).note())
                .startsWith("configured, power not set");
        assertThat(make(device, CrossConnect.of(1002, 2, CHANNEL))).isFalse();
        assertThat(lastRefusal(device)).startsWith("SRG1-PP2 cannot have");
        assertThat(make(device, otherGroup)).isTrue();
        remove(device, ADD, otherGroup);
        assertThat(server.configuration()).isEqualTo(before);
    }
}
