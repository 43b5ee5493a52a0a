package org.flexgrid.pce.solver.search;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.network.NodeCache;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.routing.Distances;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.SpectrumAssignment;
import org.flexgrid.pce.solver.Whole;
import org.flexgrid.pce.solver.bound.Bound;
import org.flexgrid.pce.solver.bound.Column;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.Profile;

/**
 * An instance in its smallest form. A <i>lane</i> is a fibre, or a whole link where every demand is two-way. A
 * <i>cell</i> is as many slots as all widths and all spectrum in use are a multiple of. Thread-safe.
 */
final class ReducedInstance {
    /** How much of a fibre's cost is its price. The rest is the same for all, so that no detour is free. */
    private static final Map<Objective, Double> PRICE_SHARES = Map.of(Objective.SERVED, 0.86, Objective.SPECTRUM, 0.6);

    final Instance instance;
    final Network network;

    /** By demand. */
    final Whole[] wholes;

    final int laneCount;
    final int cells;

    /** The most cells that any demand's modes take. */
    final int widest;

    /** Whether this is wavelength assignment: each demand takes one cell of one lane a link, on any route. */
    final boolean fixedGrid;
    /** Spectrum in use, by lane and cell. */
    final Spectrum taken;
    /** By direction and fibre; infinite where the fibre cannot be used. */
    private final double[][] costs;

    private final Set<ChannelGrid> channelGrids;

    private final boolean lanesAreLinks;
    private final int guard;
    private final Turns turns = new Turns();
    private final int slotsPerCell;
    private final NodeCache<Distances> fromSources;
    private final NodeCache<Distances> toTargets;

    ReducedInstance(Instance instance) {
        this.instance = instance;
        wholes = IntStream.range(0, instance.size()).mapToObj(instance::whole).toArray(Whole[]::new);

        network = instance.problem().network();
        fromSources = new NodeCache<>(network);
        toTargets = new NodeCache<>(network);
        channelGrids = network.nodes().stream().map(Node::grid).collect(toSet());
        guard = instance.problem().profile().guardSlots();
        lanesAreLinks = demands().allMatch(demand -> demand.direction() == Direction.BOTH);
        laneCount = lanesAreLinks ? network.linkCount() : network.fibreCount();
        Spectrum used = instance.guardedSpectrum();
        // Slots that a demand may not start on make every slot a cell.
        slotsPerCell = !IntStream.range(0, instance.size()).allMatch(demand -> startsAnywhere(instance.demand(demand)))
                ? 1
                : IntStream.concat(IntStream.range(0, instance.size()).flatMap(this::guardedWidths), edges(used))
                        .reduce(0, ReducedInstance::gcd);
        cells = used.slots() / slotsPerCell;
        taken = new Spectrum(laneCount, Math.max(1, cells));
        IntStream.range(0, network.fibreCount())
                .forEach(fibre -> unusable(used, fibre).stream()
                        .map(slot -> slot / slotsPerCell)
                        .filter(cell -> cell < cells)
                        .forEach(cell -> taken.occupy(lane(fibre), cell, 1)));
        if (used.hasGroups()) {
            taken.setGroups(used.groups().copy());
        }
        widest = IntStream.range(0, size()).flatMap(this::guardedWidths).max().orElse(1) / slotsPerCell;
        fixedGrid = isFixedGrid();
        costs = Stream.of(Direction.values()).map(this::costsFor).toArray(double[][]::new);
    }

    private boolean startsAnywhere(Demand demand) {
        return instance.problem().routing().startsAnywhere()
                && !network.hasAddDropGroups()
                && demand.constraints().firstSlot().isEmpty()
                && demand.constraints().transceivers().isEmpty();
    }

    private static BitSet unusable(Spectrum used, int fibre) {
        BitSet slots = used.usedSlots(fibre);
        slots.or(used.closedSlots(fibre));
        return slots;
    }

    private Stream<Demand> demands() {
        return IntStream.range(0, instance.size()).mapToObj(instance::demand);
    }

    private IntStream guardedWidths(int number) {
        Demand demand = instance.demand(number);
        Profile profile = instance.problem().profile();
        IntStream slots = demand.slots().isPresent()
                ? demand.slots().stream()
                : profile.modes().stream()
                        .mapToInt(mode -> profile.slotsFor(mode, demand.gbps().orElseThrow()));
        return slots.flatMap(width -> network.limitsChannels()
                        ? IntStream.concat(
                                IntStream.of(width, width + width % 2),
                                channelGrids.stream().mapToInt(fixed -> fixed.widened(width)))
                        : IntStream.of(width))
                .map(width -> width + guard);
    }

    /** The slots at which a used range ends. */
    private IntStream edges(Spectrum used) {
        return IntStream.range(0, network.fibreCount())
                .mapToObj(fibre -> unusable(used, fibre))
                .flatMapToInt(slots -> slots.stream().map(slot -> slot + 1).filter(end -> !slots.get(end)));
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    private double[] costsFor(Direction direction) {
        Bound bound = instance.bound();
        double mean = meanPrice();
        double share = requireNonNull(PRICE_SHARES.get(instance.problem().objective()));
        return IntStream.range(0, network.fibreCount())
                .mapToDouble(fibre -> {
                    double price = direction == Direction.BOTH
                            ? (bound.price(fibre) + bound.price(Network.reverse(fibre))) / 2
                            : bound.price(fibre);
                    return network.carries(fibre, direction)
                            ? 1 - share + share * (mean > 0 ? price / mean : 1)
                            : Double.POSITIVE_INFINITY;
                })
                .toArray();
    }

    private double meanPrice() {
        return IntStream.range(0, network.fibreCount())
                .filter(network::exists)
                .mapToDouble(instance.bound()::price)
                .average()
                .orElse(0);
    }

    /** Under {@code SERVED}, the worth of one unit of a route's cost at the bound's prices. */
    double worthPerCost() {
        return meanPrice() * slotsPerCell * (lanesAreLinks ? 2 : 1);
    }

    int size() {
        return instance.size();
    }

    /** The bound's ways to carry the demand's whole, where they have one route for each of its parts. */
    List<Column> columns(int demand) {
        Whole whole = wholes[demand];
        return instance.bound().columns(whole.demand()).stream()
                .filter(column ->
                        column.routes().length == whole.parts() && (whole.parts() == 1 || whole.needsDisjointRoutes()))
                .collect(toList());
    }

    Direction direction(int demand) {
        return instance.demand(demand).direction();
    }

    int lane(int fibre) {
        return lanesAreLinks ? Network.linkOf(fibre) : fibre;
    }

    /** Whether the demand takes a second lane on each link, for its way back. */
    boolean takesTwoLanes(int demand) {
        return !lanesAreLinks && direction(demand) == Direction.BOTH;
    }

    private boolean isFixedGrid() {
        return !network.hasAddDropGroups()
                && IntStream.range(0, size())
                        .allMatch(demand -> !takesTwoLanes(demand)
                                && wholes[demand].parts() == 1
                                && instance.isRegular(demand)
                                && instance.demand(demand).slots().equals(OptionalInt.of(slotsPerCell - guard)));
    }

    /** The array is shared: do not change it. */
    double[] costs(Direction direction) {
        return costs[direction.ordinal()];
    }

    Distances fromSource(int demand) {
        return fromSources.get(
                instance.source(demand),
                direction(demand),
                () -> Distances.from(network, instance.source(demand), costs(direction(demand))));
    }

    Distances toTarget(int demand) {
        return toTargets.get(
                instance.target(demand),
                direction(demand),
                () -> Distances.to(network, instance.target(demand), costs(direction(demand))));
    }

    /** The widths in cells that the demand may have, narrowest first. */
    int[] widths(int demand) {
        return guardedWidths(demand)
                .map(slots -> slots / slotsPerCell)
                .distinct()
                .sorted()
                .toArray();
    }

    /** One for each band. None where the route is out of reach, or its signal is wider than the band. */
    List<CellRoute> routes(int demand, int[] fibres) {
        List<CellRoute> routes =
                new ArrayList<>(instance.problem().profile().bands().size());
        for (Candidate candidate : instance.candidates(demand, new Route(network, fibres, direction(demand)))) {
            CellRoute route = route(
                    demand,
                    fibres,
                    (candidate.slots() + guard) / slotsPerCell,
                    candidate.signal().starts());
            routes.add(candidate.groups().map(route::in).orElse(route));
        }
        return routes;
    }

    CellRoute route(int demand, int[] fibres, int width, Starts starts) {
        boolean twoLanes = takesTwoLanes(demand);
        double[] fibreCosts = costs(direction(demand));
        int[] lanes = new int[twoLanes ? 2 * fibres.length : fibres.length];
        double cost = 0;
        for (int hop = 0; hop < fibres.length; hop++) {
            lanes[hop] = lane(fibres[hop]);
            if (twoLanes) {
                lanes[fibres.length + hop] = Network.reverse(fibres[hop]);
            }
            cost += fibreCosts[fibres[hop]];
        }
        return new CellRoute(
                fibres,
                lanes,
                fixedGrid ? new int[0] : turns.of(lanes, fibres.length),
                width,
                slots(width) * fibres.length,
                cost * width * (twoLanes ? 2 : 1),
                starts);
    }

    /** The slots of a lightpath, or of a whole plan, that takes this many cells. */
    int slots(int cellCount) {
        return Math.max(0, cellCount * slotsPerCell - guard);
    }

    /** The fewest cells that hold this many slots. */
    int cellsFor(double slots) {
        return (int) Math.ceil((slots + guard) / slotsPerCell);
    }

    Totals totals(CellAssignment assignment) {
        int served = 0;
        int blocked = 0;
        double gbps = 0;
        for (int demand = 0; demand < size(); demand += wholes[demand].parts()) {
            boolean isServed = assignment.routes[demand] != null;
            served += isServed ? 1 : 0;
            blocked += isServed ? 0 : 1;
            gbps += isServed ? wholes[demand].demand().gbps().orElse(0) : 0;
        }
        return new Totals(served, blocked, gbps, slots(assignment.top), assignment.slotLinks);
    }

    SpectrumAssignment inSlots(CellAssignment inCells) {
        SpectrumAssignment assignment = new SpectrumAssignment(instance);
        for (int demand = 0; demand < size(); demand++) {
            CellRoute route = inCells.routes[demand];
            if (route != null) {
                assignment.place(
                        demand,
                        instance.candidates(demand, new Route(network, route.fibres, direction(demand))).stream()
                                .filter(candidate -> candidate.signal().starts().equals(route.starts))
                                .findFirst()
                                .orElseThrow()
                                .in(Optional.ofNullable(route.groups)),
                        inCells.firsts[demand] * slotsPerCell);
            }
        }
        return assignment;
    }
}
