package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.spectrum.Channel;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.LinkKey;

/** A demand, with whatever its maker has fixed. Immutable. */
public final class Request {
    private final Demand demand;
    private final Optional<ConnectPoint> ingress;
    private final Optional<ConnectPoint> egress;
    private final List<LinkKey> hops;
    private final Optional<Channel> channel;

    public Request(
            Demand demand,
            Optional<ConnectPoint> ingress,
            Optional<ConnectPoint> egress,
            List<LinkKey> hops,
            Optional<Channel> channel) {
        this.demand = demand;
        this.ingress = ingress;
        this.egress = egress;
        this.hops = List.copyOf(hops);
        this.channel = channel;
    }

    /** The demand that was read from the entry, with the add/drop ports that the entry names. */
    public static Request of(Demand demand, Element entry, OpticalTopology topology) {
        return new Request(
                demand,
                topology.port(entry.get("source").name()),
                topology.port(entry.get("target").name()),
                List.of(),
                Optional.empty());
    }

    public Demand demand() {
        return demand;
    }

    /** The demand between the ends of its circuits, under the names that those nodes have now. */
    public Demand onNodesOf(List<Circuit> circuits, OpticalTopology topology) {
        return demand.between(
                topology.name(circuits.get(0).ingress().deviceId()),
                topology.name(circuits.get(circuits.size() - 1).egress().deviceId()));
    }

    public Optional<ConnectPoint> ingress() {
        return ingress;
    }

    public Optional<ConnectPoint> egress() {
        return egress;
    }

    List<ConnectPoint> fixedPorts() {
        return Stream.concat(ingress.stream(), egress.stream()).collect(toList());
    }

    /** Empty where the route is ours to choose. */
    public List<LinkKey> hops() {
        return hops;
    }

    public Optional<Channel> channel() {
        return channel;
    }

    private List<Object> fields() {
        return List.of(demand, ingress, egress, hops, channel);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Request && fields().equals(((Request) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }
}
