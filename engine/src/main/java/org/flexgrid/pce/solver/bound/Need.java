package org.flexgrid.pce.solver.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.demand.Shares;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;

/** What one demand takes, as far as a bound looks. Its widths include the guard band. Immutable. */
final class Need {
    /** For a route that cannot carry it. */
    static final int NO_WIDTH = Integer.MAX_VALUE;

    /** Lengths are added up in another order than a route's own, so a reach must not be lost to rounding. */
    private static final double SLACK_KM = 1e-6;

    final Demand demand;
    final int source;
    final int target;
    final Direction direction;
    final double worth;
    final int narrowest;

    /** How many disjoint routes are looked for, each of which takes the whole width. */
    final int routes;

    /** The length beyond which all routes are alike to it. */
    final double lastReachKm;

    /** Rising, each with the length up to which it is enough. */
    private final int[] widths;

    private final double[] reachesKm;

    private Need(Problem problem, Demand demand, int routes, int narrowest, ToIntFunction<Mode> width) {
        this.demand = demand;
        this.source = problem.network().node(demand.source());
        this.target = problem.network().node(demand.target());
        this.direction = demand.direction();
        this.worth = problem.worth(demand);
        this.narrowest = narrowest;
        this.routes = routes;
        double maxKm = demand.constraints().maxKm().orElse(Double.POSITIVE_INFINITY);
        SortedMap<Integer, Double> reaches = new TreeMap<>();
        if (demand.slots().isPresent() || problem.routing().mayRegenerate()) {
            reaches.put(narrowest, maxKm);
        } else {
            problem.profile()
                    .modes()
                    .forEach(mode -> reaches.merge(
                            Math.max(narrowest, width.applyAsInt(mode)),
                            Math.min(maxKm, problem.profile().longestKm(mode, problem.network())),
                            Math::max));
        }
        this.widths = reaches.keySet().stream().mapToInt(slots -> slots).toArray();
        this.reachesKm =
                reaches.values().stream().mapToDouble(km -> km + SLACK_KM).toArray();
        this.lastReachKm =
                Arrays.stream(reachesKm).filter(Double::isFinite).max().orElse(-1);
    }

    /** Empty for a demand that no route can carry. */
    static Optional<Need> of(Problem problem, Demand demand) {
        Protection protection = demand.protection();
        boolean hasFixedShares =
                protection.routes() * (protection.alpha() + protection.beta()) < 1 + protection.alpha() + 1e-9;
        if (!hasFixedShares) {
            return onOneRoute(problem, demand);
        }
        Demand share = Shares.of(demand).get(0).get(0);
        Profile profile = problem.profile();
        return problem.routing().narrowest(share).stream()
                .filter(slots -> slots <= profile.band().slots())
                .mapToObj(slots -> new Need(
                        problem,
                        demand,
                        protection.routes(),
                        slots + profile.guardSlots(),
                        mode -> profile.slotsFor(mode, share.amount()) + profile.guardSlots()))
                .findFirst();
    }

    /** However it is split, a protected demand costs at least its whole reservation on one route, in fractions of carriers. */
    private static Optional<Need> onOneRoute(Problem problem, Demand demand) {
        Profile profile = problem.profile();
        double reserved = (1 + demand.protection().alpha()) * demand.amount();
        ToIntFunction<Mode> width =
                mode -> (int) Math.max(1, Math.min(Band.MAX_SLOTS, reserved * mode.carrierSlots() / mode.carrierGbps()))
                        + profile.paddingSlots()
                        + profile.guardSlots();
        return (demand.slots().isPresent()
                        ? Optional.of((int) reserved + profile.guardSlots())
                                .filter(slots -> problem.routing().mayBeRouted(demand))
                        : problem.routing().possibleModes(demand).stream()
                                .map(width::applyAsInt)
                                .min(Integer::compare))
                .map(narrowest -> new Need(problem, demand, 1, narrowest, width));
    }

    /** On a route of this length, or {@link #NO_WIDTH}. */
    int width(double km) {
        for (int i = 0; i < widths.length; i++) {
            if (km <= reachesKm[i]) {
                return widths[i];
            }
        }
        return NO_WIDTH;
    }

    IntStream widths() {
        return IntStream.concat(IntStream.of(narrowest), Arrays.stream(widths));
    }
}
