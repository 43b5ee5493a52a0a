package org.flexgrid.pce.app.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.app.topology.FakeNetwork.fake;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;
import static org.flexgrid.pce.app.topology.FakeNetwork.port;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.onosproject.event.EventDeliveryService;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;
import org.onosproject.net.device.DefaultPortDescription;
import org.onosproject.net.device.DeviceDescriptionDiscovery;
import org.onosproject.net.device.DeviceEvent;
import org.onosproject.net.device.DeviceStore;
import org.onosproject.net.device.PortDescription;
import org.onosproject.net.provider.ProviderId;

class PortRecoveryTest {
    private final FakeNetwork network = new FakeNetwork();
    private final DeviceDescriptionDiscovery driver = mock(DeviceDescriptionDiscovery.class);
    private final PortRecovery recovery = new PortRecovery(
            network.devices, fake(DeviceStore.class, this), mock(EventDeliveryService.class), network.clock);

    @BeforeEach
    void connect() {
        network.give("b", DeviceDescriptionDiscovery.class, driver);
        network.connectAll();
    }

    public PortDescription getPortDescription(ProviderId provider, DeviceId device, PortNumber number) {
        return described(
                number.toLong(),
                network.getPort(new ConnectPoint(device, number)).isEnabled());
    }

    public DeviceEvent updatePortStatus(ProviderId provider, DeviceId device, PortDescription port) {
        network.setPort(new ConnectPoint(device, port.portNumber()), port.isEnabled());
        return null;
    }

    private static PortDescription described(long number, boolean enabled) {
        return DefaultPortDescription.builder()
                .withPortNumber(PortNumber.portNumber(number))
                .isEnabled(enabled)
                .build();
    }

    private List<Long> enabledAfter(Duration time) {
        network.clock.advance(time);
        recovery.recover();
        return network.getPorts(id("b")).stream()
                .filter(Port::isEnabled)
                .map(port -> port.number().toLong())
                .toList();
    }

    @Test
    void theDriverSaysWhichComeBackAndAFailedReadIsTriedAgain() {
        when(driver.discoverPortDetails())
                .thenReturn(List.of())
                .thenReturn(List.of(described(1, true), described(2, false)));
        network.disconnect("b");
        network.connect("b");

        assertThat(enabledAfter(Duration.ZERO)).isEmpty();
        assertThat(enabledAfter(Duration.ofSeconds(1))).isEmpty();
        assertThat(enabledAfter(Duration.ofSeconds(5))).containsExactly(1L);
    }

    @Test
    void aPortThatGoesDownDuringASessionStaysDown() {
        when(driver.discoverPortDetails()).thenReturn(List.of(described(1, true)));
        network.setPort(port("b", 1), false);

        assertThat(enabledAfter(Duration.ofMinutes(1))).doesNotContain(1L);
    }
}
