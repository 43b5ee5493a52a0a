package org.flexgrid.pce.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares what the application says it has provisioned with the light that the devices pass. */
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

    /** A sentence for each slot of a fibre, and each add/drop port, that two lightpaths use. */
    public static List<String> overlaps(JsonNode connections) {
        Map<String, String> users = new HashMap<>();
        List<String> found = new ArrayList<>();
        for (JsonNode connection : connections) {
            String id = connection.path("id").asText();
            for (JsonNode lightpath : connection.path("lightpaths")) {
                for (String place : places(lightpath)) {
                    Optional.ofNullable(users.put(place, id))
                            .ifPresent(other -> found.add(id + " and " + other + " both use " + place + "."));
                }
            }
        }
        return found;
    }

    private static List<String> places(JsonNode lightpath) {
        List<String> places = new ArrayList<>(List.of(
                lightpath.path("ingress").asText(), lightpath.path("egress").asText()));
        List<String> route = names(lightpath);
        int ways = lightpath.path("direction").asText().equals("both") ? 2 : 1;
        for (int hop = 0; hop < route.size() - 1; hop++) {
            for (int i = 0; i < ways * lightpath.path("slots").asInt(); i++) {
                places.add("slot " + (lightpath.path("firstSlot").asInt() + i / ways) + " of "
                        + lightpath.path("links").get(hop).asText() + " from " + route.get(hop + i % ways));
            }
        }
        return places;
    }

    /** The ports that a lightpath passes, two on each ROADM, as "device/port". */
    public static List<String> ports(JsonNode lightpath, JsonNode network) {
        List<String> ports = new ArrayList<>(List.of(lightpath.path("ingress").asText()));
        for (int hop = 0; hop < lightpath.path("links").size(); hop++) {
            for (JsonNode link : network.path("links")) {
                if (link.path("id").equals(lightpath.path("links").get(hop))) {
                    boolean forward =
                            link.path("source").equals(lightpath.path("route").get(hop));
                    ports.add(link.path(forward ? "sourcePort" : "targetPort").asText());
                    ports.add(link.path(forward ? "targetPort" : "sourcePort").asText());
                }
            }
        }
        ports.add(lightpath.path("egress").asText());
        return ports;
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
