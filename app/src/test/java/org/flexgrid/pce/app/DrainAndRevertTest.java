package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Home;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.json.RecoveryJson;
import org.flexgrid.pce.app.report.DefragmentationReport;
import org.flexgrid.pce.app.report.DrainReport;
import org.flexgrid.pce.app.report.MoveReport;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.restoration.Impact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.onosproject.net.flow.FlowRule;

/** Clearing a link or a node, and the way back home. */
class DrainAndRevertTest extends ControllerTest {
    private void endDrain(Drain.Kind kind, String name) throws Exception {
        assertThat(controller.operations.endDrain(kind, name, TestController.USER))
                .isTrue();
    }

    private void waitFor(Duration time) throws Exception {
        for (long second = 0; second < time.toSeconds(); second++) {
            controller.call(() -> {
                controller.reverter.watch();
                return true;
            });
            controller.run(Duration.ofSeconds(1));
        }
    }

    @ParameterizedTest
    @CsvSource({"LINK, a-b", "LINK, b-a", "NODE, b"})
    void aDrainMovesWhatItCanKeepsNewConnectionsOffAcrossARestartAndIsReverted(Drain.Kind kind, String name)
            throws Exception {
        controller.add("x", "a", "c", "");
        controller.add("pinned", "a", "c", ", 'pinned': true");
        controller.add("short", "a", "c", ", 'maxKm': 300");
        controller.add("protected", "a", "c", ", 'protection': '1+1'");
        AtomicBoolean wasDark = watchForDark("x");

        DrainReport preview = controller.operations.previewDrain(kind, name);
        assertThat(controller.place("x")).isEqualTo("abc@0");
        DrainReport made = drain(kind, name);

        for (DrainReport report : List.of(preview, made)) {
            assertThat(report.moves())
                    .singleElement()
                    .satisfies(move -> assertThat(move.to().get(0).circuit())
                            .isEqualTo(controller.get("x").circuits().get(0)));
            assertThat(report.staying().values())
                    .map(Cause::reason)
                    .containsExactly("PINNED", "NO_ROUTE", "NO_DISJOINT_ROUTES");
        }
        assertThat(wasDark).isFalse();
        controller.restart();
        network.connectAll();
        controller.run(LATER);
        controller.add("new", "a", "c", "");
        assertThat(controller.place("new")).startsWith("adc");
        assertRefused(
                () -> controller.add("no", "a", "c", ", 'exclude': ['d']"), "NO_ROUTE", "keep off what is drained");
        assertRefused(() -> revert("x"), "NO_ROUTE", "is down or drained");

        remove("new");
        endDrain(kind, name);
        revert("x");
        assertThat(controller.place("x") + " " + ports("x")).isEqualTo("abc@0 a/101 c/101");
        assertThat(controller.get("x").placement().home()).isEmpty();
        assertThat(controller.events("x")).containsExactly("CREATED", "UP", "MOVED", "NOT_REVERTED", "REVERTED");
        assertAtRest();
    }

    @Test
    void whatEndsAtADrainedNodeStaysAndTheMoreImportantGetTheRoomThatThereIs() throws Exception {
        controller.add("wide", "a", "d", ", 'slots': 28");
        controller.add("local", "a", "b", "");
        controller.add("plain", "a", "c", "");
        controller.add("urgent", "a", "c", ", 'priority': 1");

        DrainReport made = drain(Drain.Kind.NODE, "b");

        assertThat(made.moves()).map(MoveReport::connection).containsExactly("urgent");
        assertThat(made.staying().values()).map(Cause::reason).containsExactly("ENDS_THERE", "NO_SPECTRUM");
    }

    @Test
    void aRestorationKeepsOffADrainedLinkAndSaysSo() throws Exception {
        controller.add("x", "a", "c", "");
        drain(Drain.Kind.NODE, "d");

        setLink("a", false);
        assertThat(controller
                        .service
                        .connection("x")
                        .notRestored()
                        .orElseThrow()
                        .message())
                .contains("drained: d");
        endDrain(Drain.Kind.NODE, "d");
        controller.run(LATER);

        assertThat(controller.place("x")).isEqualTo("adc@0");
    }

    @Test
    void aDrainStopsAtADeviceThatRefusesAndTouchesNoLight() throws Exception {
        controller.add("x", "a", "c", "");
        controller.add("named", "a/110", "c", "");
        Set<FlowRule> lit = Set.copyOf(south.onDevices);
        south.refusing.add(FakeNetwork.id("d"));
        south.reportsRefusals = true;

        assertRefused(() -> drain(Drain.Kind.NODE, "b"), "MOVE_FAILED", "The drain stands after 0 moves");
        assertThat(south.onDevices).isEqualTo(lit);
        remove("x");
        assertRefused(() -> drain(Drain.Kind.NODE, "b"), "SETUP_FAILED", "named stays");

        assertThat(controller.events("named")).containsExactly("CREATED", "UP");
        assertRefused(() -> drain(Drain.Kind.LINK, "b"), "NOT_FOUND", "is a node");
    }

    @Test
    void afterACutAndItsRepairEachGoesHomeUnlessThatIsTakenAndThenSaysSo() throws Exception {
        controller.add("x", "a", "c", ", 'slots': 4");
        controller.add("y", "a", "c", ", 'slots': 10");
        setLink("a", false);
        setLink("a", true);
        controller.add("squatter", "a", "b", ", 'slots': 26");

        revert("x");
        assertRefused(() -> revert("y"), "NO_SPECTRUM", "cannot go back to its home route");

        assertThat(controller.place("x")).isEqualTo("abc@26");
        assertThat(controller
                        .get("y")
                        .placement()
                        .home()
                        .flatMap(Home::obstacle)
                        .map(Cause::reason))
                .contains("NO_SPECTRUM");
        assertThat(revert("x").changesLight()).isFalse();
        remove("squatter");
        revert("y");
        assertThat(controller.place("y")).isEqualTo("abc@4");
        assertAtRest();
    }

    @Test
    void oneWhoseOwnSlotsAreTakenLeavesTheHomesOfOthersFree() throws Exception {
        controller.add("x", "a", "c", ", 'slots': 4");
        controller.add("y", "a", "c", ", 'slots': 10");
        setLink("a", false);
        setLink("a", true);
        controller.add("squatter", "a", "b", ", 'slots': 2");

        revert("x");
        revert("y");

        assertThat(List.of(controller.place("x"), controller.place("y"))).containsExactly("abc@14", "abc@4");
    }

    @Test
    void oneWhoseSlotsAreOnAnothersDetourWaitsSoonerThanTakeTheHomeOfAThird() throws Exception {
        controller.add("y", "c", "d", ", 'slots': 4, 'direction': 'one-way'");
        controller.add("x", "b", "a", ", 'slots': 4, 'direction': 'one-way'");
        controller.add("third", "b", "a", ", 'slots': 24, 'direction': 'one-way'");
        controller.add("filler", "b", "a", ", 'slots': 4, 'direction': 'one-way', 'pinned': true");
        setLink("a", false);
        setLink("a", true);
        change("x", "{'pinned': true}");
        change("third", "{'pinned': true}");
        setLink("c", false);
        setLink("c", true);
        assertThat(controller.place("y")).isEqualTo("cbad@0");

        assertRefused(() -> revert("x"), "NO_SPECTRUM", "on the detour of y. Revert that first");
        for (String id : List.of("y", "x", "third")) {
            revert(id);
        }

        assertThat(List.of(controller.place("y"), controller.place("x"), controller.place("third")))
                .containsExactly("cd@0", "ba@0", "ba@4");
    }

    @Test
    void aRevertiveConnectionWaitsAgainWhenItsHomeFlapsAndAnotherStays() throws Exception {
        controller.configure("revertSeconds", "8");
        controller.add("x", "a", "c", ", 'revertive': true");
        controller.add("y", "a", "c", "");
        setLink("a", false);
        for (boolean isUp : List.of(true, false, true)) {
            setLink("a", isUp);
            waitFor(Duration.ofSeconds(6));
        }
        assertThat(controller.place("x")).startsWith("adc");

        waitFor(Duration.ofSeconds(4));

        assertThat(controller.place("x")).isEqualTo("abc@0");
        assertThat(controller.place("y")).startsWith("adc");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'slots': 9, 'priority': 3} | true
        {'exclude': ['b']}          | false
        {'protection': '1+1'}       | false
        """)
    void aHomeOutlastsANewSizeButNotANewConstraintOrProtection(String patch, boolean isKept) throws Exception {
        controller.add("x", "a", "c", ", 'slots': 4");
        setLink("a", false);
        setLink("a", true);

        change("x", patch);

        assertThat(revert("x").changesLight()).isEqualTo(isKept);
        assertAtRest();
    }

    @Test
    void aBackupHasLabelsAndTheHome() throws Exception {
        controller.add("x", "a", "c", ", 'labels': {'k': 'v'}, 'revertive': true, 'priority': 2");
        setLink("a", false);
        setLink("a", true);
        Request request = controller.get("x").request();
        String backup = RecoveryJson.backup(controller.recovery.export(), controller.inventory.current())
                .toString();
        remove("x");

        controller.call(() -> controller.recovery.importAll(Source.of("backup.json", backup), TestController.USER));
        revert("x");

        assertThat(controller.get("x").request()).isEqualTo(request);
        assertThat(controller.place("x")).isEqualTo("abc@0");
    }

    @Test
    void defragmentationTakesSparePortsOnlyWhereTheSettingSaysSo() throws Exception {
        controller.configure("sparePorts", "always");
        controller.add("gone", "a", "c", ", 'slots': 12");
        controller.add("x", "a", "c", "");
        remove("gone");
        AtomicBoolean wasDark = watchForDark("x");

        DefragmentationReport made = controller.call(() -> controller.service.defragment(true, TestController.USER));

        assertThat(controller.place("x") + " " + ports("x")).isEqualTo("abc@0 a/101 c/101");
        assertThat(List.of(made.moves().get(0).interruptsTraffic(), wasDark.get()))
                .containsOnly(false);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theImpactOfACutIsWhatTheCutThenDoes(int seed) throws Exception {
        Random random = new Random(seed);
        controller.add("filler", "c", "d", ", 'slots': 18");
        for (int i = 0; i < 6; i++) {
            controller.add(
                    "x" + i,
                    "a",
                    "c",
                    ", 'slots': %d, 'priority': %d, 'pinned': %b%s"
                            .formatted(
                                    3 + random.nextInt(3),
                                    random.nextInt(3),
                                    i == 1,
                                    i == 0 ? ", 'protection': '1+1'" : ""));
        }

        Impact impact = controller.operations.impact(List.of("a-b"), List.of(), List.of());
        setLink("a", false);
        controller.run(LATER);

        Function<Predicate<Connection>, List<String>> ids = test ->
                controller.store.all().stream().filter(test).map(Connection::id).toList();
        assertThat(impact.hit()).hasSize(6);
        assertThat(impact.down())
                .isEqualTo(ids.apply(connection -> connection.state() == State.DOWN))
                .hasSizeGreaterThan(1);
        assertThat(impact.restored())
                .isEqualTo(ids.apply(connection -> connection.placement().home().isPresent()))
                .isNotEmpty();
    }

    @Test
    void restorationTakesTheMoreImportantFirstWhateverItCarries() throws Exception {
        controller.add("wide", "a", "d", ", 'slots': 28");
        controller.add("{'id': 'large', 'source': 'a', 'target': 'c', 'gbps': 400, 'slots': 4}");
        controller.add("urgent", "a", "c", ", 'slots': 2, 'priority': 1");

        assertThat(controller
                        .operations
                        .impact(List.of(), List.of("c"), List.of())
                        .down())
                .containsExactly("large", "urgent");
        setLink("a", false);

        assertThat(controller.place("urgent")).isEqualTo("adc@28");
        assertThat(controller.get("large").state()).isEqualTo(State.DOWN);
    }
}
