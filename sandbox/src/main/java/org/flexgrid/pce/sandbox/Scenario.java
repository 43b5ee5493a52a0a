package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.sandbox.devices.Cabling;
import org.flexgrid.pce.sandbox.devices.DeviceKind;
import org.flexgrid.pce.sandbox.devices.Models;
import org.flexgrid.pce.transmission.AmplifiedBand;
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
    private final Optional<Models> models;

    public Scenario(Optional<Path> networkFile, Optional<Profile> profile) {
        this(networkFile.map(Source::read).map(NetworkFile::read).map(NetworkFile::network), profile, Map.of());
    }

    /** {@code equipment} has the emulator's options. */
    public Scenario(Optional<Network> network, Optional<Profile> profile, Map<String, String> equipment) {
        this(network, profile, equipment, Optional.empty());
    }

    private Scenario(
            Optional<Network> network,
            Optional<Profile> profile,
            Map<String, String> equipment,
            Optional<Models> models) {
        if (Stream.of("lowestTHz", "slots", "bands").anyMatch(equipment::containsKey)) {
            throw new InputException(
                    "the emulator's band is that of the profile, so give --profile in place of --emulate lowestTHz, slots or bands.");
        }
        this.network = network;
        this.profile = profile;
        this.equipment = equipment;
        this.models = models;
    }

    /** With NETCONF devices of these models in place of the emulator. */
    public Scenario on(Models devices) {
        return new Scenario(network, profile, equipment, Optional.of(devices));
    }

    Optional<Network> network() {
        return network;
    }

    Optional<Profile> profile() {
        return profile;
    }

    Optional<Models> models() {
        return models;
    }

    boolean asksNothing() {
        return network.isEmpty() && profile.isEmpty() && equipment.isEmpty() && models.isEmpty();
    }

    /** Refuses what NETCONF devices cannot do. */
    void requireFit(DeviceKind kind) {
        if (!equipment.isEmpty()) {
            throw new InputException("--emulate is for the emulator, and does not go with --devices " + kind + ".");
        }
        network.ifPresent(given -> Cabling.requireFit(kind, given));
    }

    static Network exampleNetwork() {
        return NetworkFile.read(Source.read(EXAMPLE)).network();
    }

    public static List<Demand> exampleDemands() {
        return DemandFile.read(Source.read(EXAMPLE.resolveSibling("demands.csv")), exampleNetwork());
    }

    /** Loads the emulator and configures the application, then waits until each controller sees both. */
    void load(Controller running, List<Controller> controllers) throws IOException, InterruptedException {
        Rest rest = running.rest();
        JsonNode wanted = profile.<JsonNode>map(ProfileFormat::write)
                .orElse(rest.get(Rest.PCE + "/network").ok().path("profile"));
        Optional<JsonNode> loaded = rest.tryGet(Rest.EMULATOR + "/network");
        if (!asksNothing() || loaded.isEmpty()) {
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
            options.remove("bands");
            if (wanted.path("bands").size() > 1) {
                Profile banded = ProfileFormat.load(wanted.toString());
                options.put(
                        "bands",
                        banded.bands().stream()
                                .map(band -> band.name() + ":" + band.range().lowestTHz() + ":"
                                        + band.range().slots())
                                .collect(joining("|")));
                file = withBands(
                        NetworkFile.read(Source.of("the network", file)).network(), banded);
            }
            // Flexgrid PCE registers an add/drop port itself, where ONOS has not come to it.
            options.put("wait", "slices");
            String query = options.entrySet().stream()
                    .map(option -> URLEncoder.encode(option.getKey(), UTF_8) + "="
                            + URLEncoder.encode(option.getValue(), UTF_8))
                    .collect(joining("&", "?", ""));
            put(rest, Rest.EMULATOR + "/network" + query, file, running);
        }
        setProfile(rest);
        awaitSeen(rest, wanted, controllers);
    }

    /** The emulator knows no equipment library, so it is told which links' amplifiers lack a band. */
    private static String withBands(Network network, Profile profile) {
        ObjectNode json = NetworkFormat.write(network);
        for (JsonNode link : json.path("links")) {
            LinkTraits traits = network.fibreTraits(NetworkFormat.fibreOf(link, network));
            List<String> passed = profile.bands().stream()
                    .filter(band -> band.passband(traits).isPresent())
                    .map(AmplifiedBand::name)
                    .toList();
            if (traits.bands().isEmpty()
                    && !passed.isEmpty()
                    && passed.size() < profile.bands().size()) {
                ((ObjectNode) link).set("bands", Json.strings(passed));
            }
        }
        return json.toString();
    }

    void setProfile(Rest rest) throws IOException, InterruptedException {
        if (profile.isPresent()) {
            String builtIn = Profiles.names().stream()
                    .filter(name -> Profiles.named(name).equals(profile))
                    .findFirst()
                    .orElse(ProfileFormat.write(profile.get()).toString());
            rest.post(CONFIGURATION, Json.object().put("profile", builtIn).toString())
                    .ok();
        }
    }

    private static void awaitSeen(Rest rest, JsonNode wanted, List<Controller> controllers)
            throws IOException, InterruptedException {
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
                    "The emulator",
                    () -> controller
                            .rest()
                            .tryGet(Rest.EMULATOR + "/progress")
                            .filter(done -> done.path("announced").asBoolean())
                            .isPresent());
            controller.follow(
                    "The network",
                    () -> controller
                            .rest()
                            .tryGet(Rest.PCE + "/network")
                            .map(view -> {
                                int seen =
                                        Collections.frequency(view.path("nodes").findValuesAsText("available"), "true");
                                return view.path("ready").asBoolean()
                                                && seen == nodes
                                                && view.path("profile")
                                                        .toString()
                                                        .equals(wanted.toString())
                                        ? Optional.<String>empty()
                                        : Optional.of("Flexgrid PCE has read " + seen + " of " + nodes + " ROADMs");
                            })
                            .orElse(Optional.of("")));
        }
    }

    /** The emulator answers once ONOS has registered the slices of every line port. */
    private static void put(Rest rest, String path, String file, Controller watched)
            throws IOException, InterruptedException {
        java.util.concurrent.FutureTask<JsonNode> answer = new java.util.concurrent.FutureTask<>(() ->
                rest.send("PUT", path, file.getBytes(UTF_8), Duration.ofDays(1)).ok());
        Thread sender = new Thread(answer);
        sender.setDaemon(true);
        sender.start();
        watched.follow(
                "The network",
                () -> answer.isDone()
                        ? Optional.empty()
                        : Optional.of(rest.tryGet(Rest.EMULATOR + "/progress")
                                .map(done -> "ONOS has the line ports of " + done.path("registered") + " of "
                                        + done.path("devices") + " devices")
                                .orElse("")));
        try {
            answer.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(requireNonNull(e.getCause()).getMessage(), e);
        }
    }
}
