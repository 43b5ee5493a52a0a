package org.flexgrid.emulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.ws.rs.OPTIONS;
import org.flexgrid.emulator.plant.Passband;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.NetworkFile;
import org.flexgrid.pce.format.PlanFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Position;

/** A network file with the options that it was loaded with: all that is needed to build the plant again. */
public final class Blueprint {
    private static final int FORMAT_VERSION = 1;
    private static final int MAX_ADD_DROP_PORTS = 1000;
    private static final List<String> OPTIONS = List.of("lowestTHz", "slots", "addDropPorts", "lengths");

    private final String file;
    private final Network network;
    private final double lowestTHz;
    private final int slots;
    private final int addDropPorts;
    private final boolean lengths;
    private final int firstDevice;

    private Blueprint(Source source, Element options, int firstDevice) {
        this.file = source.text();
        this.network = NetworkFile.read(source).network();
        this.lowestTHz =
                options.findNumber("lowestTHz", value -> value.positive(1000)).orElse(191.325);
        this.slots = options.findInteger("slots", 1, 4096).orElse(384);
        this.addDropPorts =
                options.findInteger("addDropPorts", 0, MAX_ADD_DROP_PORTS).orElse(32);
        this.lengths = options.find("lengths").map(Element::flag).orElse(true);
        this.firstDevice = firstDevice;
        if (network.nodes().stream().anyMatch(node -> node.addDropPorts().orElse(0) > MAX_ADD_DROP_PORTS)) {
            throw new InputException(
                    "an emulated ROADM has at most " + MAX_ADD_DROP_PORTS + " add/drop ports; lower \"addDropPorts\".");
        }
    }

    /** Its devices are numbered on from those of the last one, whose resources ONOS never quite forgets. */
    static Blueprint after(Optional<Blueprint> last, Source source, Element options) {
        options.allowOnly(OPTIONS);
        return new Blueprint(
                source,
                options,
                last.map(old -> old.firstDevice + old.network.nodeCount()).orElse(1));
    }

    static Blueprint decode(String stored) {
        Element json = JsonReader.read(Source.of("the stored network", stored));
        PlanFormat.requireVersion(json, FORMAT_VERSION);
        return new Blueprint(
                Source.of("the stored network", json.get("file").text()),
                json,
                json.get("firstDevice").integer(1, Integer.MAX_VALUE));
    }

    String encode() {
        return options()
                .put("formatVersion", FORMAT_VERSION)
                .put("firstDevice", firstDevice)
                .put("file", file)
                .toString();
    }

    private ObjectNode options() {
        return Json.object()
                .put("lowestTHz", lowestTHz)
                .put("slots", slots)
                .put("addDropPorts", addDropPorts)
                .put("lengths", lengths);
    }

    /** Whether it describes the same ROADMs and fibres, whatever the file's layout. */
    boolean buildsTheSameAs(Blueprint other) {
        return options().equals(other.options()) && parts().equals(other.parts());
    }

    private List<Object> parts() {
        List<Object> parts = new ArrayList<>();
        network.nodes()
                .forEach(node -> parts.add(List.of(
                        node.name(),
                        node.addDropPorts(),
                        node.position().map(Position::latitude),
                        node.position().map(Position::longitude))));
        IntStream.range(0, network.fibreCount())
                .forEach(fibre -> parts.add(List.of(
                        network.linkId(Network.linkOf(fibre)),
                        network.from(fibre),
                        network.lengthKm(fibre),
                        network.traits(Network.linkOf(fibre)).riskGroups())));
        return parts;
    }

    public String file() {
        return file;
    }

    /** Whether links tell ONOS their length. Real ones seldom do. */
    boolean announcesLengths() {
        return lengths;
    }

    Plant build() {
        return new Plant(network, Passband.band(lowestTHz, slots), addDropPorts, firstDevice);
    }
}
