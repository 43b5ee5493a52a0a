package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import org.flexgrid.pce.app.inventory.Claim;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.spectrum.Channel;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** A lightpath on real ports. The ports and the channel are what counts; names and slot numbers may change. */
public final class Circuit implements Claim {
    private final Lightpath lightpath;
    private final ConnectPoint ingress;
    private final ConnectPoint egress;
    private final List<LinkKey> hops;

    public Circuit(Lightpath lightpath, ConnectPoint ingress, ConnectPoint egress, List<LinkKey> hops) {
        this.lightpath = lightpath;
        this.ingress = ingress;
        this.egress = egress;
        this.hops = List.copyOf(hops);
    }

    public Lightpath lightpath() {
        return lightpath;
    }

    public ConnectPoint ingress() {
        return ingress;
    }

    public ConnectPoint egress() {
        return egress;
    }

    /** The fibres from source to target. */
    public List<LinkKey> hops() {
        return hops;
    }

    public boolean isTwoWay() {
        return lightpath.direction() == Direction.BOTH;
    }

    @Override
    public List<ConnectPoint> addDropPorts() {
        return List.of(ingress, egress);
    }

    @Override
    public List<LinkKey> litFibres() {
        List<LinkKey> lit = new ArrayList<>(hops);
        if (isTwoWay()) {
            hops.forEach(hop -> lit.add(LinkKey.linkKey(hop.dst(), hop.src())));
        }
        return lit;
    }

    @Override
    public Channel channel() {
        return lightpath.channel();
    }

    /** Every port that the light passes, in order: two on each device. */
    public List<ConnectPoint> ports() {
        List<ConnectPoint> ports = new ArrayList<>(List.of(ingress));
        hops.forEach(hop -> ports.addAll(List.of(hop.src(), hop.dst())));
        ports.add(egress);
        return ports;
    }

    public List<DeviceId> devices() {
        return ports().stream().map(ConnectPoint::deviceId).distinct().collect(toList());
    }

    /** Another lightpath between the same add/drop ports. */
    public Circuit carrying(Lightpath other, OpticalTopology topology) {
        return new Circuit(other, ingress, egress, topology.hops(other.routeIn(topology.network())));
    }

    private List<Object> place() {
        return List.of(ingress, egress, hops, channel(), isTwoWay());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Circuit && place().equals(((Circuit) other).place());
    }

    @Override
    public int hashCode() {
        return place().hashCode();
    }

    @Override
    public String toString() {
        return String.join(" > ", lightpath.route()) + " at " + channel();
    }
}
