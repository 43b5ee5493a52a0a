package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;

/** The network and profile that a sandbox is to have. What is not given stays as it is. */
public final class Scenario {
    public static final Scenario UNCHANGED = new Scenario(Optional.empty(), Optional.empty());
    public static final Path EXAMPLE = Checkout.file("examples/nsfnet/network.json");
    public static final String CONFIGURATION = Rest.ONOS + "/configuration/org.flexgrid.pce.app.FlexgridPce";

    private final Optional<Network> network;
    private final Optional<Profile> profile;

    private final Map<String, String> equipment;

    public Scenario(Optional<Path> networkFile, Optional<Profile> profile) {
        this(networkFile.map(Source::read).map(NetworkFile::read).map(NetworkFile::network), profile, Map.of());
    }

    /** {@code equipment} has the emulator's options. */
    public Scenario(Optional<Network> network, Optional<Profile> profile, Map<String, String> equipment) {
        if (equipment.containsKey("lowestTHz") || equipment.containsKey("slots")) {
            throw new InputException(
                    "the emulator's band is that of the profile, so give --profile in place of --emulate lowestTHz or slots.");
        }
        this.network = network;
        this.profile = profile;
        this.equipment = equipment;
    }

    public static List<Demand> exampleDemands() {
        return DemandFile.read(
                Source.read(EXAMPLE.resolveSibling("demands.csv")),
                NetworkFile.read(Source.read(EXAMPLE)).network());
    }

    /** Loads the emulator and configures the application, then waits until each controller sees both. */
    void load(Rest rest, List<Controller> controllers) throws IOException, InterruptedException {
        JsonNode wanted = profile.<JsonNode>map(ProfileFormat::write)
                .orElse(rest.get(Rest.PCE + "/network").ok().path("profile"));
        Optional<JsonNode> loaded = rest.tryGet(Rest.EMULATOR + "/network");
        if (network.isPresent() || profile.isPresent() || !equipment.isEmpty() || loaded.isEmpty()) {
            String file = network.map(given -> NetworkFormat.write(given).toString())
                    .or(() -> loaded.map(JsonNode::toString))
                    .orElseGet(() -> Source.read(EXAMPLE).text());
            Map<String, String> options = new TreeMap<>(equipment);
            loaded.filter(old -> network.isEmpty())
                    .ifPresent(old -> old.path("equipment").fields().forEachRemaining(option -> {
                        if (!option.getValue().isNull()) {
                            options.putIfAbsent(
                                    option.getKey(), option.getValue().asText());
                        }
                    }));
            Stream.of("lowestTHz", "slots")
                    .forEach(key -> options.put(key, wanted.path(key).asText()));
            String query = options.entrySet().stream()
                    .map(option -> URLEncoder.encode(option.getKey(), UTF_8) + "="
                            + URLEncoder.encode(option.getValue(), UTF_8))
                    .collect(joining("&", "?", ""));
            rest.send("PUT", Rest.EMULATOR + "/network" + query, file.getBytes(UTF_8))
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
        Set<String> online = new HashSet<>();
        rest.get(Rest.EMULATOR + "/network")
                .ok()
                .path("nodes")
                .forEach(node -> online.add(node.path("id").asText()));
        JsonNode faults = rest.get(Rest.EMULATOR + "/faults").ok();
        Stream.of("offline", "unreachable")
                .forEach(kind -> faults.path(kind).forEach(name -> online.remove(name.asText())));
        int nodes = online.size();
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
