package org.flexgrid.pce.sandbox.devices;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;

/** A network as NETCONF servers: its ROADMs in the order of its nodes, and then any transponders. It needs no ONOS. */
public final class Devices {
    private static final String NETWORK = "network.json";
    private static final String PROFILE = "profile.json";

    private final Servers servers;
    private final Cabling cabling;

    private Devices(Servers servers, Cabling cabling) {
        this.servers = servers;
        this.cabling = cabling;
    }

    /** In place of any that the folder had. */
    public static Devices start(Path dir, Models models, Network network, Profile profile)
            throws IOException, InterruptedException {
        String file = Json.pretty(NetworkFormat.write(network));
        // Read back, so that its links have the order in which a later command will find them.
        Cabling cabling = new Cabling(
                models.kind(), NetworkFile.read(Source.of(NETWORK, file)).network());
        Servers servers = Servers.create(dir, models, dataByName(models.kind(), cabling, profile), false);
        Files.writeString(servers.folder().resolve(PROFILE), relevantPart(profile));
        Files.writeString(servers.folder().resolve(NETWORK), file);
        servers.startOrStop();
        return new Devices(servers, cabling);
    }

    private static Map<String, String> dataByName(DeviceKind kind, Cabling cabling, Profile profile) {
        Network network = cabling.network();
        Map<String, String> data = new LinkedHashMap<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            data.put(
                    network.name(node),
                    kind == DeviceKind.OPENCONFIG
                            ? OpenConfigData.wavelengthRouter(
                                    network.fibresFrom(node).length,
                                    Cabling.addDropPorts(network.nodes().get(node)))
                            : new OpenRoadmData(kind, cabling, node, profile.band()).write());
        }
        if (cabling.hasTransponders()) {
            for (Node node : network.nodes()) {
                data.put(
                        Cabling.transponderName(node),
                        OpenConfigData.terminalDevice(Cabling.addDropPorts(node), profile.modes()));
            }
        }
        return data;
    }

    private static String relevantPart(Profile profile) {
        return Json.object()
                .put("lowestTHz", profile.band().lowestTHz())
                .put("slots", profile.band().slots())
                .set(
                        "modes",
                        Json.strings(profile.modes().stream().map(Mode::name).toList()))
                .toString();
    }

    /** Those of a folder, whether or not they run. */
    public static Optional<Devices> find(Path dir) throws IOException {
        return Servers.find(dir)
                .filter(found -> Files.exists(found.folder().resolve(NETWORK)))
                .map(found -> new Devices(
                        found,
                        new Cabling(
                                found.kind(),
                                NetworkFile.read(Source.read(found.folder().resolve(NETWORK)))
                                        .network())));
    }

    /** Whether {@link #start} would make these same devices. */
    public boolean areMadeFrom(Models models, Network network, Profile profile) throws IOException {
        return servers.models().equals(models)
                && NetworkFormat.write(network).equals(NetworkFormat.write(cabling.network()))
                && Files.readString(servers.folder().resolve(PROFILE)).equals(relevantPart(profile));
    }

    public Servers servers() {
        return servers;
    }

    public Cabling cabling() {
        return cabling;
    }

    /** The {@code beams}, as the emulator's GET /light gives them, and a sentence for each of the {@code faults}. */
    public ObjectNode light() throws IOException, InterruptedException {
        return DatastoreWitness.light(servers, cabling);
    }

    /** Each server's running configuration by its name, as text that is equal where the data is. */
    public Map<String, String> configurations() throws IOException, InterruptedException {
        Map<String, String> texts = new LinkedHashMap<>();
        Parallel.map(servers.all(), server -> Map.entry(server.name(), server.configuration()))
                .forEach(text -> texts.put(text.getKey(), text.getValue()));
        return texts;
    }
}
