package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.flexgrid.pce.format.Json;
import org.junit.jupiter.api.Test;

class DefragmentationIT extends SystemTest {
    private static final String DEFRAGMENT = Rest.PCE + "/defragment";

    private static Rest.Answer addSlots(String id, int slots) throws Exception {
        return add(id, "Ithaca", "Pittsburgh", "'slots': " + slots);
    }

    private static int firstSlot(String id) throws Exception {
        return connection(id).findPath("firstSlot").asInt(-1);
    }

    /** Of eight slots, 1 to 3 and 5 to 6 are in use, and no other way leaves Ithaca. */
    private static void fragment() throws Exception {
        fault("{'cut': ['Ithaca', 'Ann Arbor']}");
        fault("{'cut': ['Ithaca', 'College Park']}");
        await().until(() -> Collections.frequency(network().path("links").findValuesAsText("state"), "DOWN") == 2);
        addSlots("x", 1).ok();
        addSlots("a", 3).ok();
        addSlots("y", 1).ok();
        addSlots("b", 2).ok();
        addSlots("z", 1).ok();
        add("rest", "Ithaca", "Pittsburgh", "'slots': 376, 'pinned': true").ok();
        shell("flexgrid-remove x y z");
    }

    @Test
    void bothStayUpAndWidthThreeThenFits() throws Exception {
        fragment();
        assertRefused(addSlots("c", 3), 409, "widest free run");

        JsonNode listed = post(DEFRAGMENT, "").ok();
        assertThat(listed.findValuesAsText("connection")).containsExactly("a", "b");
        assertThat(listed.findValuesAsText("interruptsTraffic")).containsOnly("true");
        assertThat(firstSlot("a")).isEqualTo(1);

        assertThat(shell("flexgrid-defragment --apply").status()).isZero();

        assertLit(3);
        assertThat(addSlots("c", 3).ok().findPath("firstSlot").asInt()).isEqualTo(5);
        assertThat(events("a")).contains("MOVED");
        assertLit(4);
    }

    @Test
    void aRoadmThatRefusesCostsNoLight() throws Exception {
        fragment();
        fault("{'refuse': 'Pittsburgh'}");

        assertRefused(post(DEFRAGMENT, "{'apply': true}"), 502, "Nothing was moved");

        assertLit(3);
        assertThat(firstSlot("a")).isEqualTo(1);
    }

    @Test
    void aMoveThatFailsIsUndone() throws Exception {
        fragment();
        // With no port for a trial lightpath, the move itself meets the refusal.
        Set<String> inUse = Set.copyOf(connections().findValuesAsText("ingress"));
        ObjectNode spare = Json.object();
        for (int number = 101; number <= 132; number++) {
            if (!inUse.contains(port("Ithaca", number))) {
                spare.putObject(port("Ithaca", number)).putObject("flexgrid").put("addDrop", false);
            }
        }
        rest.post(Rest.ONOS + "/network/configuration/ports", spare.toString()).ok();
        try {
            await().until(() ->
                    find(network().path("nodes"), "Ithaca").path("freePorts").asInt() == 0);
            fault("{'refuse': 'Pittsburgh'}");

            assertRefused(post(DEFRAGMENT, "{'apply': true}"), 502, "The move of a failed and was undone");
        } finally {
            rest.delete(Rest.ONOS + "/network/configuration/ports").ok();
        }

        assertThat(events("b")).containsExactly("CREATED", "UP");
        repair();
        await().untilAsserted(() -> assertLit(3));
        assertThat(firstSlot("a")).isEqualTo(1);
    }

    @Test
    void aBlockedRequestMovesOthersOnlyWhereThatIsAllowed() throws Exception {
        fragment();
        assertRefused(addSlots("c", 2), 409, "NO_SPECTRUM");

        post(CONFIGURATION, "{'makeRoom': 'true'}").ok();
        try {
            await().until(() -> addSlots("c", 2).status() == 201);
        } finally {
            post(CONFIGURATION, "{'makeRoom': 'false'}").ok();
        }

        assertLit(4);
        assertThat(firstSlot("rest")).isEqualTo(8);
    }

    @Test
    void afterRandomAdditionsAndRemovalsTheWidestFreeRunGrows() throws Exception {
        Random random = new Random(1);
        List<String> nodes = network().path("nodes").findValuesAsText("id");
        List<String> standing = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            int[] ends = random.ints(0, nodes.size()).distinct().limit(2).toArray();
            if (random.nextInt(100) < standing.size()) {
                rest.delete(CONNECTIONS + "/" + standing.remove(random.nextInt(standing.size())))
                        .ok();
            } else {
                add("r" + i, nodes.get(ends[0]), nodes.get(ends[1]), 100 << random.nextInt(3))
                        .ok();
                standing.add("r" + i);
            }
        }

        JsonNode done = post(DEFRAGMENT, "{'apply': true}").ok();

        System.err.println(
                done.path("moves").size() + " moves, from " + done.path("before") + " to " + done.path("after"));
        assertThat(done.at("/after/widestFreeRun").asInt())
                .isGreaterThan(done.at("/before/widestFreeRun").asInt());
        assertThat(post(DEFRAGMENT, "{}").ok().path("before")).isEqualTo(done.path("after"));
        assertLit(standing.size());
    }
}
