package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.routing.Route;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** The ports that a lightpath's light passes, in each direction that is lit. Immutable. */
public final class PortPaths {
    private final List<List<ConnectPoint>> ways;
    private final List<LinkKey> fibres;
    private final Set<DeviceId> amplifiers;

    public PortPaths(List<List<ConnectPoint>> ways, List<LinkKey> fibres, Collection<DeviceId> amplifiers) {
        this.ways = List.copyOf(ways);
        this.fibres = List.copyOf(fibres);
        this.amplifiers = Set.copyOf(amplifiers);
    }

    /** Through ROADMs alone, whose ports each work both ways. */
    public static PortPaths plain(ConnectPoint ingress, List<LinkKey> hops, ConnectPoint egress, boolean twoWay) {
        List<ConnectPoint> out = new ArrayList<>(List.of(ingress));
        hops.forEach(hop -> out.addAll(List.of(hop.src(), hop.dst())));
        out.add(egress);
        List<ConnectPoint> back = new ArrayList<>(out);
        Collections.reverse(back);
        Stream<LinkKey> backHops =
                hops.stream().filter(hop -> twoWay).map(hop -> LinkKey.linkKey(hop.dst(), hop.src()));
        return new PortPaths(
                twoWay ? List.of(out, back) : List.of(out),
                Stream.concat(hops.stream(), backHops).collect(toList()),
                Set.of());
    }

    /** Along a route of the topology. */
    public static PortPaths of(AddDrop source, Route route, AddDrop target, OpticalTopology topology) {
        return of(
                source,
                Arrays.stream(route.litFibres()).mapToObj(topology::fibre).collect(toList()),
                route.hops(),
                target,
                topology);
    }

    /** {@code lit} has the fibre of each hop, and then that of any way back, hop by hop. They need not be up. */
    public static PortPaths of(AddDrop source, List<Fibre> lit, int hops, AddDrop target, OpticalTopology topology) {
        List<Fibre> back = new ArrayList<>(lit.subList(hops, lit.size()));
        Collections.reverse(back);
        List<ConnectPoint> out = way(source, lit.subList(0, hops), target);
        List<List<ConnectPoint>> ways = back.isEmpty() ? List.of(out) : List.of(out, way(target, back, source));
        return new PortPaths(
                ways,
                lit.stream().map(Fibre::ends).collect(toList()),
                ways.stream()
                        .flatMap(way -> way.subList(2, way.size() - 2).stream())
                        .map(ConnectPoint::deviceId)
                        .filter(device -> !topology.isRoadm(device))
                        .collect(toList()));
    }

    private static List<ConnectPoint> way(AddDrop from, List<Fibre> fibres, AddDrop to) {
        return Stream.of(
                        from.adding().stream(),
                        fibres.stream().flatMap(fibre -> fibre.ports().stream()),
                        to.dropping().stream())
                .flatMap(ports -> ports)
                .collect(toList());
    }

    /** Out, then any way back. Each has two ports for each device: in, then out. */
    public List<List<ConnectPoint>> ways() {
        return ways;
    }

    /** The fibres between ROADMs that are lit. */
    public List<LinkKey> fibres() {
        return fibres;
    }

    /** The devices that take no rules. */
    public Set<DeviceId> amplifiers() {
        return amplifiers;
    }

    /** ONOS's links along all its ways. */
    public List<LinkKey> links() {
        return ways.stream().flatMap(way -> links(way).stream()).collect(toList());
    }

    /** ONOS's links that make up one of its {@link #fibres}. */
    public List<LinkKey> linksOf(LinkKey fibre) {
        return ways.stream()
                .map(PortPaths::links)
                .flatMap(way -> way.stream()
                        .dropWhile(link -> !link.src().equals(fibre.src()))
                        .takeWhile(link ->
                                !link.src().deviceId().equals(fibre.dst().deviceId())))
                .collect(toList());
    }

    /** The devices that take rules, with the ports by which the light passes each. */
    public List<Passage> passages() {
        return ways.stream()
                .flatMap(way -> IntStream.range(0, way.size() / 2)
                        .mapToObj(
                                i -> new Passage(way.get(2 * i), way.get(2 * i + 1), i == 0, 2 * i + 2 == way.size())))
                .filter(passage -> !amplifiers.contains(passage.device()))
                .collect(toList());
    }

    /** ONOS's links along one way. */
    private static List<LinkKey> links(List<ConnectPoint> way) {
        return IntStream.range(1, way.size() / 2)
                .mapToObj(i -> LinkKey.linkKey(way.get(2 * i - 1), way.get(2 * i)))
                .collect(toList());
    }

    public List<ConnectPoint> ports() {
        return ways.stream().flatMap(List::stream).distinct().collect(toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PortPaths
                && ways.equals(((PortPaths) other).ways)
                && amplifiers.equals(((PortPaths) other).amplifiers);
    }

    @Override
    public int hashCode() {
        return ways.hashCode();
    }
}
