package org.flexgrid.pce.tapi.order;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.routing.UnorderedWaypoints;

/** T-API's included nodes and links have no order, and a demand's have one. It is taken from a route that passes them all. */
final class Waypoints {
    private final Element entry;
    private final Set<String> nodes;
    private final Set<String> links;

    Waypoints(ServiceOrder order) {
        entry = order.entry;
        nodes = order.included.stream()
                .filter(place -> place.isNode)
                .map(place -> place.name)
                .collect(toSet());
        links = order.included.stream()
                .filter(place -> !place.isNode)
                .map(place -> place.name)
                .collect(toSet());
    }

    /** The keys "include" and "leaveBy". A route that is lit comes first, so that its light can stay. */
    Element keys(Demand demand, List<Circuit> lit, Snapshot snapshot) {
        for (List<Circuit> chain : Circuit.chains(lit)) {
            List<Lightpath> segments = Circuit.lightpaths(chain);
            List<String> passed = segments.stream()
                    .flatMap(segment -> segment.route().stream())
                    .distinct()
                    .collect(toList());
            List<String> taken = segments.stream()
                    .flatMap(segment -> segment.links().stream())
                    .collect(toList());
            if (passed.containsAll(nodes)
                    && taken.containsAll(links)
                    && Stream.concat(passed.stream(), taken.stream())
                            .noneMatch(demand.constraints().exclude()::contains)) {
                return along(passed, taken);
            }
        }
        Route route = shortest(demand, snapshot)
                .orElseThrow(() -> RefusedException.blocked(
                        Blocked.because(
                                demand,
                                BlockReason.NO_ROUTE,
                                "no route without a loop was found that passes all of include-node and include-link, and nothing that is excluded or down."),
                        snapshot.open().remark()));
        return along(route.nodeNames(), route.linkIds());
    }

    private Optional<Route> shortest(Demand demand, Snapshot snapshot) {
        Network network = snapshot.open().router().network();
        if (links.stream().anyMatch(link -> network.link(link).isEmpty())) {
            return Optional.empty();
        }
        return UnorderedWaypoints.find(
                network,
                demand.direction(),
                new Problem(network, snapshot.configuration().profile(), List.of())
                        .routing()
                        .fibreCosts(demand, RouteOrder.KM),
                network.node(demand.source()),
                network.node(demand.target()),
                nodes.stream().map(network::node).collect(toSet()),
                links.stream().map(link -> network.link(link).orElseThrow()).collect(toSet()));
    }

    private Element along(List<String> passed, List<String> taken) {
        List<Element> include = new ArrayList<>();
        List<Element> leaveBy = new ArrayList<>();
        for (int hop = 0; hop < passed.size(); hop++) {
            boolean isLeftByLink = hop < taken.size() && links.contains(taken.get(hop));
            if (isLeftByLink) {
                leaveBy.add(entry.value(passed.get(hop), taken.get(hop)));
            }
            if (isLeftByLink || nodes.contains(passed.get(hop))) {
                include.add(entry.value("include", passed.get(hop)));
            }
        }
        return entry.object(entry.key(), List.of(entry.list("include", include), entry.object("leaveBy", leaveBy)));
    }
}
