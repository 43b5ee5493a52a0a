package org.flexgrid.pce.benchmarks;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.TradeOff;

/** Each paper's claims, beside what its method does here. */
final class Papers {
    private static final int SEEDS = 5;
    private static final int MOST_MOEA_DEMANDS = 420;

    private Papers() {}

    static void geneticAlgorithm(Bench bench) {
        bench.table(
                "msf and ga",
                "Claim: the GA blocks less than MSF in every case, and is best with k = 15, f3 and the swap, serving 83% of 130 demands."
                        + " Cells are Gb/s (share of the demands served).",
                "Instance",
                "msf, k = 5",
                "msf, k = 15",
                "ga, k = 5",
                "ga: k = 15, f3, swap",
                "f1",
                "f2",
                "midpoint");
        for (Element row : bench.expected("rmsa")) {
            Problem problem = bench.problem("rmsa", row, Objective.SERVED);
            bench.row(Stream.concat(
                            Stream.of(Bench.name(row)),
                            Stream.of(
                                            bench.settings("msf").k(5),
                                            bench.settings("msf").k(15),
                                            bench.settings("ga").k(5),
                                            bench.settings("ga"),
                                            bench.settings("ga").option("fitness", "f1"),
                                            bench.settings("ga").option("fitness", "f2"),
                                            bench.settings("ga").option("crossover", "midpoint"))
                                    .map(settings -> served(Bench.plan(problem, settings))))
                    .toArray());
        }
    }

    private static String served(Plan plan) {
        return Words.number(plan.value()) + " ("
                + Math.round(100.0
                        * plan.summary().totals().served()
                        / plan.demands().size()) + "%)";
    }

    static void multiObjective(Bench bench) {
        bench.table(
                "moea",
                "Claim: the costliest-first order gives better fronts than file order. The paper reports no figures. Cells are the mean hypervolume (and its range) over "
                        + SEEDS + " seeds, with each objective scaled to the range of all four columns' fronts.",
                "Instance",
                "Costliest, random fit",
                "File, random fit",
                "Costliest, first fit",
                "File, first fit");
        for (Element row : bench.expected("rsa")) {
            Problem problem = bench.problem("rsa", row, Objective.SPECTRUM);
            if (problem.demands().size() > MOST_MOEA_DEMANDS) {
                continue;
            }
            List<List<Plan>> columns = new ArrayList<>();
            for (String fit : List.of("random", "first")) {
                for (String sequence : List.of("costliest", "file")) {
                    columns.add(IntStream.rangeClosed(1, SEEDS)
                            .mapToObj(seed -> Bench.plan(
                                    problem,
                                    bench.settings("moea")
                                            .option("fit", fit)
                                            .option("sequence", sequence)
                                            .seed(seed)
                                            .steps(100)))
                            .collect(toList()));
                }
            }
            // A front that blocks demands has lower figures for that reason alone, and counts as empty.
            Function<Plan, List<TradeOff>> front = plan -> plan.blocked().isEmpty() ? plan.front() : List.of();
            Hypervolume scale = new Hypervolume(columns.stream()
                    .flatMap(List::stream)
                    .map(front)
                    .flatMap(List::stream)
                    .collect(toList()));
            bench.row(Stream.concat(
                            Stream.of(Bench.name(row)),
                            columns.stream()
                                    .map(plans -> plans.stream()
                                            .map(front)
                                            .mapToDouble(scale::of)
                                            .summaryStatistics())
                                    .map(volumes -> String.format(
                                            Locale.ROOT,
                                            "%.3f (%.2f to %.2f)",
                                            volumes.getAverage(),
                                            volumes.getMin(),
                                            volumes.getMax())))
                    .toArray());
        }
    }

    static void iteratedLocalSearch(Bench bench) {
        bench.table(
                "ils and exact",
                "Claim: ILS serves 94 to 97% of 36 demands on Abilene, and 82 to 96% of 50 on ARPANET in 46 to 463 s; the SSA model alone takes 2,799 s and over an hour."
                        + " Cells are Gb/s (share of the demands served); ils has its default 10 rounds, and exact 30 s.",
                "Instance",
                "first-fit",
                "ils",
                "Seconds",
                "exact",
                "Its bound",
                "Seconds");
        for (Element row : bench.expected("tight")) {
            Problem problem = bench.problem("tight", row, Objective.SERVED);
            Plan ils = Bench.plan(problem, bench.settings("ils"));
            Plan exact = Bench.plan(problem, bench.settings("exact").timeLimit(Duration.ofSeconds(30)));
            bench.row(
                    Bench.name(row),
                    served(Bench.plan(problem, bench.settings("first-fit"))),
                    served(ils),
                    Bench.tenths(ils.summary().seconds()),
                    served(exact),
                    exact.summary().bound().orElseThrow(),
                    Bench.tenths(exact.summary().seconds()));
        }
    }
}
