package org.flexgrid.pce.solver;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.spectrum.WidthLimits;

/** Gives the nodes of other random problems add/drop groups, some with slots in use, and limits on widths. */
public final class GroupedProblems {
    private static final List<List<Integer>> GROUPS =
            List.of(List.of(), List.of(4), List.of(9), List.of(2, 2), List.of(1, 3), List.of(2, 0, 1));

    private GroupedProblems() {}

    public static Problem of(Problem plain, long seed) {
        Random random = new Random(seed * 15_485_863 + 5);
        Network old = plain.network();
        Network.Builder builder = Network.builder();
        old.nodes().forEach(node -> builder.node(limited(node, random)));
        for (int fibre = 0; fibre < old.fibreCount(); fibre += 2) {
            builder.link(
                            Optional.empty(),
                            old.name(old.from(fibre)),
                            old.name(old.to(fibre)),
                            old.lengthKm(fibre),
                            old.exists(fibre + 1) ? OptionalDouble.of(old.lengthKm(fibre + 1)) : OptionalDouble.empty())
                    .having(old.fibreTraits(fibre));
        }
        Network network = builder.build();
        Occupancy taken = new Occupancy(network, plain.profile());
        Spectrum used = plain.taken().spectrum();
        IntStream.range(0, old.fibreCount())
                .forEach(fibre -> used.usedSlots(fibre).stream()
                        .forEach(slot -> taken.spectrum().occupy(fibre, slot, 1)));
        for (int node = 0; node < network.nodeCount(); node++) {
            if (!network.nodes().get(node).addDropGroups().isEmpty() && random.nextInt(3) == 0) {
                BitSet slots = new BitSet();
                slots.set(random.nextInt(used.slots()));
                taken.spectrum().groups().mark(node, 1, true, random.nextBoolean(), slots);
            }
        }
        return new Problem(new Router(network), plain.profile(), plain.demands(), taken)
                .withObjective(plain.objective());
    }

    private static Node limited(Node node, Random random) {
        List<Integer> groups = GROUPS.get(random.nextInt(GROUPS.size()));
        int ports = groups.stream().mapToInt(Integer::intValue).sum() + random.nextInt(4) / 3;
        OptionalDouble none = OptionalDouble.empty();
        List<WidthLimits> widths = List.of(
                new WidthLimits(OptionalDouble.of(18.75), none, none),
                new WidthLimits(none, OptionalDouble.of(43.75), OptionalDouble.of(6.25)),
                new WidthLimits(none, none, OptionalDouble.of(25)));
        return node.withAddDropPorts(groups.isEmpty() ? node.addDropPorts() : OptionalInt.of(ports), groups)
                .withWidths(random.nextInt(8) == 0 ? widths.get(random.nextInt(widths.size())) : WidthLimits.NONE);
    }
}
