package org.flexgrid.emulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.flexgrid.emulator.plant.Equipment;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.format.network.ReadOptions;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.network.Network;

/** A network file with the options that it was loaded with: all that is needed to build the plant again. */
public final class Blueprint {
    private static final int FORMAT_VERSION = 1;

    private final String file;
    private final Network network;
    private final Equipment equipment;
    private final int firstDevice;

    /** What is stored is read by the first release's rules, so that no later reader can give it other devices or ports. */
    private Blueprint(Source source, Element options, int firstDevice) {
        this.file = source.text();
        this.network = NetworkFile.read(source, ReadOptions.FIRST_RELEASE).network();
        this.equipment = new Equipment(options);
        this.firstDevice = firstDevice;
    }

    /** Its devices are numbered on from those of the last one, whose resources ONOS never quite forgets. */
    static Blueprint after(Optional<Blueprint> last, Source source, Element options) {
        options.allowOnly(Plant.EMPTY.equipment().keys());
        return new Blueprint(
                Source.of(
                        source.name(),
                        NetworkFormat.write(NetworkFile.read(source).network()).toString()),
                options,
                last.map(old -> old.firstDevice + old.build().units().size()).orElse(1));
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
        return equipment
                .toJson()
                .put("formatVersion", FORMAT_VERSION)
                .put("firstDevice", firstDevice)
                .put("file", file)
                .toString();
    }

    /** Whether it describes the same devices and fibres, whatever the file's layout. */
    boolean buildsTheSameAs(Blueprint other) {
        return equipment.toJson().equals(other.equipment.toJson())
                && NetworkFormat.write(network).equals(NetworkFormat.write(other.network));
    }

    /** Its network as node-link JSON, with its options under "equipment". */
    public ObjectNode toJson() {
        return NetworkFormat.write(network).set("equipment", equipment.toJson());
    }

    Plant build() {
        return new Plant(network, equipment, firstDevice);
    }
}
