package org.flexgrid.pce.planner;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.RateMix;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.simulation.Traffic;
import org.flexgrid.pce.transmission.Profile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a simulation asks of its network. */
final class TrafficOptions {
    private static final String DEEPRMSA = "deeprmsa";
    private static final String POISSON = "poisson";

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = ProfileOptions.CHOICES + " Default: deeprmsa with that traffic, else coherent.")
    private Optional<String> profile = Optional.empty();

    @Option(
            names = "--traffic",
            paramLabel = "T",
            description =
                    "deeprmsa, poisson, or a file of demands, which may be the network's own. Default: deeprmsa with that profile, else poisson.")
    private Optional<String> traffic = Optional.empty();

    @Option(
            names = "--rates",
            split = ",",
            paramLabel = "GBPS[:WEIGHT]",
            description =
                    "The mix of rates; 25..100 is every whole rate between. Default: 100,200,400 for poisson; a file's own.")
    private List<String> rates = new ArrayList<>();

    @Option(names = "--one-way", description = "For poisson: requests light one direction only.")
    private boolean oneWay;

    @Mixin
    private ProfileOptions profileOptions;

    Profile profile(Network network, PrintWriter err) {
        return profileOptions.fit(
                ProfileFormat.load(
                        profile.or(() -> traffic.filter(DEEPRMSA::equals)).orElse("coherent")),
                network,
                err);
    }

    @Mixin
    private DemandOptions demandOptions;

    Traffic traffic(NetworkArgument argument, NetworkFile file, PrintWriter err) {
        Network network = file.network();
        String name = traffic.or(() -> profile.filter(DEEPRMSA::equals)).orElse(POISSON);
        if ((name.equals(DEEPRMSA) && !rates.isEmpty()) || (oneWay && !name.equals(POISSON))) {
            throw new InputException("the traffic " + Words.quote(name) + " sets its own "
                    + (oneWay ? "directions" : "rates") + ". Add --traffic poisson.");
        }
        if (name.equals(DEEPRMSA)) {
            return Traffic.deepRmsa(network);
        }
        return name.equals(POISSON)
                ? Traffic.poisson(
                        network,
                        oneWay ? Direction.ONE_WAY : Direction.BOTH,
                        mix(rates.isEmpty() ? List.of("100", "200", "400") : rates))
                : Traffic.like(demandOptions.read(Optional.of(Path.of(name)), argument, file, err), mix(rates));
    }

    private static Map<Double, Double> mix(List<String> entries) {
        return RateMix.read("--rates", entries);
    }
}
