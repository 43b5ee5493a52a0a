package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.app.report.ConnectionQuery;
import org.flexgrid.pce.app.report.QuarantinedLight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.onosproject.net.PortNumber;
import org.onosproject.net.resource.ResourceAllocation;
import org.onosproject.net.resource.ResourceId;
import org.onosproject.net.resource.Resources;

/** What the application makes of a storage that loses data, locks keys or cannot be reached, and of a full disk. */
class RecoveryTest extends ControllerTest {

    private static ResourceId port(String node, int number) {
        return Resources.discrete(id(node), PortNumber.portNumber(number)).id();
    }

    private void restart(Runnable meanwhile) throws Exception {
        controller.restart(meanwhile);
        network.connectAll();
        controller.run(LATER);
    }

    private Runnable snapshot() {
        Runnable maps = controller.storage.snapshot();
        Map<ResourceId, ResourceAllocation> held = Map.copyOf(controller.resources.held);
        return () -> {
            maps.run();
            controller.resources.held.clear();
            controller.resources.held.putAll(held);
        };
    }

    private List<String> quarantined() {
        return controller.recovery.quarantine().stream()
                .map(QuarantinedLight::id)
                .toList();
    }

    @Test
    void afterARollbackTheRecordsAndReservationsAreAsTheyWereAndNoRuleWasTouched() throws Exception {
        controller.add("removed", "c", "d", "");
        controller.add("moved", "a", "b", "");
        Runnable rollBack = snapshot();
        remove("removed");
        network.setLink("a", false);
        controller.run(LATER);
        network.setLink("a", true);
        controller.add("new", "a", "b", "");
        List<String> before =
                controller.store.all().stream().map(ConnectionFormat::write).toList();
        Map<ResourceId, ResourceAllocation> held = Map.copyOf(controller.resources.held);
        int removals = south.removals;

        restart(rollBack);
        assertThat(controller.store.all()).map(ConnectionFormat::write).isEqualTo(before);
        assertThat(controller.resources.held).isEqualTo(held);
        assertThat(south.removals).isEqualTo(removals);
        assertThat(controller.recovery.warnings())
                .singleElement()
                .asString()
                .contains("put back 2 connections", "took out 1 connection");
        assertThat(controller.recovery.clearAlarms(TestController.USER).alarms())
                .isEmpty();
        remove("moved", "new");
        controller.assertNothingIsLeft();
    }

    private void restartOnANewStorage() {
        controller.restart(() -> {
            controller.storage.wipe();
            controller.resources.held.clear();
            controller.firstApplicationNumber++;
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 30})
    void rulesGetTheIdsOfANewStorageBeforeOnosListsThem(int secondsUntilTheLastDeviceConnects) throws Exception {
        controller.add("x", "a", "c", "");
        restartOnANewStorage();
        List.of("a", "c", "d").forEach(network::connect);
        controller.run(Duration.ofSeconds(secondsUntilTheLastDeviceConnects));
        network.connectAll();
        controller.run(LATER);

        assertThat(controller.get("x").isRecovered()).isFalse();
        assertThat(south.onDevices).hasSize(6);
        assertThat(south.removals).isZero();
    }

    @Test
    void aDeviceThatCannotBeReadDelaysARecoveredConnectionsIntentOnlyForAWhile() throws Exception {
        controller.add("x", "a", "c", "");
        restartOnANewStorage();
        south.unreadable.add(id("b"));
        network.connectAll();
        controller.run(SOON);
        assertThat(south.getIntents()).isEmpty();

        controller.run(controller.inventory.configuration().setupTimeout());
        assertThat(south.getIntents()).hasSize(1);
    }

    @Test
    void aSetUpThatWasUnderWayIsPutBackAndReservedAsUsual() throws Exception {
        controller.store("x", "a", "b");
        controller.resources.refuses = true;
        restart(controller.storage::wipe);
        controller.assertNothingIsLeft();
        assertThat(south.removals).isZero();
    }

    @Test
    void theNoteOfAPlanThatWasFinishedDoesNotReturnToUndoIt() throws Exception {
        String plan = plan("p,a,b,100", "q,c,d,100");
        apply(plan);
        controller.transactions.open(plan, 2);
        Runnable rollBack = controller.storage.snapshot("flexgrid-batches");
        controller.transactions.commit(plan);
        remove("p");
        restart(rollBack);
        controller.transactions.settleAbandoned();
        assertThat(controller.get("q").state()).isEqualTo(State.UP);
        assertThat(controller.service.newPlanId()).isNotEqualTo(plan);
    }

    @Test
    void aLitIntentWithNoRecordStaysUntilTheOperatorRemovesIt() throws Exception {
        controller.store.delete(controller.add("x", "a", "b", ""));
        controller.run(LATER);
        assertThat(quarantined()).containsExactly("x");
        assertRefused(() -> controller.add("x", "c", "d", ""), "ID_TAKEN", "is in quarantine");
        assertThat(controller
                        .add("y", "a", "b", "")
                        .circuits()
                        .get(0)
                        .lightpath()
                        .firstSlot())
                .isPositive();
        assertThat(south.removals).isZero();

        assertRefused(
                () -> controller.recovery.removeQuarantined("y", TestController.USER),
                "NOT_FOUND",
                "no quarantined light");
        controller.recovery.removeQuarantined("x", TestController.USER);
        remove("y");
        controller.run(LATER);
        assertThat(quarantined()).isEmpty();
        controller.assertNothingIsLeft();
    }

    @Test
    void aLitIntentStaysInQuarantineWhileTheDevicesMastersAreSilent() throws Exception {
        controller.store.delete(controller.add("x", "a", "b", ""));
        controller.run(LATER);

        south.areMastersSilent = true;
        controller.run(LATER);

        assertThat(quarantined()).containsExactly("x");
        assertThat(south.removals).isZero();
    }

    @Test
    void anotherControllersIntentIsQuarantinedOnlyOnceGossipHasHadItsTime() throws Exception {
        Connection lit = controller.add("x", "a", "b", "");
        south.ownsIntents = false;
        controller.store.delete(lit);

        controller.run(SOON);
        assertThat(quarantined()).isEmpty();
        controller.run(LATER);
        assertThat(quarantined()).containsExactly("x");
    }

    @Test
    void rulesThatOnlyTheDevicesKnowAreListedAndAvoided() throws Exception {
        controller.add("x", "a", "b", "");
        restart(() -> {
            controller.storage.wipe();
            controller.loseJournal();
        });
        assertThat(quarantined()).hasSize(4).contains("test:a/101-1@-280");
        assertThat(controller.recovery.warnings()).singleElement().asString().contains("4 lit rules");
        Circuit other = controller.add("y", "a", "b", "").circuits().get(0);
        assertThat(List.of(other.ingress().port().toLong(), (long)
                        other.lightpath().firstSlot()))
                .containsExactly(102L, 4L);
        remove("y");
        assertThat(south.onDevices).hasSize(4);

        south.unreadable.add(id("a"));
        assertRefused(
                () -> controller.recovery.removeQuarantined("test:a/101-1@-280", TestController.USER),
                "NOT_REMOVED",
                "a did not drop");
        south.unreadable.clear();
        quarantined().forEach(id -> controller.recovery.removeQuarantined(id, TestController.USER));
        assertThat(quarantined()).isEmpty();
        controller.assertNothingIsLeft();
    }

    @Test
    void aControllerThatIsCutOffRefusesAllAndRestoresOnlyOnceItIsBack() throws Exception {
        controller.add("x", "a", "b", "");
        controller.storage.isCutOff = true;
        assertRefused(() -> remove("x"), "NO_STORAGE", "cannot reach ONOS's storage");
        controller.run(SOON);
        network.setLink("a", false);
        controller.run(LATER);
        assertRefused(() -> controller.service.connections(ConnectionQuery.ALL), "NO_STORAGE", "changes nothing");
        assertThat(controller.recovery.storage().isTrusted()).isFalse();
        assertThat(south.removals).isZero();
        controller.storage.isCutOff = false;
        controller.run(LATER);
        assertThat(controller.place("x")).isEqualTo("adcb@0");
    }

    @Test
    void aFullDiskRefusesChangesAndStillRestores() throws Exception {
        controller.add("x", "a", "b", "");
        controller.disk.freeBytes = 100;
        assertRefused(
                () -> controller.add("y", "c", "d", ""),
                "JOURNAL_FAILED",
                "flexgrid-connections.journal cannot be written: No space left");
        assertRefused(() -> remove("x"), "JOURNAL_FAILED", "No change is accepted");
        network.setLink("a", false);
        controller.run(LATER);
        assertThat(controller.store.all()).map(Connection::id).containsExactly("x");
        assertThat(controller.events("x")).contains("RESTORED");
        controller.disk.freeBytes = Long.MAX_VALUE;
        remove("x");
        controller.assertNothingIsLeft();
    }

    @Test
    void aLockedKeyIsNamedAndStopsNeitherARestorationNorARemoval() throws Exception {
        Circuit lit = controller.add("x", "a", "b", "").circuits().get(0);
        controller.resources.locked.addAll(List.of(
                port("a", 101),
                port("a", 102),
                Resources.discrete(
                                id("a"),
                                PortNumber.portNumber(2),
                                Signals.of(lit.channel().slices().get(0)))
                        .id()));
        assertRefused(
                () -> controller.add("y", "a", "b", ""),
                "LOCKED_KEY",
                "A reservation on test:a/1, test:a/102, test:b/2");
        assertThat(controller.recovery.warnings()).singleElement().asString().contains("is stuck on a locked key");
        network.setLink("a", false);
        controller.run(LATER);
        assertThat(controller.events("x")).contains("RESTORED");
        assertThat(remove("x")).isEmpty();
        assertThat(controller.recovery.storage().lockedKeys()).contains("test:a/101");

        controller.resources.locked.clear();
        assertThat(controller.recovery.clearAlarms(TestController.USER).lockedKeys())
                .isEmpty();
        controller.run(SOON);
        controller.assertNothingIsLeft();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPortThatOnosHasNotRegisteredIsUsed(boolean norItsDevice) throws Exception {
        controller.resources.unregistered.add(port("a", 101));
        if (norItsDevice) {
            controller.resources.unregistered.add(port("a", 101).parent().orElseThrow());
        }
        assertThat(controller
                        .add("x", "a", "b", "")
                        .circuits()
                        .get(0)
                        .ingress()
                        .port()
                        .toLong())
                .isEqualTo(101);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRuleThatOnosForgetsWithItsMasterGoesWithItsConnection(boolean isChangeKnownFirst) throws Exception {
        controller.add("kept", "a", "c", "");
        controller.add("x", "a", "c", "");
        controller.south.purgeFlowRules(id("b"));
        if (isChangeKnownFirst) {
            controller.changeMaster(id("b"));
        }
        remove("x");
        assertThat(controller.south.onDevices).hasSize(isChangeKnownFirst ? 6 : 8);

        controller.changeMaster(id("b"));
        controller.run(LATER);
        assertThat(controller.south.onDevices).hasSize(6);
        assertThat(controller.south.removals).isEqualTo(6);
        assertThat(quarantined()).isEmpty();
    }
}
