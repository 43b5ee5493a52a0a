package org.flexgrid.pce.benchmarks;

import java.util.Arrays;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;

/** The default solver against the published records. */
final class Records {
    /** The records for networks of this many nodes were set with far more time. */
    private static final int LARGE_NODES = 100;

    private Records() {}

    static void rwa(Bench bench) {
        bench.table(
                "rwa",
                "Wavelengths, in 10 s; in 30 s on the networks of 100 nodes.",
                "Instance",
                "SAS 2020",
                "Best known",
                "search",
                "Presumed bound",
                "Our bound",
                "Seconds");
        double[] sums = new double[5];
        for (Element row : bench.expected("rwa")) {
            Problem problem = bench.problem("rwa", row, Objective.SPECTRUM);
            boolean large = problem.network().nodeCount() >= LARGE_NODES;
            Plan plan = bench.search("rwa", row, problem, large ? 30 : 10);
            double[] figures = {
                row.get("sas_2020").number(),
                row.get("best_known").number(),
                slots(plan),
                row.get("presumed_bound").number(),
                bound(plan)
            };
            bench.row(
                    Bench.name(row),
                    figures[0],
                    figures[1],
                    figures[2],
                    figures[3],
                    figures[4],
                    Bench.tenths(plan.summary().seconds()));
            Arrays.setAll(sums, i -> sums[i] + (large ? figures[i] : 0));
        }
        bench.row("Sum for 100 nodes", sums[0], sums[1], sums[2], sums[3], sums[4], "");
    }

    static void rsa(Bench bench) {
        bench.table(
                "rsa",
                "Slots, in 10 s; in 30 s where the optimum is planted.",
                "Instance",
                "LP bound",
                "search",
                "Our bound",
                "Seconds");
        for (Element row : bench.expected("rsa")) {
            Plan plan = bench.search(
                    "rsa",
                    row,
                    bench.problem("rsa", row, Objective.SPECTRUM),
                    row.get("bound_is_optimum").text().equals("yes") ? 30 : 10);
            bench.row(
                    Bench.name(row),
                    row.get("bound").number(),
                    slots(plan),
                    bound(plan),
                    Bench.tenths(plan.summary().seconds()));
        }
    }

    static void flexOptim(Bench bench) {
        bench.table(
                "flexoptim",
                "Slots, in 10 s.",
                "Instance",
                "Published",
                "Flow bound",
                "search",
                "Our bound",
                "Seconds");
        for (Element row : bench.expected("flexoptim")) {
            Plan plan = bench.search("flexoptim", row, bench.problem("flexoptim", row, Objective.SPECTRUM), 10);
            bench.row(
                    Bench.name(row),
                    row.find("published_best").map(Element::text).orElse(""),
                    row.get("our_flow_bound").number(),
                    slots(plan),
                    bound(plan),
                    Bench.tenths(plan.summary().seconds()));
        }
    }

    static void planning(Bench bench) {
        bench.table(
                "planning",
                "The gap is a share of the greater of plan and bound.",
                "Instance",
                "Objective",
                "Seconds",
                "search",
                "Our bound",
                "Gap");
        for (Element row : bench.expected("planning")) {
            Objective objective = row.get("objective").choice(Objective.class);
            int seconds = row.get("seconds").integer(1, Integer.MAX_VALUE);
            Plan plan = bench.search("planning", row, bench.problem("planning", row, objective), seconds);
            double value = objective == Objective.SPECTRUM ? slots(plan) : plan.value();
            bench.row(
                    Bench.name(row),
                    Words.label(objective),
                    seconds,
                    value,
                    bound(plan),
                    Bench.percent(Math.abs(value - bound(plan)), Math.max(value, bound(plan))));
        }
    }

    static void served(Bench bench, String set, int seconds) {
        bench.table(
                set,
                "Gb/s, in " + seconds + " s.",
                "Instance",
                "Best known",
                "search",
                "Share",
                "Published bound",
                "Our bound",
                "Seconds");
        for (Element row : bench.expected(set)) {
            Plan plan = bench.search(set, row, bench.problem(set, row, Objective.SERVED), seconds);
            double record = row.get("best_known_gbps").number();
            bench.row(
                    Bench.name(row),
                    record,
                    plan.value(),
                    Bench.percent(plan.value(), record),
                    row.get("bound_gbps").number(),
                    bound(plan),
                    Bench.tenths(plan.summary().seconds()));
        }
    }

    private static double slots(Plan plan) {
        if (!plan.blocked().isEmpty()) {
            throw new IllegalStateException("A plan that blocks demands cannot be set beside a record. "
                    + plan.blocked().get(0).message());
        }
        return plan.value();
    }

    private static double bound(Plan plan) {
        return plan.summary().bound().orElseThrow();
    }
}
