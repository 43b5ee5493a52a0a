package org.flexgrid.pce.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.RateMix;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.table.Csv;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.simulation.Simulation;
import org.flexgrid.pce.simulation.Traffic;

/** All policies on the settings of the XLRON studies, beside the best published figure. */
final class PublishedSettings {
    private static final int RUNS = 10;

    private PublishedSettings() {}

    static void policies(Bench bench) {
        bench.table(
                "policies",
                "Percent blocked, with its 95% interval. The published policies have the setting's k routes by hops.",
                "Setting",
                "Erlang",
                "Published",
                "ksp-ff",
                "ff-ksp",
                "mscl",
                "priced");
        for (Element row : Csv.records(Source.read(bench.beside("blocking/xlron-cases.csv")))) {
            Network network = bench.network("node-link/" + row.get("network").text());
            String profile = row.get("profile").text();
            Problem empty = new Problem(
                    network,
                    ProfileFormat.load(
                            profile.endsWith(".json")
                                    ? bench.beside("blocking/profiles/" + profile)
                                            .toString()
                                    : profile),
                    List.of());
            int k = row.get("k").integer(1, Limits.CANDIDATE_ROUTES);
            Stream<String> blocked = Stream.concat(
                            Stream.of("ksp-ff", "ff-ksp", "mscl")
                                    .map(name -> Policies.named(name).withK(k).withOrder(RouteOrder.HOPS)),
                            Stream.of(PolicySettings.of(Policies.best())))
                    .map(policy -> new Simulation(
                                    empty,
                                    traffic(row, network),
                                    policy.asPublished(),
                                    row.get("erlang").number())
                            .counting(
                                    row.get("warmup").longInteger(),
                                    row.get("requests").longInteger())
                            .run(RUNS, 1, bench.threads(), share -> {}))
                    .map(outcome -> String.format(
                            Locale.ROOT, "%.3f ± %.3f", outcome.blockingPercent(), outcome.intervalPercent()));
            bench.row(Stream.concat(
                            Stream.of("case", "erlang", "published_pct")
                                    .map(key -> row.find(key).map(Element::text).orElse("")),
                            blocked)
                    .toArray());
        }
    }

    private static Traffic traffic(Element row, Network network) {
        String kind = row.get("traffic").text();
        return kind.equals("deeprmsa")
                ? Traffic.deepRmsa(network)
                : Traffic.poisson(
                        network,
                        kind.endsWith("one-way") ? Direction.ONE_WAY : Direction.BOTH,
                        RateMix.read("rates", List.of(row.get("rates").text().split(","))));
    }
}
