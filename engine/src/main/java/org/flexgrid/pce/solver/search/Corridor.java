package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Distances;
import org.flexgrid.pce.routing.MinHeap;

/** The fibres on or near a demand's cheapest routes, as a graph with no cycle. It holds many routes in little room. */
final class Corridor {
    /** How much dearer than the cheapest a route through a fibre may be: a little more than two extra hops. */
    private static final double DETOUR = 2.6;

    private static final int MOST_FIBRES = 30;
    private static final double TIE = 1e-6;

    /** Each comes after all that lead into it. */
    final int[] fibres;
    /** For each fibre, the indices of those that lead into it; none where it leaves the source. */
    final int[][] before;
    /** The indices of the fibres that enter the target. */
    final int[] last;

    Corridor(ReducedInstance reduced, int demand) {
        Network network = reduced.network;
        int target = reduced.instance.target(demand);
        fibres = connected(network, near(reduced, demand), reduced.instance.source(demand), target);
        before = new int[fibres.length][];
        Arrays.setAll(before, i -> entering(network, network.from(fibres[i])));
        last = entering(network, target);
    }

    /** A node's place is its distance from the source less that to the target, and light only moves forward. */
    private static int[] near(ReducedInstance reduced, int demand) {
        Network network = reduced.network;
        Distances behind = reduced.fromSource(demand);
        Distances ahead = reduced.toTarget(demand);
        double[] costs = reduced.costs(reduced.direction(demand));
        double cheapest = ahead.cost(reduced.instance.source(demand));
        int source = reduced.instance.source(demand);
        int target = reduced.instance.target(demand);
        IntToDoubleFunction place = node -> node == source
                ? -Double.MAX_VALUE
                : node == target
                        ? Double.MAX_VALUE
                        : behind.cost(node) - ahead.cost(node) + TIE * ((node * 31 + demand * 17) % 101) / 101;
        MinHeap byDetour = new MinHeap();
        double[] detours = new double[costs.length];
        for (int fibre = 0; fibre < costs.length; fibre++) {
            detours[fibre] = behind.cost(network.from(fibre)) + costs[fibre] + ahead.cost(network.to(fibre)) - cheapest;
            if (detours[fibre] <= DETOUR
                    && place.applyAsDouble(network.from(fibre)) < place.applyAsDouble(network.to(fibre))) {
                byDetour.add(detours[fibre], fibre);
            }
        }
        MinHeap byPlace = new MinHeap();
        int count = 0;
        double widest = 0;
        while (!byDetour.isEmpty()) {
            int fibre = byDetour.poll();
            // Equals go together, since half of a route is no use.
            if (count >= MOST_FIBRES && detours[fibre] > widest + TIE) {
                break;
            }
            widest = detours[fibre];
            byPlace.add(place.applyAsDouble(network.from(fibre)), fibre);
            count++;
        }
        int[] near = new int[count];
        Arrays.setAll(near, i -> byPlace.poll());
        return near;
    }

    /** Leaves out the dead ends. */
    private static int[] connected(Network network, int[] near, int source, int target) {
        BitSet reached = new BitSet();
        BitSet arriving = new BitSet();
        reached.set(source);
        arriving.set(target);
        for (int i = 0; i < near.length; i++) {
            int back = near[near.length - 1 - i];
            if (reached.get(network.from(near[i]))) {
                reached.set(network.to(near[i]));
            }
            if (arriving.get(network.to(back))) {
                arriving.set(network.from(back));
            }
        }
        return Arrays.stream(near)
                .filter(fibre -> reached.get(network.from(fibre)) && arriving.get(network.to(fibre)))
                .toArray();
    }

    private int[] entering(Network network, int node) {
        int[] found = new int[network.fibresTo(node).length];
        int count = 0;
        for (int i = 0; i < fibres.length; i++) {
            if (network.to(fibres[i]) == node) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }
}
