package org.flexgrid.pce.milp;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.SpectrumAssignment;

/** Which of the served demands a round of the iterated local search forces out. */
enum Perturbation {
    LONG_ROUTES,
    FULLEST_LINKS,
    SHORT_ROUTES,
    RANDOM;

    /** The paper's shares of the rounds: 30%, 30%, 20% and 20%. */
    private static final List<Perturbation> TEN_ROUNDS = List.of(
            LONG_ROUTES,
            FULLEST_LINKS,
            SHORT_ROUTES,
            RANDOM,
            LONG_ROUTES,
            FULLEST_LINKS,
            SHORT_ROUTES,
            RANDOM,
            LONG_ROUTES,
            FULLEST_LINKS);

    static Perturbation ofRound(long round) {
        return TEN_ROUNDS.get((int) (round % TEN_ROUNDS.size()));
    }

    /** Chooses at random among the demands of its kind, and among the others only where those run out. */
    Set<Integer> pick(Instance instance, SpectrumAssignment assignment, int count, Random random) {
        Network network = instance.problem().network();
        List<Integer> served = IntStream.range(0, instance.size())
                .filter(assignment::isPlaced)
                .boxed()
                .collect(toList());
        int[] loads = new int[network.fibreCount()];
        served.stream()
                .map(assignment::chosen)
                .forEach(candidate -> Arrays.stream(candidate.route().litFibres())
                        .forEach(fibre -> loads[fibre] += candidate.slots()));
        Collections.shuffle(served, random);
        served.sort(comparingInt(demand -> -urgency(assignment.chosen(demand).route(), loads, network.nodeCount())));
        return served.stream().limit(count).collect(toSet());
    }

    /** A route is long with more links than a quarter of the nodes: Barry and Humblet's interference length. */
    private int urgency(Route route, int[] loads, int nodes) {
        switch (this) {
            case LONG_ROUTES:
                return 4 * route.hops() > nodes ? 1 : 0;
            case SHORT_ROUTES:
                return 4 * route.hops() > nodes ? 0 : 1;
            case FULLEST_LINKS:
                return Arrays.stream(route.litFibres())
                        .map(fibre -> loads[fibre])
                        .max()
                        .orElse(0);
            default:
                return 0;
        }
    }
}
