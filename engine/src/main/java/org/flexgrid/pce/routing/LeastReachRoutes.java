package org.flexgrid.pce.routing;

import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * From one node to each other, the route that needs the least reach: the one whose longer way, out or back, is shortest.
 *
 * <p>Where a link's fibres differ in length no single weight finds it, so this is Martins' label-setting search over
 * both lengths (European Journal of Operational Research 16(2), 1984). With equal fibres it is Dijkstra's.
 */
final class LeastReachRoutes {
    private final Network network;
    private final Direction direction;
    private final @Nullable Label[] best;

    LeastReachRoutes(Network network, int source, Direction direction, double[] weights) {
        this.network = network;
        this.direction = direction;
        this.best = new Label[network.nodeCount()];
        @Nullable Label[] settled = new Label[network.nodeCount()];
        Queue<Label> open = new PriorityQueue<>(Label::compare);
        open.add(new Label(null, -1, 0, 0));
        while (!open.isEmpty()) {
            Label label = open.remove();
            int node = label.hops == 0 ? source : network.to(label.fibre);
            if (!isBeaten(settled[node], label.outKm, label.backKm)) {
                best[node] = settled[node] == null ? label : best[node];
                label.earlierRival = settled[node];
                settled[node] = label;
                for (int fibre : network.fibresFrom(node)) {
                    double backKm = direction == Direction.BOTH ? weights[Network.reverse(fibre)] : 0;
                    if (network.carries(fibre, direction) && Double.isFinite(weights[fibre] + backKm)) {
                        open.add(new Label(label, fibre, label.outKm + weights[fibre], label.backKm + backKm));
                    }
                }
            }
        }
    }

    private static boolean isBeaten(@Nullable Label latest, double outKm, double backKm) {
        for (Label rival = latest; rival != null; rival = rival.earlierRival) {
            if (rival.outKm <= outKm && rival.backKm <= backKm) {
                return true;
            }
        }
        return false;
    }

    Optional<Route> to(int target) {
        return Optional.ofNullable(best[target]).map(last -> {
            int[] fibres = new int[last.hops];
            for (Label label = last; label.previous != null; label = label.previous) {
                fibres[label.hops - 1] = label.fibre;
            }
            return new Route(network, fibres, direction);
        });
    }

    private static final class Label {
        final @Nullable Label previous;
        final int fibre;
        final int hops;
        final double outKm;
        final double backKm;

        /** The one that was settled at its node before it. */
        @Nullable
        Label earlierRival;

        Label(@Nullable Label previous, int fibre, double outKm, double backKm) {
            this.previous = previous;
            this.fibre = fibre;
            this.hops = previous == null ? 0 : previous.hops + 1;
            this.outKm = outKm;
            this.backKm = backKm;
        }

        static int compare(Label one, Label other) {
            int longer = Double.compare(Math.max(one.outKm, one.backKm), Math.max(other.outKm, other.backKm));
            return longer != 0 ? longer : Integer.compare(one.hops, other.hops);
        }
    }
}
