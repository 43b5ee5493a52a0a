package org.flexgrid.pce.app.report;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.Frequencies;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.Roadm;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.GroupSpectrum;
import org.flexgrid.pce.transmission.Transceiver;
import org.onosproject.net.ConnectPoint;

/** The optical domain at one moment, port by port, as an orchestrator sees it. It is for one thread. */
public final class DomainReport {
    /** A transceiver states the centres to which it tunes. A channel of 50 GHz reaches so many steps of n beyond them. */
    private static final int HALF_CHANNEL = 4;

    private final Snapshot snapshot;
    private final List<LinkReport> links;
    private final List<Connection> connections;
    private final Map<ConnectPoint, Set<Channel>> lit = new HashMap<>();
    private final Map<Transceiver, BitSet> untunable = new HashMap<>();
    private final Supplier<GroupSpectrum> groups;

    DomainReport(Snapshot snapshot, List<LinkReport> links, List<Connection> connections) {
        this.snapshot = snapshot;
        this.links = links;
        this.connections = connections;
        List<Circuit> claims = Connection.claims(connections);
        for (Circuit claim : claims) {
            Stream.concat(
                            claim.addDropPorts().stream(),
                            claim.litFibres().stream().flatMap(fibre -> Stream.of(fibre.src(), fibre.dst())))
                    .forEach(port ->
                            lit.computeIfAbsent(port, any -> new HashSet<>()).add(claim.channel()));
        }
        groups = Suppliers.memoize(
                () -> snapshot.occupancy(Usage.NONE.with(claims)).spectrum().groups());
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public List<LinkReport> links() {
        return links;
    }

    /** Oldest first. */
    public List<Connection> connections() {
        return connections;
    }

    public boolean isDrained(Roadm roadm) {
        return NodeReport.isDrained(roadm, snapshot);
    }

    /** Of a ROADM's port at an end of these fibres: one that leaves it, one that arrives, or both. */
    public PortSpectrum ofLinePort(ConnectPoint port, List<Fibre> fibres) {
        BitSet missing = new BitSet();
        BitSet held = new BitSet();
        BitSet reserved = new BitSet();
        for (Fibre fibre : fibres) {
            missing.or(snapshot.missingSlots(fibre));
            held.or(snapshot.heldSlots(fibre.ends()));
            reserved.or(fibre.traits().reserved());
        }
        return new PortSpectrum(snapshot.band(), missing, lit.getOrDefault(port, Set.of()), held, reserved);
    }

    /** An add/drop port takes one lightpath, so nothing is available on one that is in use. */
    public PortSpectrum ofAddDrop(AddDrop end) {
        Band band = snapshot.band();
        OpticalTopology topology = snapshot.topology();
        BitSet missing = untunable.computeIfAbsent(snapshot.transceiver(end), this::missingSlots);
        BitSet closed = new BitSet();
        if (lit.containsKey(end.port()) || snapshot.isTaken(end) || !topology.isUsable(end.port())) {
            closed.set(0, band.slots());
        } else if (topology.groupOf(end) != GroupChoice.NO_GROUP) {
            int node = topology.network().node(topology.name(end.roadm()));
            Stream.of(true, false)
                    .forEach(adds -> closed.or(groups.get().usedSlots(node, topology.groupOf(end), adds)));
        }
        return new PortSpectrum(
                band,
                missing,
                lit.getOrDefault(end.port(), Set.of()),
                snapshot.port(end.port()).heldSlots(band),
                closed);
    }

    private BitSet missingSlots(Transceiver transceiver) {
        Band band = snapshot.band();
        BitSet missing = snapshot.configuration().profile().closedSlots(LinkTraits.NONE);
        missing.or(new Frequencies(
                        Math.max(band.lowEdge(), transceiver.lowestN()) - HALF_CHANNEL,
                        Math.min(band.highEdge(), transceiver.highestN()) + HALF_CHANNEL)
                .outside(band));
        return missing;
    }
}
