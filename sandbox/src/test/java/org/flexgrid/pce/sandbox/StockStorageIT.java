package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import org.awaitility.core.ThrowingRunnable;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Atomix with its faults. Each test goes on from the light that the last one left. */
@OwnSandbox
@org.junit.jupiter.api.TestMethodOrder(org.junit.jupiter.api.MethodOrderer.OrderAnnotation.class)
class StockStorageIT {
    private static final Path DIR = Checkout.file("sandbox/target/stock-storage-test");
    private static final Path JOURNAL = DIR.resolve("node-1/flexgrid/flexgrid-connections.journal");
    private static final Sandbox SANDBOX = new Sandbox(DIR, new PrintWriter(System.err, true, UTF_8));
    private static final String CONNECTIONS = Rest.PCE + "/connections";

    private static Rest rest;

    private JsonNode before;
    private int interruptions;

    @BeforeAll
    static void boot() throws Exception {
        SANDBOX.stop();
        Folders.delete(DIR);
        SANDBOX.start(Ports.anyFree(), new Shape(1, 0, true, false), Scenario.UNCHANGED);
        rest = SANDBOX.rest();
        rest.provision("msf", Scenario.exampleDemands());
    }

    @AfterAll
    static void stop() throws Exception {
        SANDBOX.stop();
    }

    private static Rest.Answer add(String id, String source) throws Exception {
        return rest.post(
                CONNECTIONS,
                "{\"id\": \"%s\", \"source\": \"%s\", \"target\": \"Houston\", \"gbps\": 100}".formatted(id, source));
    }

    private static String alarms() throws Exception {
        return rest.get(Rest.PCE + "/storage").ok().path("alarms").toString();
    }

    private static String shell(String line) throws Exception {
        SystemTest.Result result = SystemTest.shell(SANDBOX, line);
        return result.out() + result.err();
    }

    private static void soon(ThrowingRunnable assertion) {
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(500))
                .untilAsserted(assertion);
    }

    private void remember() throws Exception {
        before = rest.connections();
        interruptions = rest.interruptions();
    }

    private void assertUntouched() throws Exception {
        int rules = before.findValues("route").stream()
                .mapToInt(route -> 2 * route.size())
                .sum();
        soon(() -> assertThat(rest.get(Rest.ONOS + "/flows").ok().findValuesAsText("state"))
                .hasSize(rules)
                .containsOnly("ADDED"));
        assertThat(rest.connections()).isEqualTo(before);
        assertThat(Witness.disagreements(before, rest.beams())).isEmpty();
        assertThat(rest.interruptions()).isEqualTo(interruptions);
    }

    private static void deleteStorage() throws Exception {
        SANDBOX.stop();
        Folders.delete(DIR.resolve("node-1/karaf/data/db"));
    }

    @Order(1)
    @Test
    void aCleanRestartPastASnapshotLosesNothing() throws Exception {
        assertPutBackAfterASnapshot("restart", "0.5");
    }

    @Order(3)
    @Test
    @ExtraRestart
    void aKillPastASnapshotLosesNothing() throws Exception {
        assertPutBackAfterASnapshot("kill", "0.7");
    }

    private void assertPutBackAfterASnapshot(String how, String holdOff) throws Exception {
        Ballast.addUntilASnapshot(SANDBOX, DIR);
        String removed = rest.connections().get(0).path("id").asText();
        rest.delete(CONNECTIONS + "/" + removed).ok();
        add(how, "Seattle").ok();
        rest.post(Scenario.CONFIGURATION, "{\"holdOffSeconds\": \"" + holdOff + "\"}")
                .ok();
        soon(() -> assertThat(JOURNAL.resolveSibling("flexgrid-settings.journal"))
                .content()
                .contains(holdOff));
        remember();
        if (how.equals("kill")) {
            SANDBOX.anyController().kill();
        } else {
            SANDBOX.stop();
        }
        SANDBOX.start(SANDBOX.ports(), Scenario.UNCHANGED);
        assertThat(alarms()).contains("ONOS's storage has lost data", how, removed);
        assertThat(Files.readString(SANDBOX.log())).containsPattern("ERROR.*storage has lost data");
        assertUntouched();
        assertThat(rest.get(Scenario.CONFIGURATION).ok().findValuesAsText("holdOffSeconds"))
                .containsExactly(holdOff);
    }

    @Order(2)
    @Test
    void aDeletedStorageAndATornWriteLoseNothing() throws Exception {
        remember();
        deleteStorage();
        Files.writeString(JOURNAL, "0badc0de {\"key\":\"never acknowl", StandardOpenOption.APPEND);
        SANDBOX.start(SANDBOX.ports(), Scenario.UNCHANGED);
        assertThat(alarms())
                .contains("put back " + before.size() + " connections")
                .containsPattern("journal:\\d+: the last write was cut short");
        assertUntouched();
        add("later", "Seattle").ok();
        assertThat(Witness.overlaps(rest.connections())).isEmpty();
    }

    @Order(4)
    @Test
    void withTheJournalGoneTooTheLightIsQuarantinedAndABackupTakesItOver() throws Exception {
        Path backup = DIR.resolve("backup.json");
        assertThat(shell("flexgrid-export '" + backup + "'")).startsWith("Wrote ");
        remember();
        add("not-backed-up", "Atlanta").ok();
        int beams = rest.beams().size();
        deleteStorage();
        Folders.delete(JOURNAL.getParent());
        SANDBOX.start(SANDBOX.ports(), Scenario.UNCHANGED);
        soon(() -> assertThat(shell("flexgrid-network")).contains("The quarantine holds"));
        assertThat(rest.connections()).isEmpty();
        // A poll that meets a rule under the id of the old storage would put it out.
        rest.post(
                        Rest.ONOS + "/configuration/org.onosproject.net.flow.impl.FlowRuleManager",
                        "{\"fallbackFlowPollFrequency\": \"1\"}")
                .ok();

        assertThat(shell("flexgrid-import '" + backup + "'"))
                .isEqualTo("Imported " + before.size() + " connections.\n");
        assertThat(rest.post(Rest.PCE + "/import", Files.readString(backup))
                        .ok()
                        .path("unchanged"))
                .hasSize(before.size());
        assertThat(rest.interruptions()).isEqualTo(interruptions);
        assertThat(rest.beams()).hasSize(beams);

        List<String> left = rest.get(Rest.PCE + "/quarantine").ok().findValuesAsText("id");
        assertThat(shell("flexgrid-quarantine")).contains(left).contains("Atlanta", "Houston");
        assertThat(shell("flexgrid-quarantine --remove " + String.join(" --remove ", left)))
                .startsWith("Removed 4");
        interruptions += 2;
        assertUntouched();
    }

    @Order(5)
    @Test
    void aReservationThatIsStuckOnALockedKeyIsFreedOrElseNamed() throws Exception {
        SANDBOX.installProbe();
        String port = rest.post(
                        Rest.PCE + "/paths", "{\"source\": \"Boulder\", \"target\": \"Houston\", \"gbps\": 100}")
                .ok()
                .findPath("ingress")
                .asText();
        rest.post(Rest.PROBE + "/locks?noted=true&port=" + port, "").ok();
        add("freed", port).ok();
        // The key is free once the first map is rolled back, and the alarm follows the last.
        soon(() -> assertThat(alarms()).contains("stuck on the locked keys of a transaction", "has finished it"));
        rest.delete(CONNECTIONS + "/freed").ok();

        rest.post(Rest.PROBE + "/locks?port=" + port, "").ok();
        JsonNode stuck = add("stuck", port).body();
        assertThat(stuck.path("reason").asText()).isEqualTo("LOCKED_KEY");
        assertThat(stuck.path("message").asText()).contains(port, "is stuck on a locked key");
        assertThat(shell("flexgrid-storage")).contains("Locked: " + port);
    }
}
