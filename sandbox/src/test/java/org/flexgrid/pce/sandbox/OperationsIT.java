package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes, drains and reverts on the emulator, whose light is the witness. */
class OperationsIT extends SystemTest {
    private static final String LINK = "Pittsburgh-Ithaca";
    private static final String DRAIN = Rest.PCE + "/links/" + LINK + "/drain";

    @AfterEach
    void endDrains() throws Exception {
        rest.delete(DRAIN).ok();
        rest.delete(Rest.PCE + "/nodes/Pittsburgh/drain").ok();
    }

    private static Rest.Answer revert(String id) throws Exception {
        return rest.post(CONNECTIONS + "/" + id + "/revert", "");
    }

    /** ONOS passes a setting on a moment later, which a preview for the connection "x" shows. */
    private static void useSparePorts(String setting) throws Exception {
        post(CONFIGURATION, "{'sparePorts': '" + setting + "'}").ok();
        await().until(() -> rest.get(Rest.PCE + "/changes/x?firstSlot=200")
                        .ok()
                        .path("changesPorts")
                        .asBoolean()
                != setting.equals("never"));
    }

    /** Runs the step while another thread follows the light, and gives the fewest beams that it saw delivered. */
    private static long fewestBeamsDuring(ThrowingRunnable step) throws Throwable {
        AtomicBoolean isOver = new AtomicBoolean();
        FutureTask<Long> fewest = new FutureTask<>(() -> {
            long least = Long.MAX_VALUE;
            do {
                least = Math.min(
                        least,
                        items(rest.beams()).stream()
                                .filter(beam -> beam.path("delivered").asBoolean())
                                .count());
            } while (!isOver.get());
            return least;
        });
        new Thread(fewest).start();
        try {
            step.run();
        } finally {
            isOver.set(true);
        }
        return fewest.get();
    }

    @Test
    void growingIntoFreeSlotsKeepsTheRouteAndChangesNoOtherConnection() throws Exception {
        JsonNode neighbour = add("below", "Ithaca", "Pittsburgh", 100).ok();
        JsonNode before = add("x", "Ithaca", "Pittsburgh", 100).ok();
        int interruptions = rest.interruptions();

        JsonNode preview =
                rest.patch(CONNECTIONS + "/x?preview=true", "{\"gbps\": 800}").ok();
        assertThat(rest.as("guest", "guest")
                        .get(Rest.PCE + "/changes/x?gbps=800")
                        .ok())
                .isEqualTo(preview);
        assertRefused(rest.patch(CONNECTIONS + "/x?preveiw=true", "{\"gbps\": 800}"), 400, "is not known here");
        assertRefused(change("x", "{'gbps': 100000}"), 409, "Nothing was changed");
        assertThat(rest.as("guest", "guest")
                        .patch(CONNECTIONS + "/x", "{\"gbps\": 800}")
                        .status())
                .isEqualTo(403);
        assertThat(connection("x")).isEqualTo(before);
        assertThat(rest.interruptions()).isEqualTo(interruptions);
        JsonNode grown = change("x", "{'gbps': 800}").ok();

        for (String key : List.of("route", "firstSlot", "ingress")) {
            assertThat(grown.findPath(key)).isEqualTo(before.findPath(key));
        }
        assertThat(grown.findPath("m").asInt())
                .isEqualTo(preview.at("/lightpaths/0/m").asInt())
                .isGreaterThan(before.findPath("m").asInt());
        assertThat(preview.path("interruptsTraffic").asBoolean()).isTrue();
        assertThat(connection("below")).isEqualTo(neighbour);
        assertLit(2);
    }

    @Test
    void aChangeThatADeviceRefusesLeavesTheLightAlone() throws Exception {
        JsonNode before = add("x", "Ithaca", "Pittsburgh", 100).ok();
        int interruptions = rest.interruptions();
        fault("{'refuse': 'Pittsburgh'}");

        for (String patch : List.of("{'gbps': 800}", "{'exclude': ['" + LINK + "']}")) {
            assertThat(change("x", patch).status()).isEqualTo(502);
            assertThat(connection("x").path("lightpaths")).isEqualTo(before.path("lightpaths"));
            await().untilAsserted(() -> assertLit(1));
        }
        assertThat(rest.interruptions()).isEqualTo(interruptions);
    }

    @ParameterizedTest
    @ValueSource(strings = {"never", "rerouting"})
    void aProtectedConnectionIsNeverDarkThroughADrainARevertAndAChange(String sparePorts) throws Throwable {
        JsonNode before = add("x", "Ithaca", "Pittsburgh", "'gbps': 100, 'protection': '1+1'")
                .ok();
        try {
            useSparePorts(sparePorts);

            long fewest = fewestBeamsDuring(() -> {
                assertThat(post(DRAIN, "{'apply': true}").ok().path("moves")).hasSize(1);
                assertThat(connection("x").path("lightpaths").toString()).doesNotContain(LINK);
                assertLit(1);
                rest.delete(DRAIN).ok();
                assertThat(revert("x").ok().path("lightpaths")).isEqualTo(before.path("lightpaths"));
                assertLit(1);
                assertThat(change("x", "{'gbps': 400}")
                                .ok()
                                .path("interruptsTraffic")
                                .asBoolean())
                        .isFalse();
                assertLit(1);
            });

            assertThat(fewest).isGreaterThanOrEqualTo(2);
            assertThat(events("x")).doesNotContain("DOWN");
        } finally {
            useSparePorts("rerouting");
        }
    }

    @Test
    void theShellDrainsANodeWithNoBreakAndChangesProtection() throws Throwable {
        add("x", "Ithaca", "Atlanta", "'gbps': 100, 'include': 'Pittsburgh'").ok();
        assertThat(shell("flexgrid-change --clear include --label customer=north x")
                        .out())
                .contains("stays as it is");
        assertThat(shell("flexgrid-impact --node Pittsburgh").out()).containsPattern("x +restored");
        assertThat(shell("flexgrid-drain Pittsburgh").out()).contains("would make 1 move");

        long fewest = fewestBeamsDuring(() -> {
            assertThat(shell("flexgrid-drain --apply Pittsburgh").out())
                    .contains("Drained the node Pittsburgh with 1 move");
            assertLit(1);
            assertRefused(add("y", "Ithaca", "Pittsburgh", 100), 409, "drained: Pittsburgh");
            assertThat(shell("flexgrid-connections --label customer=north").out())
                    .contains("off its home route Ithaca > Pittsburgh");
            assertThat(shell("flexgrid-drain --end Pittsburgh").out()).contains("no longer drained");
            assertThat(shell("flexgrid-revert x").out()).contains("Traffic was kept");
            assertThat(shell("flexgrid-change --protection 1+1 x").out()).contains("protection to 1+1");
        });

        assertThat(fewest).isGreaterThanOrEqualTo(2);
        assertThat(shell("flexgrid-events").out()).containsPattern("REVERTED +x +onos");
        assertLit(1);
    }

    @Test
    void afterACutItsRepairAndRevertingEachIsOnItsFirstRouteOrSaysWhyNot() throws Exception {
        String home = add("self", "Ithaca", "Pittsburgh", "'slots': 4, 'revertive': true")
                .ok()
                .findPath("route")
                .toString();
        add("ordered", "Ithaca", "Pittsburgh", "'slots': 4").ok();
        add("wide", "Ithaca", "Pittsburgh", "'slots': 100").ok();
        add("pinned", "Ithaca", "Pittsburgh", "'slots': 4, 'pinned': true").ok();
        JsonNode impact =
                rest.as("guest", "guest").get(Rest.PCE + "/impact?link=" + LINK).ok();

        fault("{'cut': '" + LINK + "'}");
        impact.path("restored").forEach(id -> awaitEvent(id.asText(), "RESTORED"));
        assertThat(impact.path("restored")).hasSize(3);
        assertThat(rest.get(CONNECTIONS + "?state=DOWN").ok().findValues("id")).isEqualTo(items(impact.path("down")));
        assertRefused(revert("ordered"), 409, "is down or drained");
        repair();
        awaitState("pinned", "UP");
        await().until(() -> add("squatter", "Ithaca", "Pittsburgh", "'slots': 250, 'maxKm': 600")
                        .status()
                == 201);
        add("second", "Ithaca", "Pittsburgh", "'slots': 30, 'maxKm': 600").ok();
        post(CONFIGURATION, "{'revertSeconds': '0.5'}").ok();
        try {
            awaitEvent("self", "REVERTED");
        } finally {
            post(CONFIGURATION, "{'revertSeconds': '300'}").ok();
        }
        revert("ordered").ok();
        assertRefused(revert("wide"), 409, "cannot go back");

        assertThat(List.of(route("self"), route("ordered"))).containsOnly(home);
        assertThat(connection("wide").at("/notReverted/reason").asText()).isEqualTo("NO_SPECTRUM");
        assertThat(connection("wide").at("/home/0/route").toString()).isEqualTo(home);
        await().untilAsserted(() -> assertLit(6));
    }
}
