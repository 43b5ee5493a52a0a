package org.flexgrid.pce.online.ga;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.flexgrid.pce.SolverOption;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.Allocation;
import org.flexgrid.pce.online.Policy;
import org.flexgrid.pce.online.PolicyType;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;

/**
 * The integral genetic algorithm of Rodríguez and Saavedra: one run for each request finds a route and its slots together.
 * A chromosome is as long as the network has nodes, with fixed ends. It seeks a good route, not the best.
 */
public final class IntegralGaPolicy implements Policy {
    private static final SolverOption POPULATION = new SolverOption("population", "60", "Chromosomes.");
    private static final SolverOption ITERATIONS = new SolverOption("iterations", "100", "The most for one request.");
    private static final SolverOption MORTALITY =
            new SolverOption("mortality", "60", "Percentage that dies in each iteration.");
    private static final SolverOption WINDOW_START =
            new SolverOption("window-start", "1", "The first gene that parents swap; the source is gene 0.");
    private static final SolverOption WINDOW_SIZE =
            new SolverOption("window-size", "0", "How many genes they swap; 0 for half the nodes.");

    public static final PolicyType TYPE = PolicyType.findingItsOwnRoutes(
                    "integral-ga",
                    List.of(POPULATION, ITERATIONS, MORTALITY, WINDOW_START, WINDOW_SIZE),
                    IntegralGaPolicy::new)
            .published();

    private final Network network;
    private final Profile profile;
    private final SplittableRandom random;
    private final int size;
    private final int iterations;
    private final int deaths;
    private final int windowStart;
    private final int windowEnd;

    private static final class Chromosome {
        final int[] nodes;
        /** 0 for a route with room; else how far it is from being one. */
        final int faults;

        Chromosome(int[] nodes, int faults) {
            this.nodes = nodes;
            this.faults = faults;
        }
    }

    private IntegralGaPolicy(Network network, Profile profile, Map<String, String> options, SplittableRandom random) {
        this.network = network;
        this.profile = profile;
        this.random = random;
        int inner = Math.max(1, network.nodeCount() - 2);
        size = POPULATION.integer(options, 2, 100_000);
        iterations = ITERATIONS.integer(options, 0, 100_000);
        deaths = Math.min(size - 1, Math.max(1, size * MORTALITY.integer(options, 1, 99) / 100));
        windowStart = WINDOW_START.integer(options, 1, inner);
        int given = WINDOW_SIZE.integer(options, 0, inner + 1 - windowStart);
        windowEnd = Math.max(
                windowStart,
                Math.min(network.nodeCount() - 1, windowStart + (given == 0 ? network.nodeCount() / 2 : given)));
    }

    @Override
    public boolean choose(Spectrum spectrum, Allocation allocation) {
        List<Chromosome> population = new ArrayList<>();
        for (int iteration = 0; iteration <= iterations; iteration++) {
            int parents = population.size();
            while (population.size() < size) {
                int[] nodes = parents == 0
                        ? randomNodes(allocation.demand())
                        : child(
                                population.get(random.nextInt(parents)).nodes,
                                population.get(random.nextInt(parents)).nodes);
                Chromosome born = new Chromosome(nodes, tryRoute(nodes, spectrum, allocation));
                if (born.faults == 0) {
                    return true;
                }
                population.add(born);
            }
            population.sort(comparingInt(chromosome -> chromosome.faults));
            population.subList(size - deaths, size).clear();
        }
        return false;
    }

    private int[] randomNodes(Demand demand) {
        int[] nodes = random.ints(network.nodeCount(), 0, network.nodeCount()).toArray();
        nodes[0] = network.node(demand.source());
        nodes[nodes.length - 1] = network.node(demand.target());
        return nodes;
    }

    private int[] child(int[] mother, int[] father) {
        int[] child = mother.clone();
        System.arraycopy(father, windowStart, child, windowStart, windowEnd - windowStart);
        return child;
    }

    /** Takes the chromosome's route if it has room, and gives its faults: each missing link, or else 1 for no room. */
    private int tryRoute(int[] genes, Spectrum spectrum, Allocation allocation) {
        int[] nodes = withoutLoops(genes);
        int[] fibres = new int[nodes.length - 1];
        int missing = 0;
        for (int hop = 0; hop < fibres.length; hop++) {
            fibres[hop] = emptiestFibre(
                    nodes[hop], nodes[hop + 1], allocation.demand().direction(), spectrum);
            missing += fibres[hop] < 0 ? 1 : 0;
        }
        if (missing > 0) {
            return missing;
        }
        Route route = new Route(network, fibres, allocation.demand().direction());
        Demand demand = allocation.demand();
        for (Signal signal : demand.signals(route, profile)) {
            Candidate candidate = new Candidate(demand, route, signal);
            int first = signal.fits(profile.band()) && demand.constraints().allow(route)
                    ? candidate.firstFit(spectrum)
                    : Spectrum.NO_FIT;
            if (first != Spectrum.NO_FIT) {
                allocation.take(candidate, first);
                return 0;
            }
        }
        return 1;
    }

    /** The walk ends at its first visit to the target, and whatever lies between two visits to a node is left out. */
    static int[] withoutLoops(int[] genes) {
        int[] nodes = new int[genes.length];
        int count = 0;
        for (int gene = 0; count == 0 || nodes[count - 1] != genes[genes.length - 1]; gene++) {
            int at = 0;
            while (at < count && nodes[at] != genes[gene]) {
                at++;
            }
            nodes[at] = genes[gene];
            count = at + 1;
        }
        return Arrays.copyOf(nodes, count);
    }

    /** -1 where no link joins the nodes. */
    private int emptiestFibre(int from, int to, Direction direction, Spectrum spectrum) {
        int emptiest = -1;
        for (int fibre : network.fibresFrom(from)) {
            if (network.to(fibre) == to
                    && network.carries(fibre, direction)
                    && (emptiest < 0 || spectrum.usedCount(fibre) < spectrum.usedCount(emptiest))) {
                emptiest = fibre;
            }
        }
        return emptiest;
    }
}
