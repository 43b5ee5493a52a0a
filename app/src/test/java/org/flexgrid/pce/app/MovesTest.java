package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;

import java.util.Set;
import org.flexgrid.pce.app.report.DefragmentationReport;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.net.flow.FlowRule;

/** Moves that an operator orders: to defragment, and to make room. */
class MovesTest extends ControllerTest {
    private DefragmentationReport defragment(boolean apply) throws Exception {
        return controller.call(() -> controller.service.defragment(apply, TestController.USER));
    }

    private void addAboveAGap(String more) throws Exception {
        controller.add("gone", "a", "c", ", 'slots': 12" + more);
        controller.add("x", "a", "c", more);
        remove("gone");
        south.removals = 0;
    }

    @Test
    void movesAreListedWithoutTouchingAnythingAndThenMade() throws Exception {
        addAboveAGap("");

        DefragmentationReport listed = defragment(false);
        assertThat(listed.moves())
                .singleElement()
                .satisfies(move -> assertThat(move.interruptsTraffic()).isTrue());
        assertThat(listed.after().leastWidestRun()).isEqualTo(28);
        assertThat(south.removals).isZero();

        defragment(true);
        assertThat(controller.place("x")).isEqualTo("abc@0");
        assertThat(controller.events("x")).containsExactly("CREATED", "UP", "DOWN", "MOVED", "UP");
        remove("x");
        controller.assertNothingIsLeft();
    }

    @Test
    void aProtectedConnectionMovesOneLightpathAtATimeAndIsNeverDown() throws Exception {
        addAboveAGap(", 'protection': '1+1'");

        assertThat(defragment(true).moves()).hasSize(2).noneMatch(DefragmentationReport.Step::interruptsTraffic);
        assertThat(controller.place("x")).isEqualTo("abc@0 adc@0");
        assertThat(controller.events("x")).doesNotContain("DOWN");
    }

    @Test
    void aPinnedConnectionStaysAndSoDoesOneThatIsDown() throws Exception {
        addAboveAGap(", 'pinned': true");
        controller.add("down", "a", "b", ", 'exclude': ['d'], 'slots': 13");
        network.setLink("a", false);
        controller.run(SOON);

        assertThat(defragment(false).moves()).isEmpty();
    }

    @Test
    void noLightIsTouchedWhereADeviceFailsTheTrial() throws Exception {
        addAboveAGap("");
        Set<FlowRule> lit = Set.copyOf(south.onDevices);
        south.refusing.add(id("b"));
        south.reportsRefusals = true;

        assertRefused(() -> defragment(true), "SETUP_FAILED", "Nothing was moved");
        assertThat(south.onDevices).isEqualTo(lit);
        assertThat(controller.events("x")).containsExactly("CREATED", "UP");
    }

    @Test
    void aMoveThatFailsIsUndone() throws Exception {
        addAboveAGap("");
        Set<FlowRule> lit = Set.copyOf(south.onDevices);
        south.refused = rule -> controller.get("x").placement().move().isPresent() && !lit.contains(rule);
        south.reportsRefusals = true;

        assertRefused(() -> defragment(true), "MOVE_FAILED", "it is UP on its old slots");
        assertThat(south.onDevices).isEqualTo(lit);
        assertThat(controller.get("x").placement().claims()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        true  | ""               | true
        false | ""               | false
        true  | , 'pinned': true | false
        """)
    void roomIsMadeOnlyWhereThatIsAllowed(String makeRoom, String more, boolean fits) throws Exception {
        controller.configure("makeRoom", makeRoom);
        addAboveAGap(more);
        String wide = ", 'slots': 24, 'exclude': ['d']";

        if (fits) {
            controller.add("wide", "a", "c", wide);
        } else {
            assertRefused(() -> controller.add("wide", "a", "c", wide), "NO_SPECTRUM", "widest free run is 16");
        }

        assertThat(controller.events("x").contains("MOVED")).isEqualTo(fits);
    }

    @Test
    void aConnectionThatStillHoldsOldSlotsOnALostDeviceIsNotMovedAgain() throws Exception {
        controller.add("gone", "a", "d", ", 'slots': 12");
        controller.add("x", "a", "c", "");
        network.disconnect("b");
        network.setPort(FakeNetwork.port("a", 1), false);
        controller.run(SOON);
        remove("gone");

        assertThat(controller.place("x")).isEqualTo("adc@12");
        assertThat(defragment(false).moves()).isEmpty();
    }
}
