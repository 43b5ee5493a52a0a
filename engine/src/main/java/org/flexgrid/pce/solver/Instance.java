package org.flexgrid.pce.solver;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.solver.bound.Bound;
import org.flexgrid.pce.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** A problem as solvers see it: the demands still to place, by number, with their candidate routes. Thread-safe. */
public final class Instance {
    /** The most of a time limit that goes into the bound. */
    private static final double BOUND_SHARE = 0.25;

    private static final long BOUND_WORK = 100_000_000;

    /** For a solver that is chosen because it answers at once. */
    private static final long QUICK_BOUND_WORK = 15_000_000;

    private final Problem problem;
    private final Run run;
    private final Settings settings;
    private final Occupancy taken;
    private final double keptValue;
    private @Nullable Bound bound;

    /** By demand; empty where each is a whole. */
    private List<Whole> wholes = List.of();

    private OptionalDouble proved = OptionalDouble.empty();
    private final List<Demand> demands;
    private final int[] sources;
    private final int[] targets;
    private final double[] worths;
    private final AtomicReferenceArray<Candidate[]> candidates;
    private final AtomicReferenceArray<List<RouteSet>> routeSets;
    private final RouteSetFinder routeSetFinder;
    private final boolean compound;
    private final Spectrum guardedSpectrum;
    private final FreePorts freePorts;

    /** For the parts of another instance's demands, which gives them its bound. Each part has its whole's worth. */
    Instance(Problem problem, Run run, List<Whole> wholes, Instance original) {
        this(problem, run);
        this.wholes = wholes;
        this.bound = original.bound();
        Arrays.setAll(worths, part -> original.problem.worth(wholes.get(part).demand()));
    }

    Instance(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        this.settings = run.settings();
        Network network = problem.network();
        Map<String, List<Lightpath>> kept = problem.kept();
        demands = problem.demands().stream()
                .filter(demand -> !kept.containsKey(demand.id()))
                .collect(toList());
        sources = demands.stream().map(Demand::source).mapToInt(network::node).toArray();
        targets = demands.stream().map(Demand::target).mapToInt(network::node).toArray();
        worths = demands.stream().mapToDouble(problem::worth).toArray();
        candidates = new AtomicReferenceArray<>(demands.size());
        keptValue = problem.objective() == Objective.SERVED
                ? problem.demands().stream()
                        .filter(demand -> kept.containsKey(demand.id()))
                        .mapToDouble(problem::worth)
                        .sum()
                : kept.values().stream()
                        .flatMap(List::stream)
                        .mapToInt(path -> path.firstSlot() + path.slots())
                        .max()
                        .orElse(0);
        taken = problem.taken();
        kept.values().forEach(taken::add);
        taken.add(problem.others());
        guardedSpectrum = taken.spectrum().withGuard(problem.profile().guardSlots());
        freePorts = taken.ports();
        routeSets = new AtomicReferenceArray<>(demands.size());
        routeSetFinder = new RouteSetFinder(problem);
        compound = taken.ports().hasRegenerators() || demands.stream().anyMatch(Demand::isProtected);
    }

    /** Whether any demand may take several lightpaths. Solvers never see such an instance. */
    boolean isCompound() {
        return compound;
    }

    /** Other demands, around all that is in use or kept here. It has no regenerators, but these extra add/drop ports by node. */
    Problem problemFor(List<Demand> others, int[] extraPorts) {
        Occupancy around = taken.copy();
        for (int node = 0; node < extraPorts.length; node++) {
            around.ports().takeAddDrop(node, -extraPorts[node]);
            around.ports().takeRegenerators(node, around.ports().regenerators(node));
        }
        return new Problem(problem.router(), problem.profile(), others, around).withObjective(problem.objective());
    }

    RouteSetFinder routeSetFinder() {
        return routeSetFinder;
    }

    /** Up to k, found on first use. */
    List<RouteSet> routeSets(int demand) {
        return routeSets.updateAndGet(
                demand,
                known -> known != null
                        ? known
                        : routeSetFinder()
                                .candidates(demand(demand), settings.order(), run.isOver() ? 1 : settings.k()));
    }

    public Problem problem() {
        return problem;
    }

    /** The bound for these demands, without those that keep an existing lightpath. It is found on first use. */
    public synchronized Bound bound() {
        if (bound == null) {
            double start = run.timeSpent();
            try (Workers workers = new Workers(settings.threads())) {
                bound = Bound.of(
                        problem,
                        demands,
                        taken,
                        () -> run.isOver() ? Double.POSITIVE_INFINITY : (run.timeSpent() - start) / BOUND_SHARE,
                        settings.solver().singlePass(this).isPresent() ? QUICK_BOUND_WORK : BOUND_WORK,
                        workers);
            }
        }
        return bound;
    }

    /** Tells of a bound for these demands that a solver has proved over all routes. */
    public synchronized void prove(double value) {
        proved = OptionalDouble.of(tighter(bestBound(), value));
    }

    /** The tightest bound known for these demands. */
    public synchronized double bestBound() {
        return proved.orElse(bound().value());
    }

    private double tighter(double one, double other) {
        return problem.objective() == Objective.SERVED ? Math.min(one, other) : Math.max(one, other);
    }

    /** Whether no assignment can be better than this one in the objective's main terms. */
    public boolean isOptimal(SpectrumAssignment assignment) {
        return problem.objective() == Objective.SERVED
                ? -assignment.cost() >= bestBound() * (1 - 1e-9)
                : IntStream.range(0, size()).allMatch(demand -> assignment.isPlaced(demand) || !isPlaceable(demand))
                        && assignment.totals().spectrumSlots() <= withKept(bestBound());
    }

    /** A value of the objective for these demands, as one for the whole problem. */
    public double withKept(double value) {
        return problem.objective() == Objective.SERVED ? value + keptValue : Math.max(value, keptValue);
    }

    /** The most candidates that a demand has. */
    public int k() {
        return settings.k();
    }

    public int size() {
        return demands.size();
    }

    public Demand demand(int demand) {
        return demands.get(demand);
    }

    public Whole whole(int demand) {
        return wholes.isEmpty() ? new Whole(demand(demand), demand, 1, List.of()) : wholes.get(demand);
    }

    public int source(int demand) {
        return sources[demand];
    }

    public int target(int demand) {
        return targets[demand];
    }

    public double worth(int demand) {
        return worths[demand];
    }

    /** The demands in file order, but those with a {@code firstSlot} before the others, which can go elsewhere. */
    public int[] fileOrder() {
        return fixedFirst(Comparator.naturalOrder());
    }

    /** As {@link #fileOrder}, but largest first: by rate, or by width where none has a rate. */
    public int[] largestFirst() {
        return fixedFirst(Comparator.comparingDouble((Integer demand) -> -worths[demand])
                .thenComparingInt(demand -> -demand(demand).slots().orElse(0)));
    }

    private int[] fixedFirst(Comparator<Integer> order) {
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparing((Integer demand) -> !hasFixedSlot(demand))
                        .thenComparing(order))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public boolean hasFixedSlot(int demand) {
        return demand(demand).constraints().firstSlot().isPresent();
    }

    /**
     * Up to k routes, found on first use. Empty only where no route in the network has a signal that fits the band. The
     * array is shared: do not change it.
     */
    public Candidate[] candidates(int demand) {
        Candidate[] known = candidates.get(demand);
        if (known == null) {
            known = findCandidates(demand);
            candidates.set(demand, known);
        }
        return known;
    }

    private Candidate[] findCandidates(int demand) {
        // Once time is up, one route is enough for a plan.
        return routeSetFinder
                .transparent(demand(demand), settings.order(), run.isOver() ? 1 : settings.k())
                .toArray(new Candidate[0]);
    }

    /** Whether the demand's candidates are all the ways to carry it that a best plan could need. */
    public boolean hasAllRoutes(int demand) {
        if (demand(demand).slots().isEmpty() && !problem.profile().choosesNarrowest()) {
            return false;
        }
        if (demand(demand).constraints().onlyRoute().isPresent()) {
            return true;
        }
        return candidates(demand).length < settings.k()
                && !run.isOver()
                && problem.router()
                                .shortest(
                                        sources[demand],
                                        targets[demand],
                                        demand(demand).direction(),
                                        settings.order(),
                                        settings.k())
                                .size()
                        < settings.k();
    }

    /** See {@link RouteSetFinder#on}. */
    public List<Candidate> candidates(int demand, Route route) {
        return routeSetFinder.on(demand(demand), route);
    }

    /** Whether any route could carry the demand in an empty network. */
    public boolean isPlaceable(int demand) {
        return isRegular(demand)
                ? problem.routing().leastReach(demand(demand)).stream()
                        .anyMatch(route -> !candidates(demand, route).isEmpty())
                : candidates(demand).length > 0;
    }

    /** See {@link DemandRoutes#isRegular}. */
    public boolean isRegular(int demand) {
        return problem.routing().isRegular(demand(demand));
    }

    /** What is in use; see {@link Spectrum#withGuard}. It is shared: do not change it. */
    public Spectrum guardedSpectrum() {
        return guardedSpectrum;
    }

    /** They are shared: do not change them. */
    public FreePorts freePorts() {
        return freePorts;
    }
}
