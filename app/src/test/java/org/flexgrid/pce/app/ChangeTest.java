package org.flexgrid.pce.app;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.MoveOrder;
import org.flexgrid.pce.app.connection.Moves;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.placement.MoveChooser;
import org.flexgrid.pce.app.placement.MovePlan;
import org.flexgrid.pce.app.report.LightpathReport;
import org.flexgrid.pce.app.report.MoveReport;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.flexgrid.pce.demand.Demand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.onosproject.net.flow.FlowRule;

/** Changes of a live connection. The band has 32 slots, and 100 Gb/s takes 4. */
class ChangeTest extends ControllerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        # It has                          | The patch                               | Then it is on | Its ports                 | Interrupted
        ""                                | {'labels': {'k': 'v'}, 'pinned': true}  | abc@0         | a/101 c/101               | false
        ""                                | {'gbps': 80}                            | abc@0         | a/101 c/101               | false
        ""                                | {'exclude': ['d'], 'maxKm': 300}        | abc@0         | a/101 c/101               | false
        ""                                | {'slots': 9}                            | abc@0         | a/101 c/101               | true
        ""                                | {'direction': 'one-way'}                | abc@0         | a/101 c/101               | true
        ""                                | {'firstSlot': 10}                       | abc@10        | a/102 c/102               | false
        ""                                | {'firstSlot': 2}                        | abc@2         | a/101 c/101               | true
        ""                                | {'exclude': ['b']}                      | adc@0         | a/102 c/102               | false
        ""                                | {'include': 'd', 'slots': 6}            | adc@0         | a/102 c/102               | false
        ""                                | {'protection': '1+1'}                   | abc@0 adc@0   | a/101 c/101 a/102 c/102   | false
        , 'include': ['d']                | {'include': null}                       | adc@0         | a/101 c/101               | false
        , 'include': ['d']                | {'include': null, 'protection': '1+1'}  | adc@0 abc@0   | a/101 c/101 a/102 c/102   | false
        , 'protection': '1+1'             | {'protection': 'none'}                  | abc@0         | a/101 c/101               | false
        , 'protection': '1+1'             | {'protection': null, 'exclude': ['b']}  | adc@0         | a/102 c/102               | false
        , 'protection': '1+1', 'slots': 4 | {'slots': 8}                            | abc@0 adc@0   | a/101 c/101 a/102 c/102   | false
        , 'protection': '1+1', 'slots': 8 | {'slots': 3}                            | abc@0 adc@0   | a/101 c/101 a/102 c/102   | false
        """)
    void aChangeTouchesAsLittleAsItCanAndDoesWhatItsPreviewSays(
            String more, String patch, String place, String ports, boolean interrupts) throws Exception {
        controller.add("x", "a", "c", more);
        Connection before = controller.get("x");
        AtomicBoolean wasDark = watchForDark("x");

        MoveReport preview = controller.operations.previewChange("x", patch(patch));
        assertThat(controller.get("x")).isSameAs(before);
        change("x", patch);

        assertThat(controller.place("x")).isEqualTo(place);
        assertThat(ports("x")).isEqualTo(ports);
        assertThat(preview.to().stream().map(LightpathReport::circuit))
                .containsExactlyElementsOf(controller.get("x").circuits());
        assertThat(controller.get("x").request()).isEqualTo(preview.request()).isNotEqualTo(before.request());
        assertThat(List.of(preview.interruptsTraffic(), wasDark.get())).containsOnly(interrupts);
        assertThat(controller.get("x").state()).isEqualTo(State.UP);
        assertAtRest();
        remove("x");
        controller.assertNothingIsLeft();
    }

    @ParameterizedTest
    @CsvSource({"6, abc@4", "8, abc@2", "10, abc@0", "11, abc@14", "19, adc@0"})
    void itGrowsIntoFreeNeighbouringSlotsOnEitherSideAndElseMoves(int slots, String place) throws Exception {
        controller.add("x", "a", "c", ", 'slots': 4, 'firstSlot': 4");
        change("x", "{'firstSlot': null}");
        Connection neighbour = controller.add("y", "a", "b", ", 'slots': 4, 'firstSlot': 10");

        change("x", "{'slots': " + slots + "}");

        assertThat(controller.place("x")).isEqualTo(place);
        assertThat(ConnectionFormat.write(controller.get("y"))).isEqualTo(ConnectionFormat.write(neighbour));
        assertAtRest();
    }

    @ParameterizedTest
    @CsvSource({"a/105, rerouting, a/105 c/101", "a, never, a/101 c/101"})
    void portsThatWereNamedOrAreToBeKeptStay(String source, String setting, String ports) throws Exception {
        controller.configure("sparePorts", setting);
        controller.add("x", source, "c", "");

        MoveReport made = change("x", "{'exclude': ['b']}");

        assertThat(controller.place("x") + " " + ports("x")).isEqualTo("adc@0 " + ports);
        assertThat(List.of(made.interruptsTraffic(), made.changesPorts())).containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rerouting", "never"})
    void squeezedProtectionIsSharedOutAfreshAndThenResized(String setting) throws Exception {
        controller.configure("sparePorts", setting);
        controller.add("x", "a", "c", ", 'slots': 8");

        change("x", "{'protection': 'squeezed', 'beta': 0.5}");
        AtomicBoolean wasDark = watchForDark("x");
        MoveReport wider = change("x", "{'slots': 12}");
        assertThat(controller.get("x").circuits())
                .map(circuit -> circuit.channel().m())
                .containsExactly(6, 6);
        assertThat(List.of(wider.interruptsTraffic(), wasDark.get())).containsExactly(true, false);
        change("x", "{'beta': 0.25, 'alpha': 0.5}");

        assertThat(controller.get("x").circuits())
                .map(circuit -> circuit.channel().m())
                .containsExactly(9, 9);
        assertAtRest();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'target': 'b'}             | target cannot be changed
        {'id': 'y'}                 | id cannot be changed
        {'gpbs': 200}               | Did you mean
        {'gbps': null}              | needs a rate
        {'exclude': ['a']}          | both pass and avoid
        {'labels': {'a=b': 'c'}}    | a label's key
        {'labels': ['k']}           | must be an object
        {'priority': 1001}          | from -1000 to 1000
        {'slots': 33}               | NO_SPECTRUM
        {'maxKm': 5}                | Nothing was changed
        """)
    void aChangeThatIsBadOrCannotFitChangesNothing(String patch, String words) throws Exception {
        controller.add("x", "a", "c", "");
        Connection before = controller.get("x");

        assertThatThrownBy(() -> change("x", patch))
                .isInstanceOfAny(InputException.class, RefusedException.class)
                .hasMessageContaining(words);

        assertThat(controller.get("x")).isSameAs(before);
        assertThat(south.removals).isZero();
    }

    @Test
    void labelsAreMergedAndARepeatIsNoEvent() throws Exception {
        controller.add("x", "a", "c", ", 'labels': {'a': '1', 'b': '2'}");

        change("x", "{'labels': {'a': null, 'c': '3'}, 'source': 'a'}");
        change("x", "{'labels': {'c': '3'}}");

        assertThat(controller.get("x").request().labels()).hasToString("b=2, c=3");
        assertThat(controller.events("x")).containsExactly("CREATED", "UP", "CHANGED");
    }

    @Test
    void aDarkConnectionCanOnlyBeAskedForLessWhichMayRestoreIt() throws Exception {
        controller.add("x", "a", "c", ", 'maxKm': 300");
        setLink("a", false);

        assertRefused(() -> change("x", "{'gbps': 200}"), "NOT_UP", "x is DOWN");
        change("x", "{'maxKm': 400}");
        controller.run(LATER);

        assertThat(controller.place("x")).isEqualTo("adc@0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ""                    | {'slots': 8}          | true
        ""                    | {'exclude': ['b']}    | false
        ""                    | {'protection': '1+1'} | false
        , 'protection': '1+1' | {'slots': 8}          | false
        """)
    void aChangeThatFailsAtItsLastStepLeavesTheConnectionAsItWas(String more, String patch, boolean goesDark)
            throws Exception {
        Connection before = controller.add("x", "a", "c", ", 'slots': 4" + more);
        Set<FlowRule> lit = Set.copyOf(south.onDevices);
        AtomicBoolean wasDark = watchForDark("x");
        south.reportsRefusals = true;
        south.refused = rule -> controller
                .get("x")
                .placement()
                .move()
                .filter(move -> move.ahead().isEmpty() && move.purpose() == MoveInProgress.Purpose.CHANGE)
                .isPresent();

        assertRefused(() -> change("x", patch), "MOVE_FAILED", "it is UP on its old slots");

        assertThat(south.onDevices).isEqualTo(lit);
        assertThat(controller.get("x").request()).isEqualTo(before.request());
        assertThat(wasDark.get()).isEqualTo(goesDark);
        assertAtRest();
    }

    static Stream<Arguments> kills() {
        return IntStream.range(0, 24)
                .boxed()
                .flatMap(step -> Stream.of(
                        Arguments.of(step, step % 2 == 0, "{'slots': 8}"),
                        Arguments.of(step, step % 2 == 1, "{'firstSlot': 12}")));
    }

    @ParameterizedTest
    @MethodSource("kills")
    void afterAKillAtAnyStepAProtectedChangeIsMadeWholeOrNotAtAllAndNeverDark(
            int steps, boolean isRefused, String patch) throws Exception {
        Connection before = controller.add("x", "a", "c", ", 'slots': 4, 'protection': '1+1'");
        Request wanted = patch(patch).apply(before.request());
        MovePlan plan = new MoveChooser(
                        controller.inventory.current(), controller.store.usage(), before, wanted, true, List.of())
                .change();
        Set<CrossConnect> last = CrossConnect.of(plan.to().get(1)).collect(toSet());
        south.reportsRefusals = true;
        south.refused = rule -> isRefused && last.contains(CrossConnect.of(rule));
        controller.store.update(
                before,
                current -> Moves.start(
                        current,
                        plan.stops(),
                        new MoveOrder(MoveInProgress.Purpose.CHANGE, "ann", Optional.of(wanted))));
        AtomicBoolean wasDark = watchForDark("x");

        controller.run(Duration.ofMillis(100L * steps));
        controller.restart();
        AtomicBoolean wasDarkLater = watchForDark("x");
        network.connectAll();
        controller.run(LATER);

        assertThat(controller.get("x").request()).isEqualTo(isRefused ? before.request() : wanted);
        assertThat(controller.get("x").circuits()).isEqualTo(isRefused ? before.circuits() : plan.to());
        assertThat(controller.get("x").state()).isEqualTo(State.UP);
        assertThat(List.of(wasDark.get(), wasDarkLater.get())).containsOnly(false);
        assertAtRest();
        remove("x");
        controller.assertNothingIsLeft();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3})
    void aCutUnderTheOtherLightpathEndsTheMoveBeforeItTakesTheLastLight(int steps) throws Exception {
        Connection before = controller.add("x", "a", "c", ", 'slots': 4, 'protection': '1+1'");
        Request wanted = patch("{'slots': 8}").apply(before.request());
        MovePlan plan = new MoveChooser(
                        controller.inventory.current(), controller.store.usage(), before, wanted, true, List.of())
                .change();
        controller.store.update(
                before,
                current -> Moves.start(
                        current,
                        plan.stops(),
                        new MoveOrder(MoveInProgress.Purpose.CHANGE, "ann", Optional.of(wanted))));

        controller.run(Duration.ofMillis(100L * steps));
        setLink("a", false);

        assertThat(controller.events("x")).contains("MOVE_FAILED").doesNotContain("DOWN", "CHANGED");
        assertThat(controller.get("x").circuits().get(1))
                .isEqualTo(before.circuits().get(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c"})
    void aConnectionIsNotMovedWhileOneOfItsDevicesHasNotReturnedFromARestart(String missing) throws Exception {
        controller.add("x", "a", "c", "");
        controller.restart();
        FakeNetwork.RING.stream().filter(name -> !name.equals(missing)).forEach(network::connect);
        controller.run(LATER);

        assertRefused(() -> change("x", "{'gbps': 200}"), "NOT_UP", "not confirmed to be up");
        change("x", "{'labels': {'k': 'v'}}");

        assertThat(south.removals).isZero();
    }

    @Test
    void aConnectionThatIsGoingOrStillHoldsOldSlotsIsNotMoved() throws Exception {
        controller.add("x", "a", "c", "");
        controller.add("going", "a", "b", ", 'pinned': true");
        network.disconnect("b");
        network.setPort(FakeNetwork.port("a", 1), false);
        controller.run(SOON);
        remove("going");

        assertRefused(() -> change("x", "{'gbps': 200}"), "NOT_UP", "still holds old slots");
        assertRefused(() -> change("going", "{'priority': 1}"), "REMOVING", "being removed");
        assertThat(drain(Drain.Kind.NODE, "d").staying().values())
                .map(Cause::reason)
                .containsExactly("NOT_UP");
        assertThat(controller.operations.endDrain(Drain.Kind.NODE, "b", TestController.USER))
                .isFalse();
    }

    @Test
    void aMoveThatWasChosenForAnEarlierStateIsChosenAgain() throws Exception {
        controller.add("x", "a", "c", "");
        AtomicInteger rivals = new AtomicInteger(1);
        UnaryOperator<Request> racing = request -> {
            if (rivals.getAndDecrement() > 0) {
                Request rival = request.with(
                        request.demand().withPriority(request.demand().priority() + 1));
                controller.store.update(
                        controller.get("x"),
                        current -> Moves.start(
                                current,
                                List.of(),
                                new MoveOrder(MoveInProgress.Purpose.CHANGE, "bob", Optional.of(rival))));
            }
            return patch("{'pinned': true}").apply(request);
        };

        controller.operations.change("x", racing, "ann");
        assertThat(controller.get("x").request().demand())
                .returns(1, Demand::priority)
                .returns(true, Demand::isPinned);
        change("x", "{'pinned': false}");
        rivals.set(3);

        assertRefused(() -> controller.operations.change("x", racing, "ann"), "STALE_PLAN", "kept changing");
    }
}
