package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.Roadm;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.spectrum.Band;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.LinkKey;

/** The network as ONOS had it at one moment, without our own connections. Immutable, and all in memory. */
public final class Snapshot {
    private final OpticalTopology topology;
    private final Map<ConnectPoint, PortState> ports;
    private final Configuration configuration;
    private final Occupancy unavailable;

    public Snapshot(OpticalTopology topology, Map<ConnectPoint, PortState> ports, Configuration configuration) {
        this.topology = topology;
        this.ports = Map.copyOf(ports);
        this.configuration = configuration;
        Network network = topology.network();
        unavailable = new Occupancy(network, band());
        IntStream.range(0, network.fibreCount()).filter(network::exists).forEach(fibre -> {
            occupy(unavailable, fibre, missingSlots(topology.ends(fibre)));
            occupy(unavailable, fibre, heldSlots(topology.ends(fibre)));
        });
    }

    public OpticalTopology topology() {
        return topology;
    }

    public Configuration configuration() {
        return configuration;
    }

    public Band band() {
        return configuration.profile().band();
    }

    public PortState port(ConnectPoint point) {
        return ports.getOrDefault(point, PortState.UNKNOWN);
    }

    /** The slots that either end does not offer. A receiving port that states no slices passes any. */
    public BitSet missingSlots(LinkKey fibre) {
        BitSet missing = port(fibre.src()).missingSlots(band());
        if (port(fibre.dst()).offersSlices()) {
            missing.or(port(fibre.dst()).missingSlots(band()));
        }
        return missing;
    }

    /** The slots that other applications hold. */
    public BitSet heldSlots(LinkKey fibre) {
        return port(fibre.src()).heldSlots(band());
    }

    /** The ports of which other applications hold something. */
    List<ConnectPoint> heldPorts() {
        return ports.keySet().stream().filter(point -> port(point).isHeld()).collect(toList());
    }

    /** What is taken once these claims are counted in. */
    public Occupancy occupancy(Collection<? extends Claim> claims) {
        Occupancy taken = unavailable.copy();
        for (Claim claim : claims) {
            BitSet slots = band().touchedSlots(claim.channel());
            claim.litFibres().forEach(ends -> topology.fibre(ends).ifPresent(fibre -> occupy(taken, fibre, slots)));
        }
        Set<ConnectPoint> claimed = claimedPorts(claims);
        for (int node = 0; node < topology.roadms().size(); node++) {
            Roadm roadm = topology.roadms().get(node);
            taken.takePorts(
                    node,
                    roadm.addDropPorts().size() - freePorts(roadm, claimed).size());
        }
        return taken;
    }

    public static Set<ConnectPoint> claimedPorts(Collection<? extends Claim> claims) {
        return claims.stream().flatMap(claim -> claim.addDropPorts().stream()).collect(toCollection(HashSet::new));
    }

    /** The add/drop ports that are neither claimed nor held by others, lowest first. */
    public List<ConnectPoint> freePorts(Roadm roadm, Set<ConnectPoint> claimed) {
        return roadm.addDropPorts().stream()
                .filter(point -> !claimed.contains(point) && !port(point).isHeld())
                .collect(toList());
    }

    private static void occupy(Occupancy taken, int fibre, BitSet slots) {
        slots.stream().forEach(slot -> taken.spectrum().occupy(fibre, slot, 1));
    }
}
