package org.flexgrid.pce.sandbox.soak;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.flexgrid.pce.sandbox.Witness;

/** What a client has been told, to be held against what the controller lists. */
final class Ledger {
    private final Set<String> allowed = new HashSet<>();
    /** By id, where each acknowledged connection was last seen. */
    private final Map<String, Sighting> promised = new LinkedHashMap<>();

    private final Set<Set<String>> unansweredPlans = new HashSet<>();
    private int restorations;

    /** {@code lastRestoration} is the time of that event in its history, or empty. */
    private record Sighting(List<String> places, String lastRestoration) {
        static Sighting of(JsonNode connection) {
            List<String> places = new ArrayList<>();
            connection
                    .path("lightpaths")
                    .forEach(path -> places.add(path.path("ingress") + " " + path.path("links") + " " + path.path("n")
                            + " " + path.path("m") + " " + path.path("egress")));
            return new Sighting(
                    places,
                    connection.findParents("event").stream()
                            .filter(entry -> entry.path("event").asText().equals("RESTORED"))
                            .map(entry -> entry.path("time").asText())
                            .reduce("", (earlier, later) -> later));
        }
    }

    /** It may or may not exist, until there is an answer. */
    void asked(String id) {
        allowed.add(id);
    }

    void askedTogether(Set<String> ids) {
        allowed.addAll(ids);
        unansweredPlans.add(ids);
    }

    void acknowledged(JsonNode connection) {
        String id = connection.path("id").asText();
        promised.put(id, Sighting.of(connection));
        unansweredPlans.removeIf(plan -> plan.contains(id));
    }

    void removing(String id) {
        promised.remove(id);
    }

    void removed(String id) {
        allowed.remove(id);
    }

    List<String> ids() {
        return List.copyOf(promised.keySet());
    }

    int restorations() {
        return restorations;
    }

    /** Throws at the first thing that is wrong. */
    void check(JsonNode connections) {
        List<String> faults = faults(connections);
        if (!faults.isEmpty()) {
            throw new IllegalStateException(String.join("\n", faults));
        }
    }

    /** It notes each restoration that it sees. */
    List<String> faults(JsonNode connections) {
        List<String> faults = new ArrayList<>(Witness.overlaps(connections));
        Set<String> missing = new TreeSet<>(promised.keySet());
        for (JsonNode connection : connections) {
            String id = connection.path("id").asText();
            boolean leaving = Set.of("REMOVING", "SETUP_FAILED", "TAKEN")
                    .contains(connection.path("reason").asText());
            if (!leaving && missing.remove(id)) {
                checkPlace(id, connection, faults);
            }
            if (!leaving && !allowed.contains(id)) {
                faults.add(id + " was removed, and is back.");
            }
        }
        missing.forEach(id -> faults.add(id + " was acknowledged, and is lost."));
        return faults;
    }

    /** One that is down may be on its way to a new route. */
    private void checkPlace(String id, JsonNode connection, List<String> faults) {
        Sighting before = requireNonNull(promised.get(id));
        Sighting now = Sighting.of(connection);
        boolean isPinned = connection.path("pinned").asBoolean();
        if (isPinned || !connection.path("state").asText().equals("DOWN")) {
            boolean restored = !isPinned
                    && now.lastRestoration().compareTo(before.lastRestoration()) != 0
                    && !now.lastRestoration().isEmpty();
            restorations += restored ? 1 : 0;
            if (!restored && !now.places().equals(before.places())) {
                faults.add(
                        id + " has moved from " + before.places() + " to " + now.places() + ", and was not restored.");
            } else {
                promised.put(id, now);
            }
        }
    }

    /** A sentence for each plan of which only a part stands. */
    List<String> halfPlans(JsonNode connections) {
        Set<String> listed = Set.copyOf(connections.findValuesAsText("id"));
        return unansweredPlans.stream()
                .filter(plan -> !listed.containsAll(plan) && !Collections.disjoint(listed, plan))
                .map(plan -> "Only a part of the plan for " + plan + " stands.")
                .toList();
    }
}
