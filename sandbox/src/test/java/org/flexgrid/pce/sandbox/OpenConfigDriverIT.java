package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Map;
import org.flexgrid.netconf.device.ManagedDevice;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.OpticalPort;
import org.flexgrid.pce.sandbox.devices.DeviceKind;
import org.flexgrid.pce.sandbox.devices.Devices;
import org.flexgrid.pce.sandbox.devices.NetconfSession;
import org.flexgrid.pce.sandbox.devices.Server;
import org.junit.jupiter.api.Test;

@OwnSandbox
class OpenConfigDriverIT extends DriverTest {
    private static final long ADD = OpticalPort.numberFor("ADD-1");
    private static final long LINE = OpticalPort.numberFor("LINE-1-IN");
    private static final long TRANSCEIVER = OpticalPort.numberFor("LINE-1");
    private static final CrossConnect SENDER = CrossConnect.of(TRANSCEIVER, TRANSCEIVER, CHANNEL);
    private static final CrossConnect RECEIVER = CrossConnect.receiver(TRANSCEIVER, CHANNEL);

    private static void edit(Server server, String data) throws Exception {
        try (NetconfSession session = server.connect()) {
            session.edit(data);
        }
    }

    private static void set(Server server, String transceiver, String leaves) throws Exception {
        edit(server, """
                <components xmlns="http://openconfig.net/yang/platform"><component><name>%s</name>
                <optical-channel xmlns="http://openconfig.net/yang/terminal-device"><config>%s</config></optical-channel>
                </component></components>
                """.formatted(transceiver, leaves));
    }

    @Test
    void aTransceiverIsTunedOnceAndGetsItsEarlierValuesBack() throws Exception {
        Devices devices = start(DeviceKind.OPENCONFIG);
        Server server = devices.servers().named("A transponder");
        set(server, "OCH-1", "<frequency>0</frequency><target-output-power>-7.25</target-output-power>");
        set(server, "OCH-2", "<frequency>195000000</frequency>");
        Map<String, String> before = devices.configurations();
        ManagedDevice device = connect(server);
        long taken = OpticalPort.numberFor("LINE-2");

        assertThat(make(device, SENDER, RECEIVER)).isTrue();
        assertThat(make(device, CrossConnect.of(taken, taken, CHANNEL))).isFalse();
        remove(device, SENDER);

        assertThat(server.configuration())
                .contains("frequency 193143750", "operational-mode 2", "target-output-power -1.5");
        assertThat(device.state().equipment().orElseThrow().requirePort(taken).isUp())
                .isFalse();
        ManagedDevice restarted = connect(server);
        assertThat(restarted.state().channels().orElseThrow().complete()).containsExactly(RECEIVER);
        remove(restarted, RECEIVER);
        assertThat(devices.configurations()).isEqualTo(before);
    }

    @Test
    void aMediaChannelGoesBesideAnothersAndLeavesItsIndexAlone() throws Exception {
        Server server = start(DeviceKind.OPENCONFIG).servers().named("A");
        ManagedDevice device = connect(server);
        edit(server, """
                <wavelength-router xmlns="http://openconfig.net/yang/wavelength-router"><media-channels><channel><index>1</index>
                <config><index>1</index><lower-frequency>193050000</lower-frequency><upper-frequency>193100000</upper-frequency></config>
                <source><config><port-name>ADD-2</port-name></config></source><dest><config><port-name>LINE-1-OUT</port-name></config></dest>
                </channel></media-channels></wavelength-router>
                """);
        String before = server.configuration();
        CrossConnect beside = CrossConnect.of(ADD, LINE, CHANNEL);

        await().until(() -> device.state()
                .channels()
                .orElseThrow()
                .others()
                .contains(CrossConnect.of(LINE, LINE, Channel.of(-4, 4))));
        assertThat(make(device, CrossConnect.of(ADD, LINE, Channel.of(0, 4)))).isFalse();
        assertThat(lastRefusal(device)).endsWith("because the media channel 1 overlaps it.");
        assertThat(make(device, beside)).isTrue();

        assertThat(server.configuration()).contains("lower-frequency 193106250", "upper-frequency 193181250");
        remove(device, beside);
        assertThat(server.configuration()).isEqualTo(before);
    }
}
