package org.flexgrid.pce.plan;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Network;

/** Finds protection that is valid as it was asked for, and that one dig could still defeat. */
public final class ProtectionWarnings {
    private static final int LISTED = 5;

    private ProtectionWarnings() {}

    public static List<String> of(Network network, Plan plan) {
        return of(network, ServedDemand.all(plan.demands(), plan.lightpaths()));
    }

    /** One sentence for each doubtful pair of links or shared risk group. Links that the network lacks are passed over. */
    public static List<String> of(Network network, List<ServedDemand> servedDemands) {
        Map<String, Set<String>> demandsByDoubt = new LinkedHashMap<>();
        for (ServedDemand servedDemand : servedDemands) {
            List<int[]> routes = (servedDemand.demand().isProtected()
                            ? servedDemand.chains()
                            : List.<List<Lightpath>>of())
                    .stream()
                            .map(chain -> chain.stream()
                                    .flatMap(lightpath -> lightpath.links().stream())
                                    .flatMapToInt(id -> network.link(id).stream())
                                    .toArray())
                            .collect(toList());
            for (int one = 0; one < routes.size(); one++) {
                for (int[] other : routes.subList(0, one)) {
                    doubts(network, routes.get(one), other)
                            .forEach(doubt -> demandsByDoubt
                                    .computeIfAbsent(doubt, key -> new LinkedHashSet<>())
                                    .add(servedDemand.demand().id()));
                }
            }
        }
        return demandsByDoubt.entrySet().stream()
                .map(doubt -> "The routes of " + Words.listed(doubt.getValue(), LISTED) + " " + doubt.getKey())
                .collect(toList());
    }

    private static List<String> doubts(Network network, int[] route, int[] otherRoute) {
        List<String> doubts = new ArrayList<>();
        for (int link : route) {
            for (int other : otherRoute) {
                List<String> groups = network.traits(link).riskGroups();
                List<String> otherGroups = network.traits(other).riskGroups();
                groups.stream()
                        .filter(otherGroups::contains)
                        .forEach(group -> doubts.add("share the risk group " + Words.quote(group)
                                + ". To keep them out of it, set disjoint to srlg."));
                if (link != other
                        && (groups.isEmpty() || otherGroups.isEmpty())
                        && ends(network, link).equals(ends(network, other))) {
                    doubts.add(
                            "take the parallel links " + network.linkId(Math.min(link, other)) + " and "
                                    + network.linkId(Math.max(link, other))
                                    + ", which may lie in one duct. Give each its risk groups in srlgs, and set disjoint to srlg.");
                }
            }
        }
        return doubts;
    }

    private static Set<Integer> ends(Network network, int link) {
        return Set.of(network.from(2 * link), network.to(2 * link));
    }
}
