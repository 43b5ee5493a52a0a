package org.flexgrid.pce.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.flexgrid.pce.transmission.GaussianNoise;
import org.flexgrid.pce.transmission.LineSystem;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.ReachTable;
import org.flexgrid.pce.transmission.TransmissionModel;

/** Small problems with every kind of constraint and limit. */
public final class ConstrainedProblems {
    private static final List<ChannelGrid> FIXED_GRIDS =
            List.of(ChannelGrid.fixed(List.of(25.0)), ChannelGrid.fixed(List.of(25.0, 50.0)));

    private ConstrainedProblems() {}

    public static Problem of(long seed, int nodes, int demandCount, boolean regenerators) {
        Random random = new Random(seed * 104_729 + 1);
        Problem plain = RandomProblems.of(seed, nodes, demandCount);
        Network network = limited(plain.network(), random, regenerators);
        Band band = new Band(193.1, 6 + random.nextInt(4 + demandCount));
        List<Mode> modes = List.of(
                new Mode("near", 500, 100, 1, OptionalDouble.of(10), OptionalDouble.of(15)),
                new Mode("far", 900, 100, 2, OptionalDouble.of(22), OptionalDouble.of(15.5)));
        TransmissionModel model = List.of(
                        ReachTable.PLAIN, new ReachTable(120), new GaussianNoise(LineSystem.USUAL, band, modes))
                .get(random.nextInt(3));
        Occupancy taken = new Occupancy(network, new Profile(band, 0, 0, modes));
        for (int i = random.nextInt(2 * nodes); i > 0; i--) {
            taken.spectrum()
                    .occupy(
                            random.nextInt(network.fibreCount()),
                            random.nextInt(band.slots() - 2),
                            1 + random.nextInt(3));
        }
        return new Problem(
                new Router(network),
                new Profile(band, plain.profile().guardSlots(), 0, modes, model),
                plain.demands().stream()
                        .map(demand -> demand.with(constraints(demand, network, random)))
                        .toList(),
                taken);
    }

    private static Network limited(Network plain, Random random, boolean regenerators) {
        Network.Builder builder = Network.builder();
        plain.nodes()
                .forEach(node -> builder.node(node.withRegenerators(regenerators ? random.nextInt(3) : 0)
                        .withCenterStepGHz(random.nextInt(6) == 0 ? 12.5 * (1 + random.nextInt(3)) : 6.25)
                        .withGrid(random.nextInt(8) == 0 ? FIXED_GRIDS.get(random.nextInt(2)) : ChannelGrid.FLEXIBLE)));
        for (int fibre = 0; fibre < plain.fibreCount(); fibre += 2) {
            BitSet reserved = new BitSet();
            random.ints(random.nextInt(3), 0, 8).forEach(reserved::set);
            builder.link(
                            Optional.empty(),
                            plain.name(plain.from(fibre)),
                            plain.name(plain.to(fibre)),
                            plain.lengthKm(fibre),
                            plain.exists(fibre + 1)
                                    ? OptionalDouble.of(plain.lengthKm(fibre + 1))
                                    : OptionalDouble.empty())
                    .having(LinkTraits.NONE.reserving(reserved));
        }
        return builder.build();
    }

    private static Constraints constraints(Demand demand, Network network, Random random) {
        List<String> others =
                new ArrayList<>(network.nodes().stream().map(Node::name).toList());
        others.removeAll(List.of(demand.source(), demand.target()));
        Collections.shuffle(others, random);
        return Constraints.of(
                others.subList(0, Math.max(0, random.nextInt(7) - 4)),
                List.of(
                                List.<String>of(),
                                List.<String>of(),
                                others.subList(others.size() - 1, others.size()),
                                List.of(network.linkId(random.nextInt(network.linkCount()))))
                        .get(random.nextInt(4)),
                random.nextInt(4) == 0 ? OptionalDouble.of(400 + 100 * random.nextInt(10)) : OptionalDouble.empty(),
                random.nextInt(5) == 0 ? OptionalInt.of(random.nextInt(5)) : OptionalInt.empty());
    }
}
