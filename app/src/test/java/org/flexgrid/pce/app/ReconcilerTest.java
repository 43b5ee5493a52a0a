package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;
import static org.flexgrid.pce.app.topology.FakeNetwork.port;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.intent.Intents;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;

/** Only evidence of lost light, or an operator's order, may change a lit connection. */
class ReconcilerTest extends ControllerTest {

    private static final Duration LONG = Duration.ofMinutes(3);

    private Set<FlowRule> lit;

    @BeforeEach
    void lightOneThroughB() throws Exception {
        controller.store("x", "a", "c");
        controller.run(SOON);
        assertThat(route()).isEqualTo("abc");
        assertThat(events()).containsExactly("CREATED", "UP");
        lit = Set.copyOf(south.onDevices);
    }

    private Connection connection() {
        return controller.store.get("x").orElseThrow();
    }

    private String route() {
        return String.join("", connection().circuits().get(0).lightpath().route());
    }

    private List<String> events() {
        return controller.events("x");
    }

    private void assertUntouched() {
        assertThat(south.removals).isZero();
        assertThat(south.onDevices).isEqualTo(lit);
        assertThat(events()).containsExactly("CREATED", "UP");
    }

    private void reconnectB() {
        network.connect("b");
        network.getPorts(id("b"))
                .forEach(port -> network.setPort(port("b", port.number().toLong()), true));
        network.connectAll();
    }

    private void order(UnaryOperator<Connection> change) {
        controller.store.update(connection(), change);
    }

    @Test
    void aLostSessionChangesNothing() throws Exception {
        network.disconnect("b");
        controller.run(LONG);
        reconnectB();
        controller.run(LONG);
        assertUntouched();
    }

    @Test
    void aDeadRoadmIsGoneRoundAfterTheHoldOffAndClearedWhenItReturns() throws Exception {
        network.disconnect("b");
        network.setPort(port("a", 1), false);
        controller.run(Duration.ofMillis(1900));
        assertThat(connection().status().cause().map(Cause::reason)).contains("DEVICE_OFFLINE");
        assertThat(south.removals).isZero();

        controller.run(SOON);
        assertThat(route()).isEqualTo("adc");
        assertThat(connection().state()).isEqualTo(State.UP);
        assertThat(connection().placement().leftovers()).hasSize(1);

        network.setPort(port("a", 1), true);
        reconnectB();
        controller.run(SOON);
        assertThat(connection().placement().leftovers()).isEmpty();
        assertThat(south.onDevices).hasSize(6).noneMatch(rule -> rule.deviceId().equals(id("b")));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 200})
    void aRestartChangesNothingHoweverLateADeviceConnects(int secondsLate) throws Exception {
        controller.restart();
        controller.run(SOON);
        Stream.of("a", "c", "d").forEach(network::connect);
        Stream.of("c", "d").forEach(name -> network.setLink(name, true));
        controller.run(Duration.ofSeconds(secondsLate));
        network.connectAll();
        controller.run(LONG);

        assertUntouched();
        assertThat(south.getFlowEntries(id("b")))
                .map(FlowEntry::state)
                .containsExactly(FlowEntry.FlowEntryState.ADDED, FlowEntry.FlowEntryState.ADDED);
    }

    @Test
    void aRuleIsCalledMissingOnlyOnceItsDeviceHasBeenRead() throws Exception {
        controller.restart();
        south.onDevices.removeIf(rule -> rule.deviceId().equals(id("b")));
        south.refusing.add(id("b"));
        south.unreadable.add(id("b"));
        network.connectAll();
        controller.run(Duration.ofSeconds(8));
        assertThat(connection().state()).isEqualTo(State.UP);

        south.unreadable.clear();
        controller.run(Duration.ofSeconds(30));
        assertThat(connection().status().cause().map(Cause::reason)).contains("RULES_MISSING");
    }

    @Test
    void aConnectionThatWasDownStaysSoThroughARestartUntilLightIsSeen() throws Exception {
        Stream.of("a", "c").forEach(name -> network.setLink(name, false));
        controller.run(SOON);
        controller.restart();
        FakeNetwork.RING.forEach(network::connect);
        controller.run(Duration.ofSeconds(20));
        assertThat(events()).containsExactly("CREATED", "UP", "DOWN", "NOT_RESTORED");

        network.connectAll();
        controller.run(SOON);
        assertThat(connection().state()).isEqualTo(State.UP);
        assertThat(south.removals).isZero();
    }

    @Test
    void aRemovalWaitsForADeviceThroughARestartAndTakesTheRulesThatOnosHasForgotten() throws Exception {
        network.disconnect("b");
        order(current -> current.removing(Connection.Removal.WITH_INTENT));
        controller.run(SOON);
        controller.restart();
        Stream.of("a", "c", "d").forEach(network::connect);
        controller.run(Duration.ofMinutes(1));
        assertThat(connection().isRemoving()).isTrue();
        assertThat(south.onDevices).hasSize(2);

        network.connectAll();
        controller.run(SOON);
        assertThat(controller.store.all()).isEmpty();
        assertThat(south.onDevices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 30})
    void aRuleThatOnosBringsBackAfterARemovalIsRemovedAgain(int minutesOutOfContact) throws Exception {
        order(current -> current.removing(Connection.Removal.WITH_INTENT));
        controller.run(SOON);
        assertThat(controller.store.all()).isEmpty();

        south.applyFlowRules(lit.stream()
                .filter(rule -> rule.deviceId().equals(id("b")))
                .limit(1)
                .toArray(FlowRule[]::new));
        network.disconnect("b");
        controller.run(Duration.ofMinutes(minutesOutOfContact));
        assertThat(south.onDevices).hasSize(1);
        reconnectB();
        controller.run(SOON);

        assertThat(south.onDevices).isEmpty();
    }

    @Test
    void theRulesOfARemovedConnectionStayForTheNextThatHasThem() throws Exception {
        order(current -> current.removing(Connection.Removal.WITH_INTENT));
        controller.run(SOON);
        south.removals = 0;
        controller.store("x", "a", "c");
        controller.run(LONG);

        assertUntouched();
    }

    @Test
    void theRulesOfALostRecordStayWhileTheirIntentDoes() throws Exception {
        controller.store.delete(connection());
        controller.run(LONG);

        assertThat(south.onDevices).isEqualTo(lit);
    }

    @Test
    void aRemovalDoesNotWaitForADeviceThatAnOperatorHasTakenOut() throws Exception {
        network.disconnect("b");
        order(current -> current.removing(Connection.Removal.WITH_INTENT));
        network.remove("b");
        controller.run(SOON.multipliedBy(2));
        assertThat(controller.store.all()).isEmpty();
        assertThat(south.getFlowEntries(FakeNetwork.id("b"))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"RESERVING", "CLEARING", "LIGHTING"})
    void aRestorationIsFinishedAfterARestartInAnyPhase(MoveInProgress.Phase phase) throws Exception {
        network.setLink("a", false);
        assertThat(controller.runUntil(SOON, () -> connection().placement().isIn(phase)))
                .isTrue();
        controller.restart();
        controller.run(LONG);
        FakeNetwork.RING.forEach(network::connect);
        Stream.of("b", "c", "d").forEach(name -> network.setLink(name, true));
        controller.run(SOON);

        assertThat(events()).containsExactly("CREATED", "UP", "DOWN", "RESTORED", "UP");
        assertThat(south.onDevices).hasSize(6).noneMatch(rule -> rule.deviceId().equals(id("b")));
    }

    @Test
    void aRestorationThatHasTouchedNothingIsDroppedOnARepair() throws Exception {
        network.setLink("a", false);
        assertThat(controller.runUntil(SOON, () -> connection().placement().isIn(MoveInProgress.Phase.RESERVING)))
                .isTrue();
        network.setLink("a", true);
        controller.run(SOON);

        assertThat(south.removals).isZero();
        assertThat(connection().state()).isEqualTo(State.UP);
        assertThat(connection().placement().claims()).hasSize(1);
    }

    @Test
    void aCompilationThatFailsLeavesTheRulesAlone() throws Exception {
        controller.resources.held.clear();
        controller.resources.refuses = true;
        south.submit(Intents.connectivity(connection()));
        controller.run(SOON);
        assertUntouched();
    }

    @Test
    void connectionsThatWaitForADeviceHoldUpNoOther() throws Exception {
        controller.resources.offersSlices = false;
        controller.restart();
        network.connectAll();
        south.unreadable.add(id("d"));
        for (int i = 0; i < 55; i++) {
            controller.store("waiting" + i, "c", "d");
        }
        controller.store("last", "a", "b");
        controller.run(SOON);

        assertThat(controller.store.all())
                .filteredOn(each -> each.state() == State.UP)
                .map(Connection::id)
                .containsExactly("x", "last");
    }

    @ParameterizedTest
    @CsvSource({"true, RESTORED", "false, NOT_RESTORED"})
    void aMisspeltProfileStopsRestorationOnlyWhereNoneWasEverValidAndThenSaysSo(boolean hadOne, String event)
            throws Exception {
        controller.inventory.configure(Configuration.read(
                Map.of("profile", "cohernet"),
                hadOne ? controller.inventory.configuration().valid() : Map.of()));
        network.setLink("a", false);
        controller.run(SOON);
        assertThat(events()).contains(event);
    }
}
