package org.flexgrid.pce.routing;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.flexgrid.pce.spectrum.Starts;
import org.jspecify.annotations.Nullable;

/** A way through a network, in one direction or both. Its arrays are shared: do not change them. */
public final class Route {
    private final Network network;
    private final Direction direction;
    private final int[] fibres;
    private final int[] litFibres;
    private final double lengthKm;
    private final double longestKm;

    /** Takes the fibres from source to target, at least one. */
    public Route(Network network, int[] fibres, Direction direction) {
        this.network = network;
        this.direction = direction;
        this.fibres = fibres;
        this.litFibres = Arrays.copyOf(fibres, direction == Direction.BOTH ? 2 * fibres.length : fibres.length);
        double outKm = 0;
        double backKm = 0;
        for (int hop = 0; hop < fibres.length; hop++) {
            outKm += network.lengthKm(fibres[hop]);
            if (direction == Direction.BOTH) {
                litFibres[fibres.length + hop] = Network.reverse(fibres[hop]);
                backKm += network.lengthKm(Network.reverse(fibres[hop]));
            }
        }
        this.lengthKm = outKm;
        this.longestKm = Math.max(outKm, backKm);
    }

    /**
     * The route through the named nodes. {@code linkIds} may be empty where no two of them have parallel links.
     *
     * @throws InputException where the network has no such route, or it has a loop
     */
    public static Route through(Network network, List<String> nodes, List<String> linkIds, Direction direction) {
        if (nodes.size() < 2) {
            throw new InputException("a route needs at least two nodes.");
        }
        if (new HashSet<>(nodes).size() < nodes.size()) {
            throw new InputException("the route has a loop.");
        }
        if (!linkIds.isEmpty() && linkIds.size() != nodes.size() - 1) {
            throw new InputException("the route has " + Words.count(nodes.size(), "node") + " but "
                    + Words.count(linkIds.size(), "link") + ".");
        }
        int[] fibres = new int[nodes.size() - 1];
        for (int hop = 0; hop < fibres.length; hop++) {
            Optional<String> id = linkIds.isEmpty() ? Optional.empty() : Optional.of(linkIds.get(hop));
            fibres[hop] = fibreBetween(network, nodes.get(hop), nodes.get(hop + 1), id, direction);
        }
        return new Route(network, fibres, direction);
    }

    private static int fibreBetween(Network network, String from, String to, Optional<String> id, Direction direction) {
        int target = network.node(to);
        int[] matches = Arrays.stream(network.fibresFrom(network.node(from)))
                .filter(fibre -> network.to(fibre) == target && network.carries(fibre, direction))
                .filter(fibre ->
                        id.map(network.linkId(Network.linkOf(fibre))::equals).orElse(true))
                .toArray();
        if (matches.length == 0) {
            throw new InputException("no link "
                    + id.map(given -> Words.quote(given) + " ").orElse("") + "leads from " + from + " to " + to + ".");
        }
        if (matches.length > 1) {
            throw new InputException("several links join " + from + " and " + to + "; name one in \"links\".");
        }
        return matches[0];
    }

    public Network network() {
        return network;
    }

    /** The larger sum of these weights by fibre, of the ways that are lit. */
    public double heavierWay(double[] weights) {
        double out = 0;
        double back = 0;
        for (int hop = 0; hop < fibres.length; hop++) {
            out += weights[fibres[hop]];
            back += direction == Direction.BOTH ? weights[Network.reverse(fibres[hop])] : 0;
        }
        return Math.max(out, back);
    }

    /** The least common multiple of its nodes' {@linkplain Node#centerStep steps}. */
    public int centerStep() {
        int step = 1;
        for (int hop = 0; hop <= fibres.length && network.limitsChannels(); hop++) {
            step = Starts.commonStep(step, node(hop).centerStep());
        }
        return step;
    }

    /** The channels that all its nodes pass. */
    public ChannelGrid grid() {
        ChannelGrid grid = ChannelGrid.FLEXIBLE;
        for (int hop = 0; hop <= fibres.length && network.limitsChannels(); hop++) {
            grid = grid.and(node(hop).grid());
        }
        return grid;
    }

    private Node node(int hop) {
        return network.nodes().get(hop < fibres.length ? network.from(fibres[hop]) : target());
    }

    public Direction direction() {
        return direction;
    }

    public int source() {
        return network.from(fibres[0]);
    }

    public int target() {
        return network.to(fibres[fibres.length - 1]);
    }

    public int hops() {
        return fibres.length;
    }

    /** The fibres from source to target. */
    public int[] fibres() {
        return fibres;
    }

    /** The fibres that a lightpath on this route takes slots on: those of {@link #fibres}, then any way back. */
    public int[] litFibres() {
        return litFibres;
    }

    /** From source to target. */
    public double lengthKm() {
        return lengthKm;
    }

    /** The longer of the ways that are lit, which a mode must reach. */
    public double longestKm() {
        return longestKm;
    }

    public List<String> nodeNames() {
        List<String> names = new ArrayList<>(List.of(network.name(network.from(fibres[0]))));
        Arrays.stream(fibres).forEach(fibre -> names.add(network.name(network.to(fibre))));
        return names;
    }

    public List<String> linkIds() {
        return Arrays.stream(fibres)
                .mapToObj(fibre -> network.linkId(Network.linkOf(fibre)))
                .collect(toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route && Arrays.equals(litFibres, ((Route) other).litFibres);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(litFibres);
    }

    @Override
    public String toString() {
        return String.join(" > ", nodeNames());
    }
}
