package org.flexgrid.pce.planner;

import java.io.PrintWriter;
import java.util.Optional;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.transmission.Preference;
import org.flexgrid.pce.transmission.Profile;
import picocli.CommandLine.Option;

/** How modes are chosen from a profile, for the commands that choose them. */
public final class ProfileOptions {
    public static final String CHOICES =
            "coherent, coherent-gn, coherent-cl, ofdm, deeprmsa, a file, or GNPy's equipment library.";

    @Option(
            names = "--prefer",
            paramLabel = "spectrum|cost",
            description =
                    "Of the modes that work on a route, the narrowest or the cheapest. Default: the profile's word, else spectrum.")
    private Optional<String> prefer = Optional.empty();

    /** The profile with the preference, once it has been held to the network. */
    Profile fit(Profile given, Network network, PrintWriter err) {
        Profile profile = prefer.map(word -> given.preferring(Words.choice("--prefer", word, Preference.class)))
                .orElse(given);
        inspect(profile, network, err);
        return profile;
    }

    /** Tells what the profile has to assume of the network, and refuses what it cannot judge. */
    public static void inspect(Profile profile, Network network, PrintWriter err) {
        profile.inspect(network)
                .warningsIfSound()
                .forEach(warning -> err.println("Warning: " + Words.printable(warning)));
    }
}
