package org.flexgrid.pce.solver.bound;

import static java.util.stream.Collectors.toList;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.Spectrum;

/** A value of the objective that no plan beats, on any routes, and the fibre prices that prove it. */
public final class Bound {
    private static final double ROUNDING = 1e-6;

    private final double value;
    private final double[] prices;
    private final Map<String, List<Column>> columns = new HashMap<>();

    private Bound(double value, double[] prices) {
        this.value = value;
        this.prices = prices;
    }

    private Bound(double value, Relaxation relaxation) {
        this(value, relaxation.lanes.fibrePrices(relaxation.bestPrices()));
        for (int i = 0; i < relaxation.needs.size(); i++) {
            Need need = relaxation.needs.get(i);
            columns.put(
                    need.demand.id(),
                    Stream.of(relaxation.routing.columns[i])
                            .filter(column -> !column.isBlocking())
                            .collect(toList()));
        }
    }

    /**
     * The bound for placing these demands alone.
     *
     * @param taken what is in use, without guard bands
     * @param spent the share of its time that has passed; it stops at 1, or sooner
     * @param mostWork a limit that is the same on every machine; a second is about ten million
     */
    public static Bound of(
            Problem problem,
            List<Demand> asked,
            Occupancy taken,
            DoubleSupplier spent,
            long mostWork,
            Workers workers) {
        RouteSetFinder sets = new RouteSetFinder(problem);

        boolean isSpectrum = problem.objective() == Objective.SPECTRUM;
        boolean mayLackChannels = isSpectrum && mayLackChannels(problem, asked);
        // A demand for which no route has a channel is in no plan, so it must not raise the least spectrum.
        List<Need> needs = asked.stream()
                .filter(demand -> !(isSpectrum && (mayLackChannels || demand.isProtected()))
                        || !sets.candidates(demand, RouteOrder.KM, 1).isEmpty())
                .filter(demand -> !demand.isProtected() || sets.hasEnoughRoutes(demand))
                .flatMap(demand -> Need.of(problem, demand).stream())
                .collect(toList());
        if (needs.isEmpty()) {
            return new Bound(0, new double[problem.network().fibreCount()]);
        }
        Lanes lanes = new Lanes(problem.network(), needs);
        Pricing pricing = new Pricing(lanes, needs, mostWork, workers);
        Spectrum guarded = taken.spectrum().withGuard(problem.profile().guardSlots());
        if (isSpectrum) {
            SpectrumRelaxation relaxation = new SpectrumRelaxation(lanes, needs, pricing, guarded);
            relaxation.optimise(spent, mostWork);
            return new Bound(leastSlots(problem, relaxation, taken, guarded), relaxation);
        }
        ServedRelaxation relaxation = ServedRelaxation.of(lanes, needs, pricing, guarded, taken.ports());
        relaxation.optimise(spent, mostWork);
        return new Bound(roundedDown(relaxation.bound(), needs), relaxation);
    }

    private static double leastSlots(
            Problem problem, SpectrumRelaxation relaxation, Occupancy taken, Spectrum guarded) {
        List<Need> needs = relaxation.needs;
        int guard = problem.profile().guardSlots();
        int widest = needs.stream()
                .filter(need -> !need.demand.isProtected())
                .mapToInt(need -> need.narrowest)
                .max()
                .orElse(1 + guard);
        // In an empty band, a plan can be pushed down until every lightpath starts on a multiple of all widths.
        boolean isEven = IntStream.range(0, problem.network().fibreCount())
                        .allMatch(fibre -> taken.spectrum().usedSlots(fibre).isEmpty())
                && !problem.routing().mayRegenerate()
                && needs.stream()
                        .allMatch(need ->
                                !need.demand.isProtected() && problem.routing().isRegular(need.demand));
        int unit = isEven
                ? needs.stream()
                        .flatMapToInt(Need::widths)
                        .distinct()
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .intValue()
                : 1;
        double slots = UnsplitRouting.leastSlots(
                relaxation, guarded, Math.max(widest, (int) Math.ceil(relaxation.bound() - ROUNDING)));
        return Math.max(unit * Math.ceil(slots / unit) - guard, fullestGroup(problem, needs));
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
    private static double fullestGroup(Problem problem, List<Need> needs) {
        Network network = problem.network();
        if (!network.hasAddDropGroups()) {
            return 0;
        }
        long[] added = new long[network.nodeCount()];
        long[] dropped = new long[network.nodeCount()];
        for (Need need : needs) {
            Demand demand = need.demand;
            // One with a limit of its own may hold a port outside the groups.
            if (!demand.isProtected()
                    && demand.constraints().groupLimit(demand.source()).isEmpty()
                    && demand.constraints().groupLimit(demand.target()).isEmpty()) {
                int slots = need.narrowest - problem.profile().guardSlots();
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

    /** The routes that the linear program has tried for the demand. They need not meet its constraints. */
    public List<Column> columns(Demand demand) {
        return columns.getOrDefault(demand.id(), List.of());
    }
}
