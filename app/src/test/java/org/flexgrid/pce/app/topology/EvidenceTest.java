package org.flexgrid.pce.app.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;
import static org.flexgrid.pce.app.topology.FakeNetwork.link;
import static org.flexgrid.pce.app.topology.FakeNetwork.port;
import static org.mockito.Mockito.mock;

import java.time.Duration;
import java.time.Instant;
import org.flexgrid.pce.app.topology.Evidence.Light;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.net.LinkKey;
import org.onosproject.net.config.basics.BasicLinkConfig;

class EvidenceTest {
    private static final LinkKey A_B = link("a");

    private final FakeNetwork network = new FakeNetwork();
    private Evidence evidence;
    private boolean isInCluster;

    @BeforeEach
    void light() {
        network.connectAll();
        start();
        assertThat(after(Duration.ofSeconds(1))).isEqualTo(Light.PASSES);
    }

    private void start() {
        evidence = new Evidence(network.devices, network.links, network.configs, () -> isInCluster, network.clock);
        network.deviceListener = evidence::deviceChanged;
        network.linkListener = evidence::linkChanged;
    }

    private Light after(Duration time) {
        evidence.light(A_B);
        network.clock.advance(time);
        return evidence.light(A_B);
    }

    @Test
    void aLinkThatGoesBetweenDevicesInContactIsLostAtOnce() {
        network.setLink("a", false);
        assertThat(after(Duration.ZERO)).isEqualTo(Light.LOST);
    }

    @Test
    void aRemovedDeviceIsRetiredEvenIfItsEventIsLost() {
        network.deviceListener = event -> {};

        network.remove("b");

        assertThat(evidence.isRetired(id("b"))).isTrue();
        assertThat(evidence.isRetired(id("a"))).isFalse();
        assertThat(evidence.isRetired(id("never-seen"))).isFalse();
    }

    @Test
    void aLostSessionProvesNothingHoweverLongItLasts() {
        network.disconnect("b");
        assertThat(after(Duration.ofDays(7))).isEqualTo(Light.PASSES);

        network.connect("b");
        assertThat(evidence.isInContact(id("b")))
                .as("with all its ports still disabled")
                .isFalse();
        assertThat(after(Duration.ofDays(7))).isEqualTo(Light.PASSES);
    }

    @Test
    void aLinkThatWentInALossOfContactThatNobodySawGetsTimeToComeBack() {
        network.handOver("b");
        assertThat(after(Evidence.DISCOVERY.minusSeconds(1))).isEqualTo(Light.PASSES);
        assertThat(after(Duration.ofSeconds(1))).isEqualTo(Light.LOST);
    }

    @Test
    void portsAndLinksGetTimeToComeBackWithTheirDevice() {
        network.disconnect("b");
        after(Duration.ofMinutes(1));
        network.connect("b");
        network.setPort(port("b", 101), true);
        assertThat(after(Evidence.DISCOVERY.minusSeconds(1))).isEqualTo(Light.PASSES);
        assertThat(after(Duration.ofSeconds(1))).isEqualTo(Light.LOST);
    }

    @ParameterizedTest
    @CsvSource({"false, 1, LOST", "true, 1, PASSES", "true, 30, LOST"})
    void inAClusterALinkThatGoesJustAfterItsDevicesReturnGetsTimeToComeBack(
            boolean isCluster, int secondsBack, Light expected) {
        isInCluster = isCluster;
        network.disconnect("b");
        after(Duration.ofMinutes(1));
        network.connect("b");
        network.setPort(port("b", 2), true);
        network.setLink("a", true);
        after(Duration.ofSeconds(secondsBack));

        network.setLink("a", false);

        assertThat(after(Duration.ZERO)).isEqualTo(expected);
        assertThat(after(Evidence.DISCOVERY)).isEqualTo(Light.LOST);
    }

    @Test
    void aPortThatIsDisabledJustBeforeItsDeviceGoesOfflineProvesNothing() {
        network.setPort(port("b", 2), false);
        assertThat(after(Evidence.PORT_SETTLING.dividedBy(2))).isEqualTo(Light.PASSES);
        network.disconnect("b");
        assertThat(after(Duration.ofMinutes(1))).isEqualTo(Light.PASSES);
    }

    @Test
    void aNeighbourTellsBothTheLossAndTheReturnOfLightFromADeviceOutOfContact() {
        network.disconnect("b");
        network.setPort(port("a", 1), false);
        assertThat(after(Evidence.PORT_SETTLING)).isEqualTo(Light.LOST);
        network.setPort(port("a", 1), true);
        assertThat(after(Duration.ZERO)).isEqualTo(Light.PASSES);
    }

    @Test
    void aCutIsNotCalledRepairedWhenItsWitnessesFallSilent() {
        network.setLink("a", false);
        after(Duration.ZERO);
        network.disconnect("b");
        assertThat(after(Duration.ofMinutes(1))).isEqualTo(Light.UNKNOWN);
    }

    @Test
    void afterARestartAMissingLinkIsLostOnlyOnceOthersHaveStoppedTurningUp() {
        network.forget();
        start();
        evidence.wasLit(A_B, Instant.ofEpochMilli(network.clock.epochMillis() - 1));
        assertThat(after(Duration.ofMinutes(5))).isEqualTo(Light.UNKNOWN);
        FakeNetwork.RING.forEach(network::connect);
        after(Duration.ofSeconds(20));
        network.setLink("c", true);
        assertThat(after(Evidence.DISCOVERY.minusSeconds(1))).isEqualTo(Light.UNKNOWN);
        assertThat(after(Duration.ofSeconds(1))).isEqualTo(Light.LOST);
    }

    @ParameterizedTest
    @CsvSource({"5, true, LOST", "60, false, LOST", "5, false, UNKNOWN"})
    void aLinkThatWentWhileWeWereStoppedIsKnownAtOnce(int secondsStopped, boolean wasLit, Light expected) {
        Instant lit = Instant.ofEpochMilli(network.clock.epochMillis());
        network.setLink("a", false);
        network.clock.advance(Duration.ofSeconds(secondsStopped));
        start();
        if (wasLit) {
            evidence.wasLit(A_B, lit);
        }
        assertThat(evidence.light(A_B)).isEqualTo(expected);
    }

    @Test
    void anOperatorCanSayThatALinkIsDead() {
        network.disconnect("b");
        BasicLinkConfig banned = mock(BasicLinkConfig.class);
        network.configured.put(A_B, banned);
        assertThat(after(Duration.ZERO)).isEqualTo(Light.LOST);
    }
}
