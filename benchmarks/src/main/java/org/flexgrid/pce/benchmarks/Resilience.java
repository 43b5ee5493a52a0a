package org.flexgrid.pce.benchmarks;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.milp.grooming.Fibres;
import org.flexgrid.pce.milp.grooming.Groomer;
import org.flexgrid.pce.milp.grooming.Grooming;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Summary;
import org.flexgrid.pce.plan.Totals;

/** What protection costs in spectrum. */
final class Resilience {
    private static final Protection SQUEEZED = Protection.squeezed(0, 0.5, Disjoint.LINK);
    private static final Protection DEDICATED = Protection.dedicated(Disjoint.LINK);

    private Resilience() {}

    static void protection(Bench bench) {
        bench.table(
                "protected",
                "The default solver, with its default budget.",
                "Instance",
                "Served",
                "Slot-links",
                "Seconds");
        for (String instance : bench.instances("protected")) {
            Summary summary = Bench.plan(
                            bench.problem("protected", instance, Objective.SERVED), bench.settings("search"))
                    .summary();
            Totals totals = summary.totals();
            bench.row(
                    instance,
                    totals.served() + " of " + (totals.served() + totals.blocked()),
                    totals.slotLinks(),
                    Bench.tenths(summary.seconds()));
        }
    }

    static void grooming(Bench bench) {
        bench.table(
                "The paper's MILP",
                "Spectrum above that of no protection, with the paper's rates and fibres. Squeezed is alpha = 0, beta = 0.5.",
                "Network",
                "Protection",
                "Paper",
                "MILP",
                "Two-step heuristic",
                "Its gap");
        Network.Builder six = Network.builder();
        Stream.of("12", "23", "34", "45", "56", "61", "15", "25", "24")
                .forEach(ends -> six.link(ends.substring(0, 1), ends.substring(1), 100));
        compare(bench, "6 nodes", six.build(), new Fibres(7.5, 0.25, 4), 2, List.of("153.9%", "33.78%"));
        compare(
                bench,
                "NSFNET",
                bench.network("topohub/nobel-us.json"),
                new Fibres(1000, 10, 4),
                20,
                List.of("209.2%", "54.8%"));
    }

    private static void compare(
            Bench bench, String name, Network network, Fibres fibres, double gbps, List<String> published) {
        Groomer groomer = new Groomer(network, fibres, Duration.ofSeconds(60), note -> {});
        List<Demand> demands = Groomer.allPairs(network, gbps);
        double unprotected = groomer.solve(demands, Groomer.Method.DIRECT).use();
        for (Protection protection : List.of(DEDICATED, SQUEEZED)) {
            List<Demand> guarded =
                    demands.stream().map(demand -> demand.with(protection)).collect(toList());
            Grooming exact = groomer.solve(guarded, Groomer.Method.DIRECT);
            double heuristic = groomer.solve(guarded, Groomer.Method.TWO_STEP).use();
            bench.row(
                    name,
                    protection.name(),
                    published.get(protection.equals(DEDICATED) ? 0 : 1),
                    Bench.percent(exact.use() - unprotected, unprotected) + (exact.isOptimal() ? "" : ", unproven"),
                    Bench.percent(heuristic - unprotected, unprotected),
                    Bench.percent(Math.max(0, heuristic - exact.use()), exact.use()));
        }
    }
}
