package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;
import static org.flexgrid.pce.app.topology.FakeNetwork.port;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.device.DeviceDescriptionDiscovery;
import org.onosproject.net.device.PortDescription;

/** Which connections a cut moves, and where to. */
class RestorationTest extends ControllerTest {
    private void cut(String... links) throws InterruptedException {
        Stream.of(links).forEach(name -> network.setLink(name, false));
        controller.run(SOON);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ""                    | adc@0       | CREATED UP DOWN RESTORED UP
        , 'pinned': true      | abc@0       | CREATED UP DOWN
        , 'exclude': ['d']    | abc@0       | CREATED UP DOWN NOT_RESTORED
        , 'maxKm': 300        | abc@0       | CREATED UP DOWN NOT_RESTORED
        , 'protection': '1+1' | abc@0 adc@0 | CREATED UP DEGRADED
        """)
    void aCutMovesOnlyWhatIsDarkAndMayMove(String more, String place, String events) throws Exception {
        List<ConnectPoint> ports = controller.add("x", "a", "c", more).endPorts();

        cut("a");

        assertThat(controller.place("x")).isEqualTo(place);
        assertThat(String.join(" ", controller.events("x"))).isEqualTo(events);
        assertThat(controller.get("x").endPorts()).isEqualTo(ports);
    }

    @Test
    void whereThereIsRoomForOnlySomeTheMostTrafficComesBackAndTheRestFollowsARemoval() throws Exception {
        controller.add("wide", "a", "d", ", 'slots': 28");
        controller.add("small", "a", "c", ", 'slots': 4");
        controller.add("{'id': 'large', 'source': 'a', 'target': 'c', 'gbps': 200, 'slots': 4}");

        cut("a");
        assertThat(controller.place("large")).isEqualTo("adc@28");
        assertThat(controller.service.connection("small").notRestored().map(Cause::reason))
                .contains("NO_SPECTRUM");

        remove("wide");
        controller.run(Duration.ofSeconds(20));
        assertThat(controller.place("small")).isEqualTo("adc@0");
    }

    @Test
    void aConnectionWhoseEndIsDeadIsNotMoved() throws Exception {
        controller.add("x", "a", "c", "");
        network.disconnect("c");
        network.setPort(port("b", 1), false);

        controller.run(SOON);

        assertThat(controller
                        .service
                        .connection("x")
                        .notRestored()
                        .orElseThrow()
                        .message())
                .contains("it ends at c");
        assertThat(south.removals).isZero();
    }

    @Test
    void aRestorationThatADeviceRefusesIsUndoneAndTriedAgainLater() throws Exception {
        controller.add("x", "a", "c", "");
        south.refusing.add(id("d"));
        south.reportsRefusals = true;

        network.setLink("a", false);
        assertThat(controller.runUntil(
                        SOON, () -> controller.get("x").failedMove().isPresent()))
                .isTrue();
        assertThat(controller.get("x").failedMove().orElseThrow().refusing()).containsExactly(id("d"));
        assertThat(controller.place("x")).isEqualTo("abc@0");

        south.refusing.clear();
        controller.run(Duration.ofSeconds(20));
        assertThat(controller.place("x")).isEqualTo("adc@0");
        assertThat(controller.get("x").state()).isEqualTo(State.UP);
    }

    @Test
    void newSlotsThatCannotBeReservedLeaveTheOldRulesAlone() throws Exception {
        controller.add("x", "a", "c", "");
        controller.resources.refuses = true;

        cut("a");

        assertThat(controller.get("x").failedMove().orElseThrow().cause().reason())
                .isEqualTo(Cause.TAKEN);
        assertThat(south.removals).isZero();
    }

    @Test
    void aRepairBringsADegradedConnectionBackUp() throws Exception {
        controller.add("x", "a", "c", ", 'protection': 'squeezed', 'alpha': 0, 'beta': 0.5");
        cut("a");
        assertThat(controller.service.connection("x").survivingGbps()).hasValue(50);

        network.setLink("a", true);
        controller.run(SOON);

        assertThat(controller.events("x")).containsExactly("CREATED", "UP", "DEGRADED", "UP");
        assertThat(south.removals).isZero();
    }

    /** The link from a to b goes while ONOS has a session with b, which does not answer. */
    private DeviceDescriptionDiscovery withSilentB() throws Exception {
        DeviceDescriptionDiscovery driver = mock(DeviceDescriptionDiscovery.class);
        network.give("b", DeviceDescriptionDiscovery.class, driver);
        controller.add("x", "a", "c", "");
        cut("a");
        controller.run(Duration.ofSeconds(15));
        assertThat(controller.place("x")).isEqualTo("abc@0");
        return driver;
    }

    @Test
    void linksThatGoBeforeOnosNoticesADeadSessionMoveNothing() throws Exception {
        withSilentB();
        network.disconnect("b");
        controller.run(Duration.ofMinutes(1));
        assertThat(controller.place("x")).isEqualTo("abc@0");
        assertThat(controller.south.removals).isZero();
    }

    @Test
    void aCutIsActedOnOnceBothEndsAnswer() throws Exception {
        when(withSilentB().discoverPortDetails()).thenReturn(List.of(mock(PortDescription.class)));
        controller.run(Duration.ofSeconds(2));
        assertThat(controller.place("x")).isEqualTo("adc@0");
    }

    @Test
    void aDriverThatNeverReadsItsPortsOnlyDelaysARestoration() throws Exception {
        withSilentB();
        controller.run(Duration.ofSeconds(16));
        assertThat(controller.place("x")).isEqualTo("adc@0");
    }
}
