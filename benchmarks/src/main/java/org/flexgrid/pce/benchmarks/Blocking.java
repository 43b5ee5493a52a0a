package org.flexgrid.pce.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.table.Csv;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.simulation.Outcome;
import org.flexgrid.pce.simulation.Simulation;
import org.flexgrid.pce.simulation.Traffic;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;

/** The policies under live traffic, beside the published figures. */
final class Blocking {
    private static final int RUNS = 30;
    private static final Map<String, String> FILES = Map.of(
            "NSFNET",
            "nsfnet_deeprmsa_directed",
            "COST239",
            "cost239_deeprmsa_directed",
            "USNET",
            "usnet_gcnrnn_directed");

    private Blocking() {}

    private static Network published(Bench bench, Element topology) {
        return Optional.ofNullable(FILES.get(topology.text()))
                .map(file -> network(bench, "node-link/" + file))
                .orElseThrow(() -> topology.invalid("NSFNET, COST239 or USNET"));
    }

    private static Network network(Bench bench, String name) {
        return bench.network(name + ".json");
    }

    private static Simulation deepRmsa(Network network, PolicySettings policy, double load) {
        return new Simulation(
                new Problem(network, Profiles.DEEPRMSA, List.of()), Traffic.deepRmsa(network), policy, load);
    }

    private static String percent(Bench bench, Simulation simulation, int runs) {
        Outcome outcome = simulation.run(runs, 1, bench.threads(), share -> {});
        return String.format(Locale.ROOT, "%.2f ± %.2f", outcome.blockingPercent(), outcome.intervalPercent());
    }

    static void firstFit(Bench bench) {
        bench.table(
                "ksp-ff",
                "Percent blocked with 5 routes by km, beside Doherty and others (JOCN 17(9), 2025).",
                "Network",
                "Erlang",
                "Published",
                "Its standard deviation",
                "Ours",
                "Deviations apart");
        for (Element row : Csv.records(Source.read(bench.beside("blocking/doherty2025.csv")))) {
            double load = row.get("load_erlang").number();
            double theirs = row.get("ksp5_km_pct").number();
            double deviation = row.get("ksp5_km_sd").number();
            double ours = deepRmsa(
                            published(bench, row.get("topology")),
                            Policies.named("ksp-ff").asPublished(),
                            load)
                    .run(RUNS, 1, bench.threads(), share -> {})
                    .blockingPercent();
            bench.row(
                    row.get("topology").text(),
                    load,
                    theirs,
                    deviation,
                    String.format(Locale.ROOT, "%.2f", ours),
                    Bench.tenths((ours - theirs) / deviation));
        }
    }

    static void priced(Bench bench) {
        bench.table(
                "priced",
                "Percent blocked, with its 95% interval. The constants of priced were not chosen on the last two networks.",
                "Network",
                "Erlang",
                "ksp-ff, 50 routes by hops",
                "priced",
                "priced, with --defragment");
        compare(bench, "node-link/" + FILES.get("NSFNET"), 250);
        compare(bench, "node-link/" + FILES.get("COST239"), 600);
        compare(bench, "node-link/" + FILES.get("USNET"), 500);
        compare(bench, "topohub/germany50", 850);
        compare(bench, "topohub/germany50", 1200);
        compare(bench, "topohub/cost266", 300);
        compare(bench, "topohub/cost266", 500);
    }

    private static void compare(Bench bench, String name, double load) {
        Network network = network(bench, name);
        PolicySettings priced = Policies.named("priced").asPublished();
        bench.row(
                name.replaceAll(".*/|_.*", ""),
                load,
                percent(
                        bench,
                        deepRmsa(
                                network,
                                Policies.named("ksp-ff").asPublished().withK(50).withOrder(RouteOrder.HOPS),
                                load),
                        RUNS),
                percent(bench, deepRmsa(network, priced, load), RUNS),
                name.contains("nsfnet")
                        ? percent(bench, deepRmsa(network, priced, load).allowing(true, 1), RUNS)
                        : "");
    }

    static void integralGa(Bench bench) {
        bench.table(
                "integral-ga",
                "Claim: blocking is lowest with a window of about half the nodes that starts in the first half, mortality near 60%, and a larger population."
                        + " Percent blocked on the NSFNET of 14 nodes, with 8 wavelengths that 16 requests share, at 300 Erlang; 4 runs of 3,000 requests.",
                "Option",
                "Values",
                "Blocked");
        study(bench, "window-size", Map.of(), 1, 4, 7, 10, 12);
        study(bench, "window-start", Map.of("window-size", "4"), 1, 3, 5, 7, 9);
        study(bench, "mortality", Map.of(), 5, 30, 60, 80, 95);
        study(bench, "population", Map.of(), 15, 30, 60, 120, 240);
    }

    private static void study(Bench bench, String option, Map<String, String> others, int... values) {
        Network network = network(bench, "node-link/" + FILES.get("NSFNET"));
        Profile wavelengths =
                new Profile(new Band(193.1, 8), 0, 0, List.of(new Mode("any", Double.POSITIVE_INFINITY, 1, 1)));
        bench.row(
                option
                        + others.entrySet().stream()
                                .map(other -> ", with " + other.getKey() + " " + other.getValue())
                                .collect(joining()),
                Arrays.stream(values).mapToObj(String::valueOf).collect(joining("; ")),
                Arrays.stream(values)
                        .mapToObj(value -> {
                            Map<String, String> options = new HashMap<>(others);
                            options.put(option, String.valueOf(value));
                            return percent(
                                    bench,
                                    new Simulation(
                                                    new Problem(network, wavelengths, List.of()),
                                                    Traffic.poisson(network, Direction.ONE_WAY, Map.of(1.0, 1.0)),
                                                    Policies.named("integral-ga")
                                                            .asPublished()
                                                            .withOptions(options),
                                                    300)
                                            .counting(1000, 3000)
                                            .allowing(false, 16),
                                    4);
                        })
                        .collect(joining("; ")));
    }
}
