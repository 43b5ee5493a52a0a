package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.sandbox.devices.Cabling;
import org.flexgrid.pce.sandbox.devices.DeviceKind;
import org.flexgrid.pce.sandbox.devices.Devices;
import org.flexgrid.pce.sandbox.devices.Models;
import org.flexgrid.pce.sandbox.devices.Server;
import org.flexgrid.pce.transmission.Profile;

/** Joins NETCONF servers to a sandbox's ONOS: its own, which replace the emulator, or some that are added beside the emulator. */
public final class NetconfDevices {
    public static final String APPLICATION = "org.flexgrid.netconf";
    static final String STATUS = Rest.NETCONF + "/devices";

    private static final String NETCFG = Rest.ONOS + "/network/configuration";

    private final Sandbox sandbox;
    private final Path dir;
    private final Path addedDir;
    private final PrintWriter progress;

    NetconfDevices(Sandbox sandbox, Path dir, PrintWriter progress) {
        this.sandbox = sandbox;
        this.dir = dir;
        this.addedDir = dir.resolve("added");
        this.progress = progress;
    }

    /** Empty for a sandbox of the emulator. */
    public Optional<Devices> own() throws IOException {
        return Devices.find(dir);
    }

    /** The light, with its faults, as the servers' datastores show it, or else as the emulator does. */
    public JsonNode light() throws IOException, InterruptedException {
        Optional<Devices> devices = own();
        if (devices.isPresent()) {
            return devices.get().light();
        }
        if (sandbox.pid().isEmpty()) {
            throw new IllegalStateException("The sandbox is not running.");
        }
        // The emulator refuses a faulty rule, so it never has one.
        return ((ObjectNode) sandbox.rest().get(Rest.EMULATOR + "/light").ok()).set("faults", Json.strings(List.of()));
    }

    /** Installs the application that drives such devices, in a sandbox that runs. */
    public void install() throws IOException, InterruptedException {
        sandbox.install(APPLICATION, Sandbox.archive(APPLICATION), STATUS);
    }

    /**
     * Adds devices to a running sandbox of the emulator, in place of any that were added before, and waits until Flexgrid PCE
     * can use them. No node may have the name of an emulated one.
     */
    public Devices add(Models models, Network network) throws IOException, InterruptedException {
        if (own().isPresent()) {
            throw new IllegalStateException("The sandbox has NETCONF devices of its own.");
        }
        remove();
        install();
        Devices devices = Devices.start(addedDir, models, network, currentProfile());
        announce(devices);
        return devices;
    }

    /** Takes the added devices out of ONOS, and stops their servers. Remove their connections first. */
    public void remove() throws IOException, InterruptedException {
        Optional<Devices> added = Devices.find(addedDir);
        if (added.isPresent()) {
            withdraw(added.get());
            added.get().servers().delete();
        }
    }

    /** Whether the sandbox is to have devices of its own. It refuses a scenario that does not suit the folder. */
    boolean areWanted(Scenario scenario, boolean hasEmulator) throws IOException {
        Optional<Devices> had = own();
        Optional<DeviceKind> kind = scenario.models()
                .map(Models::kind)
                .or(() -> had.map(devices -> devices.servers().kind()));
        if (kind.isPresent() && hasEmulator) {
            throw new InputException(
                    dir
                            + " holds a sandbox of the emulator. For --devices, use another --dir, or stop the sandbox and delete the folder.");
        }
        kind.ifPresent(scenario::requireFit);
        return kind.isPresent();
    }

    /** Starts those of its own servers that have died. */
    void revive() throws IOException, InterruptedException {
        Optional<Devices> had = own();
        if (had.isPresent()) {
            had.get().servers().start();
        }
    }

    boolean isAnyRunning() throws IOException {
        for (Server server : own().map(devices -> devices.servers().all()).orElse(List.of())) {
            if (server.isRunning()) {
                return true;
            }
        }
        return false;
    }

    /** Gives false where no server was running. */
    boolean stop() throws IOException, InterruptedException {
        boolean ran = false;
        for (Path folder : List.of(dir, addedDir)) {
            Optional<Devices> devices = Devices.find(folder);
            ran |= devices.isPresent() && devices.get().servers().stop();
        }
        return ran;
    }

    /** Makes the sandbox's own devices those of the scenario. */
    void load(Scenario scenario) throws IOException, InterruptedException {
        Optional<Devices> had = own();
        Models models = scenario.models().isPresent()
                ? scenario.models().get()
                : had.orElseThrow().servers().models();
        Network network = scenario.network()
                .or(() -> had.map(devices -> devices.cabling().network()))
                .orElseGet(Scenario::exampleNetwork);
        Profile profile = scenario.profile().orElse(currentProfile());
        boolean isKept = had.isPresent() && (scenario.asksNothing() || had.get().areMadeFrom(models, network, profile));
        if (had.isPresent() && !isKept) {
            int connections = sandbox.rest().connections().size();
            if (connections > 0) {
                throw new IllegalStateException(
                        "The devices carry " + Words.count(connections, "connection")
                                + ", so their network, kind, band and modes cannot change. Remove the connections first, or use another --dir.");
            }
            withdraw(had.get());
        }
        if (!isKept) {
            progress.println("Starting NETCONF servers of " + models.kind() + "...");
        }
        scenario.setProfile(sandbox.rest());
        announce(isKept ? had.get() : Devices.start(dir, models, network, profile));
        String wanted = ProfileFormat.write(profile).toString();
        for (Controller controller : sandbox.controllers()) {
            controller.await(
                    "The profile",
                    () -> view(controller).path("profile").toString().equals(wanted));
        }
    }

    private Profile currentProfile() throws IOException, InterruptedException {
        return ProfileFormat.load(
                sandbox.rest().get(Rest.PCE + "/network").ok().path("profile").toString());
    }

    /** What Flexgrid PCE has read; nothing while it is not ready. */
    private static JsonNode view(Controller controller) throws InterruptedException {
        return controller
                .rest()
                .tryGet(Rest.PCE + "/network")
                .filter(view -> view.path("ready").asBoolean())
                .orElse(Json.object());
    }

    private void announce(Devices devices) throws IOException, InterruptedException {
        Rest rest = sandbox.rest();
        DeviceConfiguration configuration = new DeviceConfiguration(devices);
        configure(rest, configuration.descriptions());
        configure(rest, configuration.accesses());
        ObjectNode fibres = Json.object();
        sandbox.anyController().follow("The network", () -> {
            Optional<String> trouble = disconnection(rest, configuration.ids());
            if (trouble.isPresent()) {
                return trouble;
            }
            Optional<ObjectNode> found = configuration.fibres(ports(rest, configuration.ids()));
            found.ifPresent(fibres::setAll);
            return found.isPresent() ? Optional.empty() : Optional.of("ONOS lacks some of the line ports");
        });
        configure(rest, Json.object().set("links", fibres));
        for (Controller controller : sandbox.controllers()) {
            controller.follow("The network", () -> shortfall(view(controller), devices.cabling(), fibres));
        }
    }

    /** ONOS answers 207 where it has refused a part. */
    private static void configure(Rest rest, JsonNode configuration) throws IOException, InterruptedException {
        Rest.Answer answer = rest.post(NETCFG, configuration.toString());
        answer.ok();
        if (answer.status() == 207) {
            throw new IllegalStateException("ONOS refused the devices' network configuration: " + answer.body());
        }
    }

    private static Optional<String> disconnection(Rest rest, List<String> ids) throws InterruptedException {
        List<String> waiting = new ArrayList<>(ids);
        String cause = "";
        for (JsonNode device : rest.tryGet(STATUS).orElse(Json.object()).path("devices")) {
            String id = device.path("id").asText();
            if (device.path("connected").asBoolean()) {
                waiting.remove(id);
            } else if (cause.isEmpty() && ids.contains(id)) {
                cause = "; " + id + ": " + device.path("message").asText();
            }
        }
        return waiting.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "ONOS has reached " + (ids.size() - waiting.size()) + " of " + ids.size() + " devices" + cause);
    }

    private static Map<String, JsonNode> ports(Rest rest, List<String> ids) throws InterruptedException {
        Map<String, JsonNode> ports = new HashMap<>();
        for (String id : ids) {
            rest.tryGet(Rest.ONOS + "/devices/" + id + "/ports")
                    .ifPresent(device -> ports.put(id, device.path("ports")));
        }
        return ports;
    }

    /** What Flexgrid PCE has yet to read. Nodes and links of other providers do not count. */
    private static Optional<String> shortfall(JsonNode view, Cabling cabling, JsonNode fibres) {
        Network network = cabling.network();
        Map<String, JsonNode> nodes = new HashMap<>();
        view.path("nodes").forEach(node -> nodes.put(node.path("device").asText(), node));
        int roadms = 0;
        for (int number = 0; number < network.nodeCount(); number++) {
            Node wanted = network.nodes().get(number);
            JsonNode seen = nodes.getOrDefault(DeviceConfiguration.id(number), Json.object());
            boolean isNamed = !seen.path("name").asText().equals(DeviceConfiguration.id(number))
                    || wanted.name().equals(DeviceConfiguration.id(number));
            if (isNamed
                    && seen.path("available").asBoolean()
                    && seen.path("addDropPorts").asInt() >= Cabling.addDropPorts(wanted)) {
                roadms++;
            }
        }
        int links = 0;
        for (JsonNode link : view.path("links")) {
            JsonNode km = fibres.path(link.path("sourcePort").asText() + "-"
                            + link.path("targetPort").asText())
                    .findPath("lengthKm");
            if (km.isNumber()
                    && link.path("state").asText().equals("UP")
                    && link.path("twoWay").asBoolean()
                    && link.path("distance").asDouble(-1) == Json.rounded(km.asDouble())) {
                links++;
            }
        }
        return roadms == network.nodeCount() && links == network.linkCount()
                ? Optional.empty()
                : Optional.of("Flexgrid PCE has read " + roadms + " of " + network.nodeCount()
                        + " ROADMs with their names and add/drop ports, and " + links + " of " + network.linkCount()
                        + " links");
    }

    /** The next devices get the same ids, so nothing of these may stay. */
    private void withdraw(Devices devices) throws IOException, InterruptedException {
        Rest rest = sandbox.rest();
        List<String> ids = new DeviceConfiguration(devices).ids();
        for (String id : ids) {
            rest.delete(NETCFG + "/devices/" + id).ok();
        }
        List<String> keys = new ArrayList<>();
        rest.get(NETCFG + "/links").ok().fieldNames().forEachRemaining(keys::add);
        for (String key : keys) {
            if (ids.contains(key.substring(0, key.indexOf('/')))) {
                rest.delete(NETCFG + "/links/" + URLEncoder.encode(key, UTF_8)).ok();
            }
        }
        Controller controller = sandbox.anyController();
        controller.await("The removal of the devices", () -> {
            List<String> left = rest.get(Rest.ONOS + "/devices").ok().path("devices").findValuesAsText("id").stream()
                    .filter(ids::contains)
                    .toList();
            for (String id : left) {
                rest.delete(Rest.ONOS + "/devices/" + id);
            }
            JsonNode view = view(controller);
            return left.isEmpty()
                    && view.has("nodes")
                    && view.path("nodes").findValuesAsText("device").stream().noneMatch(ids::contains);
        });
    }
}
