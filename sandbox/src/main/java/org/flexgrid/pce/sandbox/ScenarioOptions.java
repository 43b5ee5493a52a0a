package org.flexgrid.pce.sandbox;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.planner.ProfileOptions;
import org.flexgrid.pce.planner.ReadingOptions;
import org.flexgrid.pce.transmission.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a sandbox its {@link Scenario}. */
final class ScenarioOptions {
    @Option(
            names = "--network",
            paramLabel = "FILE",
            description = "The network to emulate. Default: the one it had, else the NSFNET example.")
    private Optional<Path> network = Optional.empty();

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = ProfileOptions.CHOICES + " Default: the one it had, else coherent.")
    private Optional<String> profile = Optional.empty();

    @Option(
            names = "--emulate",
            split = ",",
            paramLabel = "OPTION=VALUE",
            description = "The emulator's equipment, such as transponders=true. docs/sandbox.md lists the options.")
    private @Nullable Map<String, String> equipment;

    Scenario read(ReadingOptions reading, PrintWriter warnings) {
        Optional<Network> read =
                network.map(file -> reading.read(file, warnings).network());
        Optional<Profile> loaded = profile.map(ProfileFormat::load);
        read.ifPresent(given -> loaded.ifPresent(judge -> ProfileOptions.inspect(judge, given, warnings)));
        return new Scenario(read, loaded, equipment == null ? Map.of() : equipment);
    }
}
