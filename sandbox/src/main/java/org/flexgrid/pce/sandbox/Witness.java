package org.flexgrid.pce.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Compares what the application says it has provisioned with the light that the emulator sees. */
public final class Witness {
    private Witness() {}

    /** A sentence for each lightpath whose light does not arrive, and for each beam that belongs to none. */
    public static List<String> disagreements(JsonNode connections, JsonNode beams) {
        List<String> unclaimed = new ArrayList<>();
        for (JsonNode beam : beams) {
            unclaimed.add(describe(names(beam), beam) + (beam.path("delivered").asBoolean() ? "" : ", lost"));
        }
        List<String> found = new ArrayList<>();
        for (JsonNode connection : connections) {
            String id = connection.path("id").asText();
            if (!connection.path("state").asText().equals("UP")) {
                found.add(id + " is " + connection.path("state").asText() + ".");
            }
            for (JsonNode lightpath : connection.path("lightpaths")) {
                List<String> route = names(lightpath);
                for (int way = lightpath.path("direction").asText().equals("both") ? 2 : 1; way > 0; way--) {
                    if (!unclaimed.remove(describe(route, lightpath))) {
                        found.add(id + " has no light along " + describe(route, lightpath) + ".");
                    }
                    Collections.reverse(route);
                }
            }
        }
        unclaimed.forEach(beam -> found.add("No connection explains the beam " + beam + "."));
        return found;
    }

    private static List<String> names(JsonNode routed) {
        List<String> names = new ArrayList<>();
        routed.path("route").forEach(node -> names.add(node.asText()));
        return names;
    }

    private static String describe(List<String> route, JsonNode channel) {
        return route + " at n=" + channel.path("n") + " m=" + channel.path("m");
    }
}
