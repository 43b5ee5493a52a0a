package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.Labels;
import org.flexgrid.pce.app.connection.Origin;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.json.RecoveryJson;
import org.flexgrid.pce.app.report.ImportReport;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.Key;
import org.onosproject.net.resource.Resources;

class BackupTest extends ControllerTest {
    private String export() throws Exception {
        return Json.pretty(RecoveryJson.backup(controller.recovery.export(), controller.inventory.current()));
    }

    private ImportReport importAll(String backup) throws Exception {
        return controller.call(
                () -> controller.recovery.importAll(Source.of("backup.json", backup), TestController.USER));
    }

    private void rebuild() throws Exception {
        controller.restart(() -> {
            controller.storage.wipe();
            controller.resources.held.clear();
            controller.loseJournal();
        });
        network.connectAll();
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void aNewControllerGetsTheSameConnectionsAndTakesOverAnyLight(boolean isLit) throws Exception {
        controller.add("plain", "a/105", "c", ", 'pinned': true");
        controller.add("protected", "b", "d", ", 'protection': '1+1'");
        controller.add("one-way", "c", "b", ", 'direction': 'one-way'");
        String backup = export();
        Set<FlowRule> rules = Set.copyOf(south.onDevices);
        int reserved = controller.resources.held.size();
        south.onDevices.removeIf(rule -> !isLit);
        rebuild();
        controller.run(SOON);
        assertThat(controller.recovery.quarantine()).hasSize(isLit ? rules.size() : 0);

        ImportReport report = importAll(backup);
        assertThat(report.imported()).containsExactly("plain", "protected", "one-way");
        assertThat(report.unconfirmed()).isEmpty();
        assertThat(export()).isEqualTo(backup).doesNotContain("test:");
        assertThat(south.onDevices).isEqualTo(rules);
        assertThat(south.removals).isZero();
        assertThat(controller.resources.held).hasSize(reserved);
        assertThat(controller.recovery.warnings()).isEmpty();
        assertThat(importAll(backup).unchanged()).hasSize(3);

        remove("plain", "protected", "one-way");
        controller.run(SOON);
        controller.assertNothingIsLeft();
        assertThat(controller.recovery.quarantine()).isEmpty();
        assertThat(importAll(backup).imported()).hasSize(3);
    }

    @Test
    void anOriginAndALinkToLeaveByOutlastAChangeARestartAndABackup() throws Exception {
        Optional<Origin> origin = Optional.of(new Origin("T-API", "{\"a\": 1}"));
        controller.add("x", "a", "c", ", 'include': ['a'], 'leaveBy': {'a': 'd-a'}");
        controller.call(() -> controller.operations.change("x", request -> request.with(origin), TestController.USER));
        controller.call(() ->
                controller.operations.change("x", request -> request.with(Labels.NONE, true), TestController.USER));
        controller.restart(() -> {});
        network.connectAll();
        String backup = export();
        rebuild();
        controller.run(SOON);

        importAll(backup);

        Connection connection = controller.store.get("x").orElseThrow();
        assertThat(connection.request().origin()).isEqualTo(origin);
        assertThat(connection.request().demand().constraints().leaveBy()).containsOnlyKeys("a");
        assertThat(connection.circuits().get(0).lightpath().route()).containsExactly("a", "d", "c");
    }

    @Test
    void aTransponderKeepsItsPortAndItsMode() throws Exception {
        network.addTransponder("t", FakeNetwork.port("a", 101), 5);
        south.drive("t");
        Connection added = controller.add("x", "t", "c", "");
        String backup = export();
        remove("x");
        importAll(backup);
        assertThat(ConnectionFormat.write(controller.get("x"))).isEqualTo(ConnectionFormat.write(added));
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void anIntentInQuarantineIsTakenOverOnlyWhereItsRulesAreThoseOfTheBackup(boolean areTheSame) throws Exception {
        controller.add("x", "a", "b", "");
        String backup = export();
        remove("x");
        controller.store.delete(controller.add("x", "a", areTheSame ? "b" : "d", ""));
        controller.run(SOON);
        int removals = south.removals;
        if (areTheSame) {
            assertThat(importAll(backup).imported()).containsExactly("x");
        } else {
            assertRefused(() -> importAll(backup), "ID_TAKEN", "also that of other light");
        }
        assertThat(controller.recovery.quarantine()).hasSize(areTheSame ? 0 : 1);
        assertThat(south.removals).isEqualTo(removals);
    }

    @Test
    void aPortThatAnotherApplicationHasReservedStopsTheImport() throws Exception {
        controller.add("x", "a", "b", "");
        String backup = export();
        remove("x");
        controller.resources.allocate(
                Key.of("theirs", controller.registerApplication("org.other")),
                List.of(Resources.discrete(FakeNetwork.id("a"), PortNumber.portNumber(101))
                        .resource()));
        controller.inventory.holdsChanged(List.of(FakeNetwork.port("a", 101)));
        assertRefused(() -> importAll(backup), "TAKEN", "another application has reserved");
    }

    @Test
    void aConnectionThroughADeviceThatIsOutOfContactIsImportedWithoutWaiting() throws Exception {
        controller.add("x", "a", "c", "");
        String backup = export();
        remove("x");
        network.disconnect("b");
        assertThat(importAll(backup).unconfirmed()).containsExactly("x");
        assertThat(controller.place("x")).isEqualTo("abc@0");
    }

    @Test
    void aConnectionThatIsBeingRemovedIsNeitherExportedNorImported() throws Exception {
        controller.add("x", "a", "c", "");
        String backup = export();
        network.disconnect("b");
        remove("x");
        assertThat(controller.recovery.export()).isEmpty();
        assertRefused(() -> importAll(backup), "ID_TAKEN", "another connection has the id");
    }

    @Test
    void anIdThatIsUsedTwiceIsNamed() throws Exception {
        controller.add("x", "a", "b", "");
        controller.add("y", "c", "d", "");
        assertThatThrownBy(() -> importAll(export().replace("\"y\"", "\"x\"")))
                .hasMessage("backup.json:5: the id \"x\" is used twice.");
    }

    @Test
    void aDeviceThatRefusesUndoesNothing() throws Exception {
        controller.add("x", "a", "b", "");
        controller.add("y", "c", "d", "");
        String backup = export();
        remove("x", "y");
        south.refusing.add(FakeNetwork.id("d"));
        assertThat(importAll(backup).unconfirmed()).containsExactly("y");
        assertThat(controller.store.all()).map(Connection::state).containsExactly(State.UP, State.DOWN);
    }

    @ParameterizedTest
    @CsvSource({
        "y, false, ID_TAKEN, another connection has the id",
        "z, false, TAKEN, another connection uses",
        "z, true, TAKEN, other rules are on"
    })
    void oneThatDoesNotFitStopsAll(String id, boolean losesRecord, String reason, String words) throws Exception {
        controller.add("x", "a", "b", "");
        controller.add("y", "c", "d", "");
        String backup = export();
        remove("x", "y");
        controller.add(id, "c/102", "d", "");
        if (losesRecord) {
            rebuild();
        }
        assertRefused(() -> importAll(backup), reason, words);
        assertThat(controller.store.get("x")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"formatVersion\": 1 | \"formatVersion\": 2 | Use a newer release",
                "\"a-b\" | \"a-c\" | the network has no link \"a-c\" from \"a\" to \"b\"",
                "\"device\":\"a\" | \"device\":\"e\" | no device is named \"e\"",
                "\"port\":101 | \"port\":1 | is no add/drop port",
                "\"state\":\"UP\" | \"state\":\"PENDING\" | UP, DEGRADED or DOWN",
                "\"created\":\"2 | \"created\":\"x | a time such as",
                "\"key\":\"x\" | \"key\":\"y\" | is its id",
                "\"numericKey\":false | \"numericKey\":true | hexadecimal",
                "\"target\":\"b\" | \"target\":\"c\" | do not lead from its source to its target",
                "\"demand\":\"x\" | \"demand\":\"y\" | the id and the direction of its demand",
                "\"events\" | \"colour\" | colour"
            })
    void aFaultInTheFileIsNamedWithItsLine(String good, String bad, String words) throws Exception {
        controller.add("x", "a", "b", "");
        String backup = export();
        remove("x");
        assertThat(backup).contains(good);
        assertThatThrownBy(() -> importAll(backup.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("backup.json:\\d+: (?!backup).*")
                .hasMessageContaining(words);
        controller.assertNothingIsLeft();
    }
}
