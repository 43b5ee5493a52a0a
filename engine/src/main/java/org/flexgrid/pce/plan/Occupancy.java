package org.flexgrid.pce.plan;

import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Spectrum;

/** The slots and add/drop ports of a network that are taken. Not thread-safe. */
public final class Occupancy {
    private final Network network;
    private final Spectrum spectrum;
    private final int[] takenPorts;

    /** Nothing is taken. */
    public Occupancy(Network network, Band band) {
        this(network, new Spectrum(network.fibreCount(), band.slots()), new int[network.nodeCount()]);
    }

    private Occupancy(Network network, Spectrum spectrum, int[] takenPorts) {
        this.network = network;
        this.spectrum = spectrum;
        this.takenPorts = takenPorts;
    }

    public Occupancy copy() {
        return in(network);
    }

    public Spectrum spectrum() {
        return spectrum;
    }

    public void takePorts(int node, int count) {
        takenPorts[node] += count;
    }

    /** Takes the lightpath's slots, and a port at each end. */
    public void add(Lightpath lightpath) {
        addSlots(lightpath);
        takePorts(network.node(lightpath.source()), 1);
        takePorts(network.node(lightpath.target()), 1);
    }

    public void addSlots(Lightpath lightpath) {
        spectrum.occupy(lightpath.routeIn(network).litFibres(), lightpath.firstSlot(), lightpath.slots());
    }

    /** A copy for a network with the same numbers. */
    public Occupancy in(Network other) {
        return new Occupancy(other, spectrum.copy(), takenPorts.clone());
    }

    /** By node. */
    public int[] freePorts() {
        return IntStream.range(0, takenPorts.length).map(this::freePorts).toArray();
    }

    public int freePorts(int node) {
        return network.nodes().get(node).addDropPorts().orElse(Integer.MAX_VALUE) - takenPorts[node];
    }
}
