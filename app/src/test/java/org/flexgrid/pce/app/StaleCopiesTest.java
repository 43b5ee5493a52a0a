package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentData;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;

/** ONOS's copy of an intent, or of a device's table, has rules that a connection has since given up. */
class StaleCopiesTest extends ControllerTest {

    @Test
    void anIntentThatMissedAMoveTakesNoRuleFromTheConnectionThatHasItsOldPlace() throws Exception {
        Runnable goStale = south.copyOf(controller.add("moved", "a", "c", "").key());
        network.setLink("a", false);
        controller.run(LATER);
        network.setLink("a", true);
        controller.add("heir", "a", "c", "");
        assertThat(List.of(controller.place("moved"), controller.place("heir"))).containsExactly("adc@0", "abc@0");
        int removals = south.removals;

        goStale.run();
        remove("moved");

        assertThat(south.removals - removals).isEqualTo(6);
        assertThat(south.onDevices).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anIntentThatComesBackLeavesTheNextUserOfItsPortAloneAndGoes(boolean onosWithdrawsIt) throws Exception {
        Key key = controller.add("removed", "a", "b", "").key();
        Runnable comeBack = south.copyOf(key);
        remove("removed");
        controller.add("heir", "a", "d", "");
        int removals = south.removals;

        comeBack.run();
        if (onosWithdrawsIt) {
            south.withdraw(south.getIntent(key));
        }
        controller.run(LATER);

        assertThat(south.removals).isEqualTo(removals);
        assertThat(south.getIntent(key)).isNull();
        assertThat(controller.recovery.quarantine()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, true, 0", "false, true, 2", "true, false, 2"})
    void aTableIsDroppedOnlyWhereThatSparesALitRule(boolean isStale, boolean keepsUnlistedRules, int listed)
            throws Exception {
        controller.keepsUnlistedRules = keepsUnlistedRules;
        controller.add("removed", "a", "b", "");
        Runnable goStale = south.copyOf(FakeNetwork.id("a"));
        remove("removed");
        controller.add("heir", "a", "d", "");

        network.disconnect("a");
        if (isStale) {
            goStale.run();
        }
        controller.run(SOON);

        assertThat(south.getFlowEntries(FakeNetwork.id("a"))).hasSize(listed);
        assertThat(south.onDevices).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"WITHDRAW_REQ, WITHDRAWN", "INSTALL_REQ, CORRUPT"})
    void anotherControllersIntentThatGossipNeverEndsIsWithdrawnOnlyIfThatWasOrdered(
            IntentState request, IntentState last) throws Exception {
        Intent intent = south.getIntent(controller.add("removed", "a", "b", "").key());
        remove("removed");
        south.ownsIntents = false;
        south.hearOf(IntentData.corrupt(
                request == IntentState.INSTALL_REQ ? IntentData.submit(intent) : IntentData.withdraw(intent)));

        controller.run(SOON);
        assertThat(south.getIntentState(intent.key())).isEqualTo(IntentState.CORRUPT);
        controller.run(LATER);
        assertThat(south.getIntentState(intent.key())).isEqualTo(last);
    }
}
