package org.flexgrid.pce.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;

/** Small, crowded problems with parallel links, unequal fibres, few ports, guard bands and spectrum in use. */
public final class RandomProblems {
    private RandomProblems() {}

    public static Problem of(long seed, int nodes, int demandCount) {
        Random random = new Random(seed * 7919);
        Network.Builder builder = Network.builder();
        IntStream.range(0, nodes)
                .forEach(node -> builder.node(new Node(
                        "n" + node,
                        Optional.empty(),
                        random.nextInt(5) == 0 ? OptionalInt.of(2) : OptionalInt.empty())));
        for (int link = 0; link < nodes * 3 / 2; link++) {
            int from = link % nodes;
            double km = 100 * (1 + random.nextInt(6));
            builder.link(
                    Optional.empty(),
                    "n" + from,
                    "n" + other(from, nodes, random),
                    km,
                    random.nextInt(10) == 0 ? OptionalDouble.empty() : OptionalDouble.of(km + 100 * random.nextInt(2)));
        }
        Network network = builder.build();
        Profile profile = new Profile(
                new Band(193.1, 4 + random.nextInt(1 + 2 * demandCount)),
                random.nextInt(2),
                random.nextInt(4) / 3,
                List.of(new Mode("near", 500, 100, 1), new Mode("far", 1200, 100, 2)));
        Occupancy taken = new Occupancy(network, profile);
        for (int i = random.nextInt(4); i > 0; i--) {
            taken.spectrum()
                    .occupy(
                            random.nextInt(network.fibreCount()),
                            random.nextInt(profile.band().slots()),
                            1);
        }
        int kind = random.nextInt(4);
        List<Demand> demands = IntStream.range(0, demandCount)
                .mapToObj(number -> demand("d" + number, nodes, kind, random))
                .toList();
        return new Problem(new Router(network), profile, demands, taken);
    }

    private static Demand demand(String id, int nodes, int kind, Random random) {
        int source = random.nextInt(nodes);
        int size = 1 + random.nextInt(3);
        boolean fixed = kind == 0 || random.nextInt(5) == 0;
        return new Demand(
                id,
                "n" + source,
                "n" + other(source, nodes, random),
                kind == 0 ? OptionalDouble.empty() : OptionalDouble.of(100 * size - 37.5 * random.nextInt(2)),
                fixed ? OptionalInt.of(size) : OptionalInt.empty(),
                kind != 1 && random.nextInt(3) == 0 ? Direction.ONE_WAY : Direction.BOTH);
    }

    private static int other(int node, int nodes, Random random) {
        return (node + 1 + random.nextInt(nodes - 1)) % nodes;
    }

    /** The same problem, with about half its demands protected. */
    static Problem protecting(Problem problem, long seed) {
        Random random = new Random(seed * 31 + 7);
        List<Demand> demands = problem.demands().stream()
                .map(demand -> {
                    Disjoint disjoint = Disjoint.values()[random.nextInt(3)];
                    return demand.with(List.of(
                                    Protection.NONE,
                                    Protection.NONE,
                                    Protection.dedicated(disjoint),
                                    Protection.squeezed(0, 0.5, disjoint))
                            .get(random.nextInt(4)));
                })
                .toList();
        return new Problem(problem.router(), problem.profile(), demands, problem.taken());
    }
}
