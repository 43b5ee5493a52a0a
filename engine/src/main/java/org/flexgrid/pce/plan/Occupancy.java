package org.flexgrid.pce.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Spectrum;

/** The slots, add/drop ports and regenerators of a network that are taken. Not thread-safe. */
public final class Occupancy {
    private final Network network;
    private final Spectrum spectrum;
    private final int[] takenPorts;

    /** Nothing is taken but the links' reserved ranges. */
    public Occupancy(Network network, Band band) {
        this(network, new Spectrum(network.fibreCount(), band.slots()), new int[2 * network.nodeCount()]);
        IntStream.range(0, network.fibreCount())
                .forEach(fibre ->
                        spectrum.close(fibre, network.fibreTraits(fibre).reserved()));
    }

    private Occupancy(Network network, Spectrum spectrum, int[] takenPorts) {
        this.network = network;
        this.spectrum = spectrum;
        this.takenPorts = takenPorts;
    }

    /** Where {@link #freePorts()} has the node's regenerators. */
    public static int regenerators(Network network, int node) {
        return network.nodeCount() + node;
    }

    public Occupancy copy() {
        return in(network);
    }

    public Spectrum spectrum() {
        return spectrum;
    }

    /** The index is one of {@link #freePorts()}. */
    public void takePorts(int index, int count) {
        takenPorts[index] += count;
    }

    /** Takes the lightpaths' slots, a port at each end of each {@linkplain ServedDemand#chains(List) chain}, and its regenerators. */
    public void add(List<Lightpath> lightpaths) {
        addButEnds(lightpaths);
        for (List<Lightpath> chain : ServedDemand.chains(lightpaths)) {
            takePorts(network.node(chain.get(0).source()), 1);
            takePorts(network.node(chain.get(chain.size() - 1).target()), 1);
        }
    }

    /** As {@link #add}, but for the add/drop ports. */
    public void addButEnds(List<Lightpath> lightpaths) {
        lightpaths.forEach(lightpath ->
                spectrum.occupy(lightpath.routeIn(network).litFibres(), lightpath.firstSlot(), lightpath.slots()));
        ServedDemand.chains(lightpaths)
                .forEach(chain -> chain.stream()
                        .skip(1)
                        .forEach(segment -> takePorts(regenerators(network, network.node(segment.source())), 1)));
    }

    /** A copy for a network with the same numbers. */
    public Occupancy in(Network other) {
        return new Occupancy(other, spectrum.copy(), takenPorts.clone());
    }

    /** The add/drop ports by node, and then the regenerators by node. */
    public int[] freePorts() {
        return IntStream.range(0, takenPorts.length).map(this::freePorts).toArray();
    }

    public int freePorts(int index) {
        Node node = network.nodes().get(index % network.nodeCount());
        // Far from overflow, since ports may be given back.
        return (index < network.nodeCount() ? node.addDropPorts().orElse(Integer.MAX_VALUE / 2) : node.regenerators())
                - takenPorts[index];
    }

    public boolean hasRegenerators() {
        return IntStream.range(network.nodeCount(), takenPorts.length).anyMatch(index -> freePorts(index) > 0);
    }
}
