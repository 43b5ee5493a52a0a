package org.flexgrid.pce.plan;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.GroupSpectrum;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

/** The slots, add/drop ports and regenerators of a network that are taken. Not thread-safe. */
public final class Occupancy {
    private final Network network;
    private final Spectrum spectrum;
    private final FreePorts ports;
    private LitSample lit = LitSample.NONE;

    /** Nothing is taken but the links' reserved ranges, and what lies outside their bands. */
    public Occupancy(Network network, Profile profile) {
        this(network, new Spectrum(network.fibreCount(), profile.band().slots()), FreePorts.of(network));
        IntStream.range(0, network.fibreCount()).forEach(fibre -> {
            spectrum.close(fibre, network.fibreTraits(fibre).reserved());
            spectrum.close(fibre, profile.closedSlots(network.fibreTraits(fibre)));
        });
        if (network.hasAddDropGroups()) {
            spectrum.setGroups(new GroupSpectrum(
                    network.nodes().stream()
                            .map(node -> IntStream.rangeClosed(
                                            0, node.addDropGroups().size())
                                    .map(node::portsInGroup)
                                    .toArray())
                            .toArray(int[][]::new),
                    spectrum.slots()));
        }
    }

    private Occupancy(Network network, Spectrum spectrum, FreePorts ports) {
        this.network = network;
        this.spectrum = spectrum;
        this.ports = ports;
    }

    public Occupancy copy() {
        return in(network);
    }

    public Spectrum spectrum() {
        return spectrum;
    }

    public LitSample lit() {
        return lit;
    }

    public void setLit(LitSample sample) {
        lit = sample;
    }

    public FreePorts ports() {
        return ports;
    }

    /** Takes the lightpaths' slots, a port at each end of each {@linkplain ServedDemand#chains(List) chain}, and its regenerators. */
    public void add(List<Lightpath> lightpaths) {
        addButEnds(lightpaths);
        for (List<Lightpath> chain : ServedDemand.chains(lightpaths)) {
            Lightpath last = chain.get(chain.size() - 1);
            takePort(network.node(chain.get(0).source()), chain.get(0).sourceGroup());
            takePort(network.node(last.target()), last.targetGroup());
        }
    }

    private void takePort(int node, int group) {
        ports.takeAddDrop(node, 1);
        if (spectrum.hasGroups()) {
            spectrum.groups().takePorts(node, group, 1);
        }
    }

    private void markGroups(Lightpath lightpath) {
        boolean both = lightpath.direction() == Direction.BOTH;
        BitSet slots = new BitSet();
        slots.set(lightpath.firstSlot(), lightpath.firstSlot() + lightpath.slots());
        spectrum.groups().mark(network.node(lightpath.source()), lightpath.sourceGroup(), true, both, slots);
        spectrum.groups().mark(network.node(lightpath.target()), lightpath.targetGroup(), both, true, slots);
    }

    /** As {@link #add}, but for the add/drop ports. */
    public void addButEnds(List<Lightpath> lightpaths) {
        lightpaths.forEach(lightpath ->
                spectrum.occupy(lightpath.routeIn(network).litFibres(), lightpath.firstSlot(), lightpath.slots()));
        if (spectrum.hasGroups()) {
            lightpaths.forEach(this::markGroups);
        }
        ServedDemand.chains(lightpaths)
                .forEach(chain -> chain.stream()
                        .skip(1)
                        .forEach(segment -> ports.takeRegenerators(network.node(segment.source()), 1)));
    }

    /** A copy for a network with the same numbers. */
    public Occupancy in(Network other) {
        Occupancy copy = new Occupancy(other, spectrum.copy(), ports.copy());
        copy.lit = lit;
        return copy;
    }
}
