package org.flexgrid.pce.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Spectrum;

/** The slots, add/drop ports and regenerators of a network that are taken. Not thread-safe. */
public final class Occupancy {
    private final Network network;
    private final Spectrum spectrum;
    private final FreePorts ports;

    /** Nothing is taken but the links' reserved ranges. */
    public Occupancy(Network network, Band band) {
        this(network, new Spectrum(network.fibreCount(), band.slots()), FreePorts.of(network));
        IntStream.range(0, network.fibreCount())
                .forEach(fibre ->
                        spectrum.close(fibre, network.fibreTraits(fibre).reserved()));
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

    public FreePorts ports() {
        return ports;
    }

    /** Takes the lightpaths' slots, a port at each end of each {@linkplain ServedDemand#chains(List) chain}, and its regenerators. */
    public void add(List<Lightpath> lightpaths) {
        addButEnds(lightpaths);
        for (List<Lightpath> chain : ServedDemand.chains(lightpaths)) {
            ports.takeAddDrop(network.node(chain.get(0).source()), 1);
            ports.takeAddDrop(network.node(chain.get(chain.size() - 1).target()), 1);
        }
    }

    /** As {@link #add}, but for the add/drop ports. */
    public void addButEnds(List<Lightpath> lightpaths) {
        lightpaths.forEach(lightpath ->
                spectrum.occupy(lightpath.routeIn(network).litFibres(), lightpath.firstSlot(), lightpath.slots()));
        ServedDemand.chains(lightpaths)
                .forEach(chain -> chain.stream()
                        .skip(1)
                        .forEach(segment -> ports.takeRegenerators(network.node(segment.source()), 1)));
    }

    /** A copy for a network with the same numbers. */
    public Occupancy in(Network other) {
        return new Occupancy(other, spectrum.copy(), ports.copy());
    }
}
