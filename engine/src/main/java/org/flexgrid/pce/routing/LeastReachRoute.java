package org.flexgrid.pce.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;

/**
 * The route that needs the least reach: the one whose longer way, out or back, is shortest.
 *
 * <p>Where a link's fibres differ in length no single weight finds it, so this is Martins' label-setting search over
 * both lengths (European Journal of Operational Research 16(2), 1984). With equal fibres it is Dijkstra's.
 */
final class LeastReachRoute {
    private LeastReachRoute() {}

    static Optional<Route> between(Network network, int source, int target, Direction direction) {
        Map<Integer, List<Label>> settled = new HashMap<>();
        PriorityQueue<Label> open =
                new PriorityQueue<>(Comparator.comparingDouble((Label label) -> Math.max(label.outKm, label.backKm))
                        .thenComparingInt(label -> label.fibres.length));
        open.add(new Label(source, new int[0], 0, 0));
        while (!open.isEmpty()) {
            Label label = open.remove();
            if (label.node == target) {
                return Optional.of(new Route(network, label.fibres, direction));
            }
            List<Label> rivals = settled.computeIfAbsent(label.node, node -> new ArrayList<>());
            if (rivals.stream().anyMatch(rival -> rival.outKm <= label.outKm && rival.backKm <= label.backKm)) {
                continue;
            }
            rivals.add(label);
            for (int fibre : network.fibresFrom(label.node)) {
                if (network.carries(fibre, direction)) {
                    open.add(label.along(fibre, network, direction));
                }
            }
        }
        return Optional.empty();
    }

    private static final class Label {
        final int node;
        final int[] fibres;
        final double outKm;
        final double backKm;

        Label(int node, int[] fibres, double outKm, double backKm) {
            this.node = node;
            this.fibres = fibres;
            this.outKm = outKm;
            this.backKm = backKm;
        }

        Label along(int fibre, Network network, Direction direction) {
            int[] longer = Arrays.copyOf(fibres, fibres.length + 1);
            longer[fibres.length] = fibre;
            double backStepKm = direction == Direction.BOTH ? network.lengthKm(Network.reverse(fibre)) : 0;
            return new Label(network.to(fibre), longer, outKm + network.lengthKm(fibre), backKm + backStepKm);
        }
    }
}
