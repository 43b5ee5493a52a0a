package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.Router;
import org.onosproject.net.LinkKey;

/** The part of a topology on which new lightpaths may be routed. It has the numbers of the whole. Immutable. */
public final class OpenNetwork {
    private final OpticalTopology topology;
    private final List<Drain> drains;
    private final Set<Integer> closedLinks;
    private final Router router;

    OpenNetwork(OpticalTopology topology, List<Drain> drains) {
        this(topology, drains, Set.of());
    }

    private OpenNetwork(OpticalTopology topology, List<Drain> drains, Set<Integer> failedLinks) {
        this.topology = topology;
        this.drains = drains;
        this.closedLinks = IntStream.range(0, topology.network().linkCount())
                .filter(link -> failedLinks.contains(link)
                        || drains.stream()
                                .anyMatch(drain ->
                                        drain.covers(topology.fibre(2 * link).ends())))
                .boxed()
                .collect(toSet());
        this.router = closedLinks.isEmpty()
                ? topology.router()
                : new Router(topology.network().without(closedLinks));
    }

    /** The same object while nothing has changed, since a router keeps its routes. */
    OpenNetwork updated(OpticalTopology latest, List<Drain> latestDrains) {
        return latest.equals(topology) && latestDrains.equals(drains) ? this : new OpenNetwork(latest, latestDrains);
    }

    /** As it would be if these links failed. */
    public OpenNetwork without(Set<Integer> links) {
        return new OpenNetwork(topology, drains, links);
    }

    /** As it would be with this drain too. */
    public OpenNetwork with(Drain drain) {
        return new OpenNetwork(
                topology, Stream.concat(drains.stream(), Stream.of(drain)).collect(toList()));
    }

    OpticalTopology topology() {
        return topology;
    }

    public List<Drain> drains() {
        return drains;
    }

    public Router router() {
        return router;
    }

    /** As {@link OpticalTopology#route}; also empty where one of the links is closed. */
    public Optional<Route> route(List<LinkKey> hops, Direction direction) {
        return topology.route(hops, direction)
                .filter(route ->
                        Arrays.stream(route.fibres()).noneMatch(fibre -> closedLinks.contains(Network.linkOf(fibre))))
                .map(route -> new Route(router.network(), route.fibres(), direction));
    }

    /** A sentence, after a space, for the message of a blocked demand; empty text where nothing is drained. */
    public String remark() {
        return drains.isEmpty()
                ? ""
                : " New lightpaths keep off what is drained: "
                        + Words.listed(drains.stream().map(Drain::name).collect(toList()), 5) + ".";
    }
}
