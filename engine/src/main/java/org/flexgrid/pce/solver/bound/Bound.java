package org.flexgrid.pce.solver.bound;

import static java.util.stream.Collectors.toList;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.bound.CheapestRoutes.Need;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;

/** A value of the objective that no plan beats, on any routes, and the fibre prices that prove it. */
public final class Bound {
    private static final double ROUNDING = 1e-6;

    private final double value;
    private final double[] prices;

    private Bound(double value, double[] prices) {
        this.value = value;
        this.prices = prices;
    }

    /**
     * The bound for placing these demands alone.
     *
     * @param taken what is in use, without guard bands
     * @param spent the share of its time that has passed; it stops at 1, or sooner
     */
    public static Bound of(Problem problem, List<Demand> asked, Occupancy taken, DoubleSupplier spent) {
        RouteSetFinder sets = new RouteSetFinder(problem);
        // A demand for which no route has a channel is in no plan, so it must not raise the least spectrum.
        List<Demand> demands = problem.objective() == Objective.SPECTRUM && mayLackChannels(problem, asked)
                ? asked.stream()
                        .filter(demand ->
                                !sets.candidates(demand, RouteOrder.KM, 1).isEmpty())
                        .collect(toList())
                : asked;
        Network network = problem.network();
        int guard = problem.profile().guardSlots();
        boolean uneven = demands.stream()
                .anyMatch(demand -> demand.isProtected() || !problem.routing().isRegular(demand));
        List<Need> needs = demands.stream()
                .filter(demand -> !demand.isProtected() || sets.hasEnoughRoutes(demand))
                .flatMap(demand -> need(problem, demand).stream())
                .collect(toList());
        if (needs.isEmpty()) {
            return new Bound(0, new double[network.fibreCount()]);
        }
        CheapestRoutes routes = new CheapestRoutes(
                network,
                problem.profile().modes().stream()
                        .mapToDouble(mode -> problem.routing().mayRegenerate()
                                ? Double.POSITIVE_INFINITY
                                : problem.profile().longestKm(mode, network))
                        .toArray(),
                needs);
        Spectrum spectrum = taken.spectrum().withGuard(guard);
        if (problem.objective() == Objective.SPECTRUM) {
            SpectrumRelaxation relaxation = new SpectrumRelaxation(routes, spectrum, network.fibreCount());
            relaxation.optimise(spent);
            int widest = demands.stream()
                    .filter(demand -> !demand.isProtected())
                    .flatMap(demand -> need(problem, demand).stream())
                    .mapToInt(need -> need.narrowest)
                    .max()
                    .orElse(1 + guard);
            // In an empty band, a plan can be pushed down until every lightpath starts on a multiple of all widths.
            boolean empty = IntStream.range(0, network.fibreCount())
                    .allMatch(fibre -> taken.spectrum().usedSlots(fibre).isEmpty());
            int unit = empty && !uneven
                    ? needs.stream()
                            .flatMapToInt(
                                    need -> IntStream.concat(IntStream.of(need.narrowest), Arrays.stream(need.widths)))
                            .mapToObj(BigInteger::valueOf)
                            .reduce(BigInteger.ZERO, BigInteger::gcd)
                            .intValue()
                    : 1;
            return new Bound(
                    Math.max(
                            Math.max(widest, unit * Math.ceil(relaxation.bound() / unit - ROUNDING)) - guard,
                            fullestGroup(problem, demands)),
                    relaxation.bestPrices());
        }
        double[] capacities = DoubleStream.concat(
                        IntStream.range(0, network.fibreCount())
                                .mapToDouble(fibre -> spectrum.slots() - spectrum.usedCount(fibre)),
                        IntStream.range(0, network.nodeCount())
                                .mapToDouble(node -> taken.ports().addDrop(node) >= needs.size()
                                        ? Double.POSITIVE_INFINITY
                                        : Math.max(0, taken.ports().addDrop(node))))
                .toArray();
        ServedRelaxation relaxation = new ServedRelaxation(routes, needs, capacities, network.fibreCount());
        relaxation.optimise(spent);
        return new Bound(
                roundedDown(relaxation.bound(), needs), Arrays.copyOf(relaxation.bestPrices(), network.fibreCount()));
    }

    /** Whether a demand that is within reach by its km alone may still have no lightpath. */
    private static boolean mayLackChannels(Problem problem, List<Demand> demands) {
        return problem.network().hasAddDropGroups()
                || !problem.routing().startsAnywhere()
                || !problem.profile().isAdditive()
                || demands.stream()
                        .anyMatch(demand -> demand.constraints().maxCarriers().isPresent());
    }

    /** Where all of a node's ports lie in add/drop groups, some group adds or drops at least an even share of its slots. */
    private static double fullestGroup(Problem problem, List<Demand> demands) {
        Network network = problem.network();
        if (!network.hasAddDropGroups()) {
            return 0;
        }
        long[] added = new long[network.nodeCount()];
        long[] dropped = new long[network.nodeCount()];
        for (Demand demand : demands) {
            // One with a limit of its own may hold a port outside the groups.
            if (!demand.isProtected()
                    && demand.constraints().groupLimit(demand.source()).isEmpty()
                    && demand.constraints().groupLimit(demand.target()).isEmpty()) {
                int slots = need(problem, demand)
                        .map(need -> need.narrowest - problem.profile().guardSlots())
                        .orElse(0);
                int back = demand.direction() == Direction.BOTH ? slots : 0;
                added[network.node(demand.source())] += slots;
                dropped[network.node(demand.source())] += back;
                added[network.node(demand.target())] += back;
                dropped[network.node(demand.target())] += slots;
            }
        }
        double fullest = 0;
        for (int number = 0; number < added.length; number++) {
            Node node = network.nodes().get(number);
            if (!node.addDropGroups().isEmpty() && node.portsInGroup(GroupChoice.NO_GROUP) == 0) {
                fullest = Math.max(
                        fullest,
                        Math.ceil((double) Math.max(added[number], dropped[number])
                                / node.addDropGroups().size()));
            }
        }
        return fullest;
    }

    /** Empty for a demand that no route can carry. */
    private static Optional<Need> need(Problem problem, Demand demand) {
        if (demand.isProtected()) {
            return protectedNeed(problem, demand);
        }
        Profile profile = problem.profile();
        int[] widths = demand.slots().isPresent()
                ? new int[0]
                : profile.modes().stream()
                        .mapToInt(mode -> profile.slotsFor(mode, demand.gbps().orElseThrow()) + profile.guardSlots())
                        .toArray();
        return problem.routing().narrowest(demand).stream()
                .filter(slots -> slots <= profile.band().slots())
                .boxed()
                .findFirst()
                .map(slots -> new Need(
                        problem.network().node(demand.source()),
                        problem.network().node(demand.target()),
                        demand.direction(),
                        problem.worth(demand),
                        slots + profile.guardSlots(),
                        widths));
    }

    /** However it is split, a protected demand costs at least its whole reservation on one route, in fractions of carriers. */
    private static Optional<Need> protectedNeed(Problem problem, Demand demand) {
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
                .map(narrowest -> new Need(
                        problem.network().node(demand.source()),
                        problem.network().node(demand.target()),
                        demand.direction(),
                        problem.worth(demand),
                        narrowest,
                        demand.slots().isPresent()
                                ? new int[0]
                                : profile.modes().stream().mapToInt(width).toArray()));
    }

    /** Where all worths are multiples of one unit, so is every plan's. */
    private static double roundedDown(double bound, List<Need> needs) {
        BigInteger thousandths = BigInteger.ZERO;
        for (Need need : needs) {
            if (Math.abs(need.worth * 1000 - Math.rint(need.worth * 1000)) > 1e-7) {
                return bound;
            }
            thousandths = thousandths.gcd(BigInteger.valueOf(Math.round(need.worth * 1000)));
        }
        double unit = Math.max(1, thousandths.doubleValue());
        return Math.floor(bound * 1000 / unit * (1 + 1e-12) + ROUNDING) * unit / 1000;
    }

    public double value() {
        return value;
    }

    /** How scarce a slot of the fibre is. Under {@code SERVED} it is in the unit of the demands' worth. */
    public double price(int fibre) {
        return prices[fibre];
    }
}
