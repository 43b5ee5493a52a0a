package org.flexgrid.pce.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;

/** Tries every route, split, mode, width and slot for one demand, and lets {@link PlanChecker} alone judge them. */
final class SoleDemandSearch {
    private final Problem problem;
    private final Network network;
    private final Demand demand;
    private int fewest = Integer.MAX_VALUE;

    private SoleDemandSearch(Problem problem) {
        this.problem = problem;
        this.network = problem.network();
        this.demand = problem.demands().get(0);
    }

    /** Empty where nothing serves it. */
    static OptionalInt fewestRegenerators(Problem problem) {
        SoleDemandSearch search = new SoleDemandSearch(problem);
        search.walk(new int[0], search.network.node(search.demand.source()));
        return search.fewest == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(search.fewest);
    }

    private void walk(int[] fibres, int node) {
        if (node == network.node(demand.target())) {
            IntStream.range(0, 1 << (fibres.length - 1))
                    .filter(cuts -> Integer.bitCount(cuts) < fewest)
                    .forEach(cuts -> split(fibres, cuts));
            return;
        }
        for (int fibre : network.fibresFrom(node)) {
            if (network.carries(fibre, demand.direction())
                    && Arrays.stream(fibres).noneMatch(passed -> network.from(passed) == network.to(fibre))) {
                walk(
                        IntStream.concat(Arrays.stream(fibres), IntStream.of(fibre))
                                .toArray(),
                        network.to(fibre));
            }
        }
    }

    private void split(int[] fibres, int cuts) {
        List<Lightpath> segments = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= fibres.length; end++) {
            if (end == fibres.length || (cuts >> (end - 1) & 1) == 1) {
                Optional<Lightpath> found =
                        anyOn(new Route(network, Arrays.copyOfRange(fibres, start, end), demand.direction()));
                if (found.isEmpty()) {
                    return;
                }
                segments.add(found.get());
                start = end;
            }
        }
        if (PlanChecker.faults(problem, segments).isEmpty()) {
            fewest = Math.min(fewest, segments.size() - 1);
        }
    }

    /** A signal is the narrowest mode that works, and one slot wider only where its centre needs that. */
    private Optional<Lightpath> anyOn(Route route) {
        Profile profile = problem.profile();
        Demand part = demand.between(network.name(route.source()), network.name(route.target()))
                .with(Constraints.NONE.at(demand.constraints().firstSlot()));
        Occupancy taken = problem.taken();
        IntStream.range(0, network.nodeCount()).forEach(node -> taken.ports().takeAddDrop(node, -1));
        Problem alone = new Problem(problem.router(), profile, List.of(part), taken);
        Optional<Mode> mode = profile.modes().stream()
                .filter(any -> demand.slots().isEmpty() && profile.works(any, route, 0))
                .findFirst();
        int needed = demand.slots()
                .orElseGet(() -> mode.map(known -> profile.slotsFor(known, demand.amount()))
                        .orElse(1));
        return IntStream.rangeClosed(
                        needed,
                        demand.slots().isPresent() ? needed : profile.band().slots())
                .filter(width -> width % 2 == 0 || route.centerStep() % 2 == 1)
                .filter(width -> route.nodeNames().stream()
                        .map(name -> network.nodes().get(network.node(name)).fixedGridGHz())
                        .allMatch(spacings -> spacings.isEmpty() || spacings.contains(12.5 * width)))
                .limit(1)
                .boxed()
                .flatMap(width -> IntStream.rangeClosed(0, profile.band().slots() - width)
                        .mapToObj(first ->
                                Lightpath.of(part, route, new Signal(mode, width, Starts.ANY), first, profile)))
                .filter(lightpath ->
                        PlanChecker.faults(alone, List.of(lightpath)).isEmpty())
                .findFirst();
    }
}
