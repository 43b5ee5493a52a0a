package org.flexgrid.pce.solver;

import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;

/** A problem as solvers see it: the demands still to place, by number, with their candidate routes. Thread-safe. */
public final class Instance {
    private final Problem problem;
    private final Settings settings;
    private final List<Demand> demands;
    private final int[] sources;
    private final int[] targets;
    private final double[] worths;
    private final AtomicReferenceArray<Candidate[]> candidates;
    private final Spectrum guardedSpectrum;
    private final int[] freePorts;

    Instance(Problem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        Network network = problem.network();
        Map<String, Lightpath> kept = problem.kept();
        demands = problem.demands().stream()
                .filter(demand -> !kept.containsKey(demand.id()))
                .collect(toList());
        sources = demands.stream().map(Demand::source).mapToInt(network::node).toArray();
        targets = demands.stream().map(Demand::target).mapToInt(network::node).toArray();
        worths = demands.stream().mapToDouble(problem::worth).toArray();
        candidates = new AtomicReferenceArray<>(demands.size());
        Occupancy taken = problem.taken();
        kept.values().forEach(taken::add);
        problem.others().forEach(taken::add);
        guardedSpectrum = taken.spectrum().withGuard(problem.profile().guardSlots());
        freePorts =
                IntStream.range(0, network.nodeCount()).map(taken::freePorts).toArray();
    }

    public Problem problem() {
        return problem;
    }

    public int size() {
        return demands.size();
    }

    public Demand demand(int demand) {
        return demands.get(demand);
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

    /** The demands, largest first: by rate, or by width where none has a rate. Equals stay in file order. */
    public int[] largestFirst() {
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble((Integer demand) -> -worths[demand])
                        .thenComparingInt(demand -> -demand(demand).slots().orElse(0)))
                .mapToInt(Integer::intValue)
                .toArray();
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
        Map<Route, Candidate> found = new LinkedHashMap<>();
        List<Route> preferred = shortest(demand, settings.order());
        preferred.forEach(route -> offer(demand, route, found));
        // Routes with few hops may be out of reach where shorter ones with more hops are not.
        if (found.size() < preferred.size()) {
            shortest(demand, RouteOrder.KM).forEach(route -> offer(demand, route, found));
        }
        if (found.isEmpty()) {
            problem.leastReachRoute(demand(demand)).ifPresent(route -> offer(demand, route, found));
        }
        return found.values().stream().limit(settings.k()).toArray(Candidate[]::new);
    }

    private List<Route> shortest(int demand, RouteOrder order) {
        return problem.router()
                .shortest(sources[demand], targets[demand], demand(demand).direction(), order, settings.k());
    }

    private void offer(int demand, Route route, Map<Route, Candidate> found) {
        demand(demand)
                .signal(route, problem.profile())
                .filter(signal -> signal.slots() <= problem.profile().band().slots())
                .ifPresent(signal -> found.putIfAbsent(route, new Candidate(route, signal)));
    }

    Spectrum guardedSpectrum() {
        return guardedSpectrum;
    }

    int[] freePorts() {
        return freePorts;
    }
}
