package org.flexgrid.pce.format.demand;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;
import org.flexgrid.pce.routing.Route;

/** Keeps GNPy's synchronized requests apart. Solvers know of no tie between demands, so the routes are chosen here. */
final class GnpySynchronization {
    private static final int MOST_COMBINATIONS = 100_000;

    /** By two requests, what they may not share besides links, in GNPy's words. */
    private final Map<String, Map<String, String>> rivals = new LinkedHashMap<>();

    private final Map<String, List<Route>> options;
    private final Map<String, Route> chosen = new HashMap<>();
    private int combinations;

    private GnpySynchronization(List<Element> groups, Map<String, Element> byId, GnpyRoutes routes) {
        for (Element group : groups) {
            String disjointness = group.find("disjointness").map(Element::text).orElse("node link");
            if (!disjointness.matches("(\\s*(node|link|srlg))*")) {
                throw group.get("disjointness").invalid("any of node, link and srlg");
            }
            List<String> ids = group.get("request-id-number").names();
            for (String id : ids) {
                if (!byId.containsKey(id)) {
                    throw group.error("there is no request " + Words.quote(id) + ".");
                }
                Map<String, String> own = rivals.computeIfAbsent(id, key -> new HashMap<>());
                if (rivals.size() > Limits.EXCLUDED || ids.size() > Limits.EXCLUDED) {
                    throw group.error(Limits.exceeded("requests to keep disjoint", Limits.EXCLUDED));
                }
                ids.stream()
                        .filter(other -> !other.equals(id))
                        .forEach(other -> own.merge(other, disjointness, String::concat));
            }
        }
        options = rivals.keySet().stream().collect(toMap(id -> id, id -> routes.routes(requireNonNull(byId.get(id)))));
    }

    /** Holds each request of the groups to its own route. Relaxable groups give way where not all can be met. */
    static void keepApart(List<Element> groups, Map<String, Element> byId, GnpyRoutes routes, Notes notes) {
        GnpySynchronization search = new GnpySynchronization(groups, byId, routes);
        String ids = String.join(", ", search.rivals.keySet());
        if (search.choose(List.copyOf(search.rivals.keySet()))) {
            search.chosen.forEach(
                    (id, route) -> byId.computeIfPresent(id, (key, entry) -> routes.heldTo(entry, route)));
            if (!groups.isEmpty()) {
                notes.add("The requests " + ids + " must be disjoint, so each is held to one route, by exclude.");
            }
            return;
        }
        List<Element> firm = groups.stream()
                .filter(group -> !group.find("relaxable").map(Element::flag).orElse(false))
                .collect(toList());
        if (firm.size() == groups.size()) {
            throw groups.get(0)
                    .error("no disjoint routes were found for the requests " + ids
                            + ". Take some out of \"synchronization\".");
        }
        notes.add("No disjoint routes were found for the requests " + ids + ", so the relaxable groups are dropped.");
        keepApart(firm, byId, routes, notes);
    }

    private boolean choose(List<String> left) {
        if (left.isEmpty()) {
            return true;
        }
        String id = left.get(0);
        for (Route route : options.getOrDefault(id, List.of())) {
            if (++combinations < MOST_COMBINATIONS
                    && rivals.getOrDefault(id, Map.of()).entrySet().stream().allMatch(rival -> {
                        Route other = chosen.get(rival.getKey());
                        return other == null || areDisjoint(route, other, rival.getValue());
                    })) {
                chosen.put(id, route);
                if (choose(left.subList(1, left.size()))) {
                    return true;
                }
                chosen.remove(id);
            }
        }
        return false;
    }

    /** A node at which either ends may be shared. */
    private static boolean areDisjoint(Route one, Route other, String disjointness) {
        return Collections.disjoint(one.linkIds(), other.linkIds())
                && (!disjointness.contains("node")
                        || Collections.disjoint(
                                one.nodeNames().subList(1, one.hops()),
                                other.nodeNames().subList(1, other.hops())))
                && (!disjointness.contains("srlg") || Collections.disjoint(riskGroups(one), riskGroups(other)));
    }

    private static Set<String> riskGroups(Route route) {
        return Arrays.stream(route.fibres())
                .boxed()
                .flatMap(fibre -> route.network().fibreTraits(fibre).riskGroups().stream())
                .collect(toSet());
    }
}
