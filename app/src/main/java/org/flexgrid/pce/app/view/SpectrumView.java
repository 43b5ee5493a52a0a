package org.flexgrid.pce.app.view;

import static java.util.Comparator.comparingInt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.format.Json;
import org.onosproject.net.LinkKey;

/** Who uses which slots of each fibre. */
public final class SpectrumView {
    private final Snapshot snapshot;
    private final Map<LinkKey, Map<String, BitSet>> connectionSlots = new HashMap<>();

    private SpectrumView(Snapshot snapshot, List<Connection> connections) {
        this.snapshot = snapshot;
        for (Connection connection : connections) {
            for (Circuit claim : connection.placement().claims()) {
                claim.litFibres()
                        .forEach(fibre -> connectionSlots
                                .computeIfAbsent(fibre, key -> new HashMap<>())
                                .computeIfAbsent(connection.id(), id -> new BitSet())
                                .or(snapshot.band().touchedSlots(claim.channel())));
            }
        }
    }

    public static ObjectNode of(Snapshot snapshot, List<Connection> connections) {
        SpectrumView view = new SpectrumView(snapshot, connections);
        return Json.object()
                .put("lowestTHz", snapshot.band().lowestTHz())
                .put("slots", snapshot.band().slots())
                .set(
                        "links",
                        Json.array(
                                snapshot.topology().links().entrySet(),
                                link -> Json.object()
                                        .put("id", link.getKey())
                                        .set("fibres", Json.array(link.getValue(), view::fibre))));
    }

    private JsonNode fibre(Fibre fibre) {
        LinkKey ends = fibre.ends();
        List<ObjectNode> ranges = new ArrayList<>();
        BitSet used = new BitSet();
        BiConsumer<BitSet, ObjectNode> add = (slots, use) -> {
            used.or(slots);
            runs(slots).forEach(run -> ranges.add(run.setAll(use)));
        };
        connectionSlots
                .getOrDefault(ends, Map.of())
                .forEach((id, slots) ->
                        add.accept(slots, Json.object().put("use", "connection").put("connection", id)));
        add.accept(snapshot.heldSlots(ends), Json.object().put("use", "foreign"));
        add.accept(
                fibre.traits().reserved().get(0, snapshot.band().slots()),
                Json.object().put("use", "reserved"));
        add.accept(snapshot.missingSlots(fibre), Json.object().put("use", "not-offered"));
        ranges.sort(comparingInt(range -> range.path("firstSlot").asInt()));
        BitSet free = (BitSet) used.clone();
        free.flip(0, snapshot.band().slots());
        return Json.object()
                .put("source", snapshot.topology().name(ends.src().deviceId()))
                .put("target", snapshot.topology().name(ends.dst().deviceId()))
                .put("usedSlots", used.cardinality())
                .put(
                        "widestFreeRun",
                        runs(free).stream()
                                .mapToInt(run -> run.path("slots").asInt())
                                .max()
                                .orElse(0))
                .set("ranges", Json.array(ranges, range -> range));
    }

    private static List<ObjectNode> runs(BitSet slots) {
        List<ObjectNode> runs = new ArrayList<>();
        for (int first = slots.nextSetBit(0); first >= 0; first = slots.nextSetBit(slots.nextClearBit(first))) {
            runs.add(Json.object().put("firstSlot", first).put("slots", slots.nextClearBit(first) - first));
        }
        return runs;
    }
}
