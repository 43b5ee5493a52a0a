package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.app.topology.FakeNetwork.port;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.intent.Intents;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.core.ApplicationId;
import org.onosproject.net.LinkKey;
import org.onosproject.net.OduSignalType;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;
import org.onosproject.net.intent.OpticalConnectivityIntent;

/** Connections that another application asks for with an intent. */
class ForeignIntentsTest extends ControllerTest {
    private final ApplicationId other = controller.registerApplication("org.other");

    private OpticalConnectivityIntent.Builder intent(String target) {
        return OpticalConnectivityIntent.builder()
                .appId(other)
                .key(Key.of("k", other))
                .src(port("a", 105))
                .dst(port(target, 105))
                .signalType(OduSignalType.ODU4)
                .bidirectional(true);
    }

    private void submit(Intent intent) throws InterruptedException {
        south.submit(intent);
        controller.run(SOON);
    }

    @Test
    void itBecomesAConnectionAndItsWithdrawalRemovesThat() throws Exception {
        Intent intent = intent("c").build();
        submit(intent);
        assertThat(controller.events("k")).containsExactly("CREATED", "UP");

        south.withdraw(intent);
        controller.run(SOON);

        assertThat(south.getIntentState(intent.key())).isEqualTo(IntentState.WITHDRAWN);
        south.purge(intent);
        controller.assertNothingIsLeft();
    }

    @Test
    void anOperatorMayLabelAndDrainItOnItsOwnPortsButNotChangeWhatItAsksFor() throws Exception {
        submit(intent("c").build());

        assertRefused(() -> change("k", "{'gbps': 200}"), "NOT_OURS", "an intent of org.other");
        change("k", "{'labels': {'k': 'v'}}");
        drain(Drain.Kind.NODE, "b");

        assertThat(controller.place("k") + " " + ports("k")).isEqualTo("adc@0 a/105 c/105");
        assertThat(controller.get("k").history().entries().get(0).user()).isEqualTo("org.other");
        assertAtRest();
    }

    @Test
    void aChangedIntentGetsItsNewLightpathOnceTheOldOneIsGone() throws Exception {
        submit(intent("c").build());
        submit(intent("d").build());

        assertThat(controller.place("k")).isEqualTo("ad@0");
        assertThat(south.onDevices).hasSize(4);
    }

    @Test
    void itsPathAndItsSignalAreKeptEvenThroughACut() throws Exception {
        LinkKey back = FakeNetwork.link("d");
        submit(intent("d")
                .suggestedPath(Optional.of(new org.onosproject.net.DefaultPath(
                        Intents.PROVIDER, List.of(network.getLink(back.dst(), back.src())), null)))
                .ochSignal(Optional.of(Signals.of(Profiles.COHERENT.band().channel(8, 4))))
                .build());

        network.setLink("d", false);
        controller.run(SOON);

        assertThat(controller.place("k")).isEqualTo("ad@8");
        assertThat(controller.events("k")).containsExactly("CREATED", "UP", "DOWN");
    }

    @Test
    void oneThatIsBlockedStaysListedWithItsReason() throws Exception {
        Stream.of("a", "d").forEach(name -> network.setLink(name, false));
        submit(intent("c").build());

        assertThat(controller.get("k").status().cause().map(Cause::reason)).contains("NO_ROUTE");
        assertThat(controller.get("k").circuits()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, 6", "false, 0"})
    void afterARestartItComesBackUnlessItsReservationWasReleasedMeanwhile(boolean isReserved, int rules)
            throws Exception {
        submit(intent("c").build());
        controller.restart();
        controller.resources.held.values().removeIf(held -> !isReserved);

        network.connectAll();
        controller.run(SOON);

        assertThat(south.onDevices).hasSize(rules);
        assertThat(controller.store.all()).hasSize(isReserved ? 1 : 0);
    }

    @Test
    void aSignalThatItHasFixedIsNotDefragmented() throws Exception {
        submit(intent("c")
                .ochSignal(Optional.of(Signals.of(Profiles.COHERENT.band().channel(12, 4))))
                .build());

        assertThat(controller.place("k")).isEqualTo("abc@12");
        assertThat(controller.service.defragment(false, TestController.USER).moves())
                .isEmpty();
    }
}
