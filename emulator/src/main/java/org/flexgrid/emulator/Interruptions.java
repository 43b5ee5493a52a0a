package org.flexgrid.emulator;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.emulator.plant.Beam;
import org.flexgrid.pce.format.Json;
import org.onosproject.net.ConnectPoint;

/** Counts, for each transmitter, how often its delivered light has gone dark. The counts outlive any controller. */
final class Interruptions {
    private final PlantStore store;

    Interruptions(PlantStore store) {
        this.store = store;
    }

    void count(ConnectPoint transmitter) {
        store.addInterruptions(transmitter.toString(), 1);
    }

    /** Counts the beams that a fault, which moves none, has put out. */
    void count(List<Beam> before, List<Beam> after) {
        Set<ConnectPoint> lit = delivered(after).collect(toSet());
        delivered(before).filter(transmitter -> !lit.contains(transmitter)).forEach(this::count);
    }

    private static Stream<ConnectPoint> delivered(List<Beam> beams) {
        return beams.stream().filter(Beam::isDelivered).map(Beam::transmitter);
    }

    void clear() {
        store.clearInterruptions();
    }

    /** The beams, each with its transmitter's count, and the sum over all transmitters. */
    ObjectNode toJson(List<Beam> beams) {
        Map<String, Integer> all = store.interruptions();
        return Json.object()
                .put(
                        "interruptions",
                        all.values().stream().mapToInt(Integer::intValue).sum())
                .set(
                        "beams",
                        Json.array(
                                beams,
                                beam -> beam.toJson()
                                        .put(
                                                "interruptions",
                                                all.getOrDefault(
                                                        beam.transmitter().toString(), 0))));
    }
}
