package org.flexgrid.pce.solver;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.transmission.Profile;

/** Small problems in two bands whose links, modes and tuning ranges differ, under reach or under noise with penalties. */
public final class BandedProblems {
    private BandedProblems() {}

    public static Problem of(long seed, int nodes, int demandCount) {
        Problem plain = RandomProblems.of(seed, nodes, demandCount);
        Random random = new Random(seed * 104_729 + 1);
        ObjectNode network = NetworkFormat.write(plain.network());
        network.path("links")
                .forEach(link -> ((ObjectNode) link)
                        .put("bands", List.of("C", "L", "C+L", "C+L").get(random.nextInt(4))));
        List<Demand> demands = plain.demands().stream()
                .map(demand -> demand.slots().isEmpty() && random.nextInt(4) == 0
                        ? demand.with(demand.constraints().withAtMost(1 + random.nextInt(2)))
                        : demand)
                .toList();
        return new Problem(
                NetworkFile.read(Source.of("network", network.toString())).network(), profile(random), demands);
    }

    /** The bands lie at the border of C and L, with a gap or with none. */
    private static Profile profile(Random random) {
        int lower = 4 + random.nextInt(5);
        boolean noisy = random.nextBoolean();
        String penalties = noisy ? ", 'penalties': {'dispersionPsNm': [[%d, 1]], 'pdlDb': [[1.9, 1]]}" : "";
        return ProfileFormat.load(String.format(
                        Locale.ROOT,
                        """
                        {'guardSlots': %d, 'prefer': '%s', %s
                         'bands': [{'lowestTHz': 191.5625, 'slots': %d}, {'lowestTHz': %.4f, 'slots': %d, 'modes': [%s]}],
                         'modes': [{'name': 'near', 'reachKm': 500, 'gbps': 200, 'slots': 2, 'baudGBd': 20, 'osnrDb': 20, 'cost': 5, 'highestTHz': %s%s},
                                   {'name': 'far', 'reachKm': 1200, 'gbps': 100, 'slots': 2, 'baudGBd': 20, 'osnrDb': 14%s}]}""",
                        random.nextInt(2),
                        random.nextInt(3) == 0 ? "cost" : "spectrum",
                        noisy ? "'noise': {'roadmPdlDb': 1}," : "",
                        4 + random.nextInt(5),
                        191.5625 - 0.0125 * (lower + random.nextInt(3)),
                        lower,
                        random.nextBoolean() ? "'far'" : "'far', 'near'",
                        random.nextInt(3) == 0 ? "191.6" : "200",
                        penalties.formatted(7000),
                        penalties.formatted(15_000))
                .replace('\'', '"'));
    }
}
