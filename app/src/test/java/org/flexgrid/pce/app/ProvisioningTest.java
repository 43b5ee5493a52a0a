package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;
import static org.flexgrid.pce.app.topology.FakeNetwork.port;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adding and removing connections, one at a time and as a plan. */
class ProvisioningTest extends ControllerTest {
    @Test
    void aConnectionIsLitAndItsRemovalLeavesNothing() throws Exception {
        assertThat(controller.add("x", "a", "c", "").state()).isEqualTo(State.UP);
        assertThat(south.onDevices).hasSize(6);
        assertThat(controller.resources.held).hasSize(2 + 4 * 4);

        assertThat(remove("x")).isEmpty();
        controller.assertNothingIsLeft();
    }

    @Test
    void aRepeatedRequestMakesNoSecondConnectionAndAnotherUnderItsIdIsRefused() throws Exception {
        Connection first = controller.add("x", "a", "c", "");

        assertThat(controller.add("x", "a", "c", "").isSameAs(first)).isTrue();
        assertRefused(() -> controller.add("x", "a", "b", ""), "ID_TAKEN", "Use another id");
    }

    @Test
    void aMadeUpIdPassesOverOneThatAUserHasTaken() throws Exception {
        controller.add("c1", "a", "c", "");

        assertThat(controller.add("{'source': 'a', 'target': 'c', 'gbps': 100}").id())
                .isEqualTo("c2");
    }

    @ParameterizedTest
    @CsvSource({"true, A device refused a rule", "false, did not confirm the rules within 3 s"})
    void aSetUpThatADeviceRefusesIsUndone(boolean saysSo, String words) {
        controller.configure("setupTimeoutSeconds", "3");
        south.refusing.add(id("b"));
        south.reportsRefusals = saysSo;

        assertRefused(() -> controller.add("x", "a", "c", ""), "SETUP_FAILED", words);
        controller.assertNothingIsLeft();
    }

    /** b's rule for light from a to c, in the lowest slots. */
    private void refuseAtB(int n, long time) {
        network.annotate(
                "b",
                "refusedRules",
                "[{\"in\": 2, \"out\": 1, \"n\": %d, \"m\": 4, \"time\": %d, \"message\": \"It is\\nlocked.\"}]"
                        .formatted(n, time));
    }

    @ParameterizedTest
    @CsvSource({
        "-280, 500, b did not confirm. b: It is\\u000alocked.",
        "-280, -1000, b did not confirm the rules within 3 s",
        "-272, 500, b did not confirm the rules within 3 s"
    })
    void aDriversReasonEndsOnlyTheSetUpThatItConcerns(int n, long afterMillis, String words) {
        controller.configure("setupTimeoutSeconds", "3");
        south.refusing.add(id("b"));
        refuseAtB(n, network.clock.epochMillis() + afterMillis);

        assertRefused(() -> controller.add("x", "a", "c", ""), "SETUP_FAILED", words);
        controller.assertNothingIsLeft();
    }

    @Test
    void aConnectionShowsWhatDriversSayOfItsPortsAndRules() throws Exception {
        controller.add("x", "a", "c", "");
        controller.add("elsewhere", "c", "d", "");

        network.annotate(port("a", 1), "note", "configured, power not set.");
        refuseAtB(-280, 0);

        assertThat(controller.service.connection("x").notes())
                .containsExactly("a: configured, power not set.", "b: It is\\u000alocked.");
        assertThat(controller.service.connection("elsewhere").notes()).isEmpty();
    }

    @Test
    void slotsThatAnotherApplicationKeepsTakingAreGivenUp() {
        controller.resources.refuses = true;

        assertRefused(() -> controller.add("x", "a", "c", ""), "TAKEN", "Another application holds");
        controller.assertNothingIsLeft();
    }

    @ParameterizedTest
    @CsvSource({"true, went offline before confirming", "false, The fibre from a to b is down"})
    void aFailureDuringTheSetUpEndsItAndIsNamed(boolean losesDevice, String words) throws Exception {
        south.refusing.add(id("b"));
        controller.store("x", "a", "c");
        controller.run(Duration.ofSeconds(3));
        List<String> causes = new ArrayList<>();
        controller.store.onChange((before, after) ->
                after.flatMap(now -> now.status().cause()).ifPresent(cause -> causes.add(cause.message())));

        if (losesDevice) {
            network.disconnect("b");
        } else {
            network.setLink("a", false);
        }
        controller.run(SOON);

        assertThat(causes).first().asString().contains(words);
    }

    @Test
    void aRemovalDoesNotWaitForADeviceThatIsOutOfContact() throws Exception {
        controller.add("x", "a", "c", "");
        network.disconnect("b");

        assertThat(remove("x")).containsExactly("x");
        assertThat(controller.service.connection("x").unconfirmed()).containsExactly("b");
        assertRefused(() -> controller.add("x", "a", "c", ""), "REMOVING", "x is being removed");
    }

    @Test
    void slicesThatADriverRegistersLateAreReserved() throws Exception {
        controller.resources.offersSlices = false;
        controller.restart();
        network.connectAll();
        controller.add("x", "a", "b", "");
        controller.add("elsewhere", "c", "d", "");
        assertThat(controller.resources.held).hasSize(4);

        controller.resources.offersSlices = true;
        Stream.of(port("a", 1), port("b", 2)).forEach(controller.inventory::offerChanged);
        controller.run(SOON);

        assertThat(controller.resources.held.values())
                .filteredOn(held -> held.consumerId()
                        .equals(controller.get("x").owner().consumer().consumerId()))
                .hasSize(2 + 2 * 4);
    }

    private String plan() throws Exception {
        return plan("p,a,b,100", "q,c,d,100");
    }

    @Test
    void aPlanIsAppliedOnceHoweverOftenThatIsAsked() throws Exception {
        String plan = plan();

        assertThat(apply(plan)).map(ConnectionReport::id).containsExactly("p", "q");
        assertThat(apply(plan)).map(ConnectionReport::id).containsExactly("p", "q");
        assertThat(south.onDevices).hasSize(8);
    }

    @Test
    void aPlanOfWhichOneConnectionFailsLeavesNone() throws Exception {
        south.refusing.add(id("d"));
        south.reportsRefusals = true;
        String plan = plan();

        assertRefused(() -> apply(plan), "SETUP_FAILED", "Nothing was left provisioned");
        controller.assertNothingIsLeft();
    }

    @ParameterizedTest
    @CsvSource({"other, STALE_PLAN, Plan again", "q, ID_TAKEN, Use another id"})
    void aPlanThatTheNetworkHasOvertakenChangesNothing(String id, String reason, String words) throws Exception {
        String plan = plan();
        controller.add(id, "c", "d", "");

        assertRefused(() -> apply(plan), reason, words);
        assertThat(controller.store.all()).map(Connection::id).containsExactly(id);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "3, 0"})
    void aPlanWhoseControllerDiedStaysOnlyIfItIsWhole(int size, int left) throws Exception {
        String plan = plan();
        apply(plan);
        controller.transactions.open(plan, size);
        controller.restart();
        network.connectAll();

        controller.transactions.settleAbandoned();
        controller.run(SOON);

        assertThat(controller.store.all()).hasSize(left);
    }
}
