package org.flexgrid.pce.sandbox.soak;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds each beam's count of interruptions against the cuts that could have reached it. */
final class BeamLedger {
    /** A restoration that was decided just before a repair may still be on its way, so a beam must be calm for some checks. */
    private static final int CALM_CHECKS = 3;

    private final Set<String> cutNow = new HashSet<>();
    private final Set<String> cutSinceLastCheck = new HashSet<>();
    /** By connection id and transmitter. */
    private final Map<List<String>, Sighting> sightings = new HashMap<>();

    private final Set<String> orderedSinceLastCheck = new HashSet<>();
    private long compared;

    /** {@code doubt} is the number of calm checks that are still needed before it is held to its count. */
    private record Sighting(Set<String> links, int interruptions, int doubt) {}

    void cut(String link) {
        cutNow.add(link);
        cutSinceLastCheck.add(link);
    }

    /** An order may have moved it, to other transmitters too. */
    void ordered(String id) {
        orderedSinceLastCheck.add(id);
        sightings.keySet().removeIf(key -> key.get(0).equals(id));
    }

    void repaired() {
        cutNow.clear();
    }

    /** How often a beam that no fault had touched was found as it had been. */
    long compared() {
        return compared;
    }

    /** Throws where one of the standing connections has lost a beam that no cut touched. */
    void check(JsonNode connections, Collection<String> standing, JsonNode beams) {
        Map<String, JsonNode> byTransmitter = new HashMap<>();
        beams.forEach(beam -> byTransmitter.put(beam.path("transmitter").asText(), beam));
        sightings.keySet().removeIf(key -> !standing.contains(key.get(0)));
        for (JsonNode connection : connections) {
            String id = connection.path("id").asText();
            for (JsonNode lightpath : standing.contains(id) ? connection.path("lightpaths") : List.<JsonNode>of()) {
                boolean isTwoWay = lightpath.path("direction").asText().equals("both");
                for (String end : isTwoWay ? List.of("ingress", "egress") : List.of("ingress")) {
                    String transmitter = lightpath.path(end).asText();
                    check(
                            List.of(id, transmitter),
                            lightpath,
                            byTransmitter.getOrDefault(transmitter, MissingNode.getInstance()));
                }
            }
        }
        cutSinceLastCheck.retainAll(cutNow);
        orderedSinceLastCheck.clear();
    }

    private void check(List<String> key, JsonNode lightpath, JsonNode beam) {
        Set<String> links = new HashSet<>();
        lightpath.path("links").forEach(link -> links.add(link.asText()));
        Sighting last = sightings.get(key);
        int interruptions = beam.path("interruptions").asInt();
        boolean isLit = beam.path("delivered").asBoolean();
        boolean wasCut = orderedSinceLastCheck.contains(key.get(0))
                || !Collections.disjoint(cutSinceLastCheck, links)
                || (last != null && !Collections.disjoint(cutSinceLastCheck, last.links()));
        int doubt;
        if (!wasCut && last != null && last.doubt() == 0) {
            if (!isLit || interruptions != last.interruptions()) {
                throw new IllegalStateException("The beam of " + key.get(0) + " from " + key.get(1)
                        + " was interrupted, and no fault had touched it.");
            }
            compared++;
            doubt = 0;
        } else if (wasCut || !isLit || !lightpath.path("state").asText().equals("UP")) {
            doubt = CALM_CHECKS;
        } else {
            doubt = last == null ? 0 : last.doubt() - 1;
        }
        sightings.put(key, new Sighting(links, interruptions, doubt));
    }
}
