package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.NetworkFile;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;

/** The network and profile that a sandbox is to have. What is not given stays as it is. */
public final class Scenario {
    public static final Scenario UNCHANGED = new Scenario(Optional.empty(), Optional.empty());
    public static final Path EXAMPLE = Checkout.file("examples/nsfnet/network.json");
    static final String CONFIGURATION = Rest.ONOS + "/configuration/org.flexgrid.pce.app.FlexgridPce";

    private final Optional<Source> network;
    private final Optional<Profile> profile;

    /** Reads the network now, so that a bad file is refused before anything boots. */
    public Scenario(Optional<Path> networkFile, Optional<Profile> profile) {
        this.network = networkFile.map(Source::read);
        this.profile = profile;
        network.ifPresent(NetworkFile::read);
    }

    /** Loads the emulator and configures the application, then waits until each controller sees both. */
    void load(Rest rest, List<Controller> controllers) throws IOException, InterruptedException {
        JsonNode wanted = profile.<JsonNode>map(ProfileFormat::write)
                .orElse(rest.get(Rest.PCE + "/network").ok().path("profile"));
        Optional<JsonNode> loaded = rest.tryGet(Rest.EMULATOR + "/network");
        if (network.isPresent() || profile.isPresent() || loaded.isEmpty()) {
            String file = network.map(Source::text)
                    .or(() -> loaded.map(JsonNode::toString))
                    .orElseGet(() -> Source.read(EXAMPLE).text());
            String band = "?lowestTHz=" + wanted.path("lowestTHz") + "&slots=" + wanted.path("slots");
            rest.send("PUT", Rest.EMULATOR + "/network" + band, file.getBytes(UTF_8))
                    .ok();
        }
        if (profile.isPresent()) {
            String builtIn = Profiles.names().stream()
                    .filter(name -> Profiles.named(name).equals(profile))
                    .findFirst()
                    .orElse(wanted.toString());
            rest.post(CONFIGURATION, Json.object().put("profile", builtIn).toString())
                    .ok();
        }
        int nodes = rest.get(Rest.EMULATOR + "/network").ok().path("nodes").size()
                - rest.get(Rest.EMULATOR + "/faults").ok().path("offline").size();
        for (Controller controller : controllers) {
            controller.await(
                    "The network",
                    () -> controller
                            .rest()
                            .tryGet(Rest.PCE + "/network")
                            .filter(view -> view.path("ready").asBoolean()
                                    && Collections.frequency(view.path("nodes").findValuesAsText("available"), "true")
                                            == nodes
                                    && view.path("profile").toString().equals(wanted.toString()))
                            .isPresent());
        }
    }
}
