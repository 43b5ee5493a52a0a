package org.flexgrid.pce.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.table.Csv;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Comb;
import org.flexgrid.pce.transmission.Decibels;
import org.flexgrid.pce.transmission.FibreType;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.flexgrid.pce.transmission.RamanLoad;

/** The noise models beside GNPy's figures, and beside those of the closed form for Raman scattering. */
final class NoiseAccuracy {
    static final List<String> NETWORKS = List.of("conus", "sweden", "mesh");

    /** The last modes of each reference library, under our names. */
    private static final List<String> MODES =
            List.of("100G-QPSK", "200G-16QAM", "200G-QPSK", "300G-8QAM", "400G-16QAM");

    private static final double GNPY_MARGIN_DB = 2;
    private static final double FIRST_C_THZ = 191.1;

    private NoiseAccuracy() {}

    /** One mode on one route. */
    static final class Case {
        /** Our GSNR less GNPy's. */
        final double errorDb;

        /** What GNPy has above the mode's limit, after its penalties. */
        final double gnpyMarginDb;

        final boolean passes;

        private Case(Element row, AmplifiedBand band, Mode mode, Route route) {
            double gnpyDb = row.get("gnpy_worst_gsnr_db").number();
            errorDb = band.model().quality(mode, route, 0).orElseThrow().gsnrDb() - gnpyDb;
            gnpyMarginDb = gnpyDb
                    - row.get("osnr_limit_db").number()
                    - Stream.of("cd", "pmd", "pdl")
                            .map(name -> row.get(name + "_penalty_db"))
                            .mapToDouble(penalty ->
                                    penalty.text().equals("inf") ? Double.POSITIVE_INFINITY : penalty.number())
                            .sum();
            passes = band.works(mode, route, 0);
        }

        /** By how much GNPy passes it, or below 0 refuses it. */
        double spareDb() {
            return gnpyMarginDb - GNPY_MARGIN_DB;
        }
    }

    /** Under the network's own library, or else a built-in profile. */
    static List<Case> cases(Path reference, String name, Optional<Profile> builtIn) {
        Network network = NetworkFile.read(Source.read(reference.resolve(name).resolve("network.json")))
                .network();
        Profile profile = builtIn.orElseGet(() -> ProfileFormat.load(
                reference.resolve(name).resolve("equipment.json").toString()));
        Map<String, Route> routes = rows(reference.resolve("routes.csv"), "network", name).stream()
                .collect(toMap(
                        row -> row.get("pair").text(),
                        row -> Route.through(network, row.get("route").names(), List.of(), Direction.BOTH)));
        return rows(reference.resolve("end-to-end.csv"), "network", name).stream()
                .filter(row -> row.get("power").text().equals("per-channel"))
                .map(row -> new Case(
                        row,
                        profile.bands().get(0),
                        profile.mode(row.get("mode").text())
                                .orElseGet(() -> profile.modes()
                                        .get(profile.modes().size()
                                                - MODES.size()
                                                + MODES.indexOf(row.get("mode").text()))),
                        requireNonNull(routes.get(row.get("pair").text()))))
                .collect(toList());
    }

    private static List<Element> rows(Path file, String key, String value) {
        return Csv.records(Source.read(file)).stream()
                .filter(row -> row.get(key).text().equals(value))
                .collect(toList());
    }

    /** For each channel of the folder's lines, our GSNR less the closed form's. */
    static double[] ramanErrorsDb(Path folder) {
        return Csv.records(Source.read(folder.resolve("isrs-lines.csv"))).stream()
                .flatMapToDouble(line -> ramanErrorsDb(
                        line,
                        rows(
                                folder.resolve("isrs-channels.csv"),
                                "line",
                                line.get("line").text())))
                .toArray();
    }

    private static DoubleStream ramanErrorsDb(Element line, List<Element> channels) {
        double beta3 = line.get("beta3_ps3_km").number();
        double dbPerKm = line.get("loss_db_per_km").number();
        FibreType fibre = new FibreType(
                dbPerKm,
                line.get("beta2_ps2_km").number()
                        + 2
                                * Math.PI
                                * beta3
                                * (FibreType.REFERENCE_THZ
                                        - line.get("reference_thz").number()),
                beta3,
                line.get("gamma_per_w_km").number(),
                line.get("raman_slope_per_w_km_thz").number());
        List<Comb> carriers = channels.stream()
                .map(row -> new Comb(
                        row.get("frequency_thz").number(),
                        row.get("slot_ghz").number(),
                        1,
                        row.get("baud_gbd").number(),
                        Decibels.watts(row.get("launch_dbm").number())))
                .collect(toList());
        RamanLoad load = new RamanLoad(fibre, carriers);
        return IntStream.range(0, carriers.size()).mapToDouble(i -> {
            Comb carrier = carriers.get(i);
            double frequencyTHz = carrier.centreTHz(0);
            double figureDb = line.get(frequencyTHz < FIRST_C_THZ ? "nf_db_below_191_1_thz" : "nf_db_above")
                    .number();
            double noise = line.get("spans_km").parts().stream()
                    .mapToDouble(Element::number)
                    .map(km -> load.interference(carrier, 0)
                            + Decibels.quantumNoise(frequencyTHz, carrier.baudGBd())
                                    * Decibels.linear(figureDb + km * dbPerKm)
                                    / (carrier.watts() * load.gainOver(km).applyAsDouble(frequencyTHz)))
                    .sum();
            return Decibels.osnrAt(noise, carrier.baudGBd())
                    - channels.get(i).get("gsnr_01nm_db").number();
        });
    }

    static void report(Bench bench) {
        bench.table(
                "Noise beside GNPy",
                "Our GSNR less that of GNPy's worst channel, in dB, and the verdicts that differ.",
                "Profile",
                "Network",
                "Cases",
                "Least",
                "Mean",
                "Most",
                "We pass, GNPy refuses",
                "Even with no margin",
                "We refuse, GNPy passes");
        for (Optional<Profile> builtIn : List.of(Optional.<Profile>empty(), Optional.of(Profiles.COHERENT_GN))) {
            for (String name : NETWORKS) {
                List<Case> cases = cases(bench.beside("gnpy-reference"), name, builtIn);
                DoubleSummaryStatistics errors =
                        cases.stream().mapToDouble(each -> each.errorDb).summaryStatistics();
                bench.row(
                        builtIn.isPresent() ? "coherent-gn" : "Its library",
                        name,
                        cases.size(),
                        Bench.hundredths(errors.getMin()),
                        Bench.hundredths(errors.getAverage()),
                        Bench.hundredths(errors.getMax()),
                        cases.stream()
                                .filter(each -> each.passes && each.spareDb() < 0)
                                .count(),
                        cases.stream()
                                .filter(each -> each.passes && each.gnpyMarginDb < 0)
                                .count(),
                        cases.stream()
                                .filter(each -> !each.passes && each.spareDb() >= 0)
                                .count());
            }
        }
        double[] errors = ramanErrorsDb(bench.beside("isrs"));
        bench.table(
                "Raman scattering",
                "Our GSNR beside that of the paper's own program.",
                "Channels",
                "Greatest error, dB");
        bench.row(
                errors.length,
                String.format(
                        Locale.ROOT,
                        "%.4f",
                        Arrays.stream(errors).map(Math::abs).max().orElse(0)));
    }
}
