package org.flexgrid.pce.solver.bound;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.Spectrum;

/**
 * Raises the bound on the spectrum of a small problem, by proving that no choice of one whole route for each demand keeps every lane's
 * load within it. It is a depth-first search over all routes, pruned by the linear program's prices, and gives up after a fixed effort.
 */
final class UnsplitRouting {
    private static final int MOST_NEEDS = 60;

    /** In routes and fibres looked at. */
    private static final long MOST_WORK = 3_000_000;

    private static final int MOST_ROUTES = 5000;

    private final Lanes lanes;
    private final double[] prices;
    private final List<Column[]> columns = new ArrayList<>();
    private final int[] room;
    private int routeCount;
    private long work;

    private UnsplitRouting(Lanes lanes, double[] prices) {
        this.lanes = lanes;
        this.prices = prices;
        this.room = new int[lanes.count];
    }

    /** A bound in guarded slots that is at least {@code known}. Protected demands are left out, which can only lower it. */
    static int leastSlots(SpectrumRelaxation relaxation, Spectrum guarded, int known) {
        UnsplitRouting routing = new UnsplitRouting(relaxation.lanes, relaxation.bestPrices());
        if (relaxation.needs.size() > MOST_NEEDS
                || !relaxation.needs.stream()
                        .filter(need -> !need.demand.isProtected())
                        .allMatch(routing::listRoutes)) {
            return known;
        }
        BitSet[] used = relaxation.lanes.usedSlots(guarded);
        int slots = known;
        while (!routing.mayFit(used, slots)) {
            slots++;
        }
        return slots;
    }

    /** Gives false where there are too many. */
    private boolean listRoutes(Need need) {
        List<Column> found = new ArrayList<>();
        extend(need, new int[0], 0, new BitSet(), found);
        if (!found.isEmpty()) {
            found.sort(comparingDouble(column -> column.cost(prices)));
            columns.add(found.toArray(new Column[0]));
        }
        return !hasGivenUp();
    }

    private boolean hasGivenUp() {
        return work > MOST_WORK || routeCount > MOST_ROUTES;
    }

    private void extend(Need need, int[] fibres, double km, BitSet visited, List<Column> found) {
        Network network = lanes.network;
        int node = fibres.length == 0 ? need.source : network.to(fibres[fibres.length - 1]);
        work += 20 + fibres.length;
        if (visited.get(node) || need.width(km) == Need.NO_WIDTH || hasGivenUp()) {
            return;
        }
        if (node == need.target) {
            int[] taken = lanes.of(fibres, need.direction);
            found.add(new Column(
                    new int[][] {fibres},
                    taken,
                    Arrays.stream(taken).map(lane -> need.width(km)).toArray(),
                    0));
            routeCount++;
            return;
        }
        visited.set(node);
        for (int fibre : network.fibresFrom(node)) {
            if (network.carries(fibre, need.direction)) {
                int[] longer = Arrays.copyOf(fibres, fibres.length + 1);
                longer[fibres.length] = fibre;
                extend(need, longer, km + lanes.km(fibre, need.direction), visited, found);
            }
        }
        visited.clear(node);
    }

    /** False only where it is proved that they do not. */
    private boolean mayFit(BitSet[] used, int slots) {
        Arrays.setAll(room, lane -> slots - used[lane].get(0, slots).cardinality());
        return mayFit(
                0,
                IntStream.range(0, room.length)
                                .mapToDouble(lane -> prices[lane] * room[lane])
                                .sum()
                        * (1 + 1e-9));
    }

    /** The demands before {@code next} have their routes. The others must do with this budget, at the prices. */
    private boolean mayFit(int next, double budget) {
        if (next == columns.size() || hasGivenUp()) {
            return true;
        }
        int tightest = next;
        int fewest = Integer.MAX_VALUE;
        double least = 0;
        for (int need = next; need < columns.size(); need++) {
            int fitting = 0;
            for (Column column : columns.get(need)) {
                least += fits(column) && fitting++ == 0 ? column.cost(prices) : 0;
            }
            work += columns.get(need).length;
            tightest = fitting < fewest ? need : tightest;
            fewest = Math.min(fewest, fitting);
        }
        if (least > budget) {
            return false;
        }
        Collections.swap(columns, next, tightest);
        for (Column column : columns.get(next)) {
            if (fits(column)) {
                take(column, 1);
                boolean mayFit = mayFit(next + 1, budget - column.cost(prices));
                take(column, -1);
                if (mayFit) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean fits(Column column) {
        for (int i = 0; i < column.resources.length; i++) {
            if (room[column.resources[i]] < column.amounts[i]) {
                return false;
            }
        }
        return true;
    }

    private void take(Column column, int sign) {
        for (int i = 0; i < column.resources.length; i++) {
            room[column.resources[i]] -= sign * column.amounts[i];
        }
    }
}
