package org.flexgrid.pce.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.spectrum.Band;

/** Reads demands from CSV or JSON, and writes them as JSON. */
public final class DemandFormat {
    /** 1 Pb/s. More is a rate in the wrong unit. */
    public static final double MAX_GBPS = 1e6;

    private static final List<String> KEYS = List.of(
            "id",
            "source",
            "target",
            "gbps",
            "slots",
            "direction",
            "protection",
            "disjoint",
            "pinned",
            "note",
            "notes",
            "remarks",
            "comment",
            "description");
    private static final List<String> UNSUPPORTED =
            List.of("alpha", "beta", "include", "exclude", "maxKm", "firstSlot");

    /** Keys that are accepted only with the value that holds anyway. */
    private static final Map<String, String> DEFAULTS_ONLY =
            new TreeMap<>(Map.of("protection", "none", "disjoint", "link", "pinned", "false"));

    private DemandFormat() {}

    /** Reads a file of demands for this network. Those with no id are called d1, d2... by their position. */
    public static List<Demand> read(Source source, Network network) {
        return read(entries(source), "d", network::resolve);
    }

    /** The rows of a CSV file, or the objects of a JSON array, which may stand under the key "demands". */
    public static List<Element> entries(Source source) {
        if (!source.looksLikeJson()) {
            return CsvReader.rows(source, List.of("source", "target"), Set.of("gbps", "slots"));
        }
        Element root = JsonReader.read(source);
        return (root.isObject() ? root.get("demands") : root).items();
    }

    /** One demand an entry. {@code nodeNames} gives the name of the node that a user means, or throws. */
    public static List<Demand> read(List<Element> entries, String idPrefix, UnaryOperator<String> nodeNames) {
        Map<String, Element> byId = new HashMap<>();
        for (Element entry : entries) {
            Optional<String> id = entry.find("id").map(Element::name);
            Element earlier = id.isPresent() ? byId.putIfAbsent(id.get(), entry) : null;
            if (earlier != null) {
                throw entry.error(
                        "the id " + Words.quote(id.orElseThrow()) + " is already used on line " + earlier.line() + ".");
            }
        }
        Set<String> ids = new HashSet<>(byId.keySet());
        List<Demand> demands = new ArrayList<>();
        for (Element entry : entries) {
            demands.add(read(entry, () -> Network.freshId(idPrefix + (demands.size() + 1), ids), nodeNames));
        }
        return demands;
    }

    public static Demand read(Element entry, Supplier<String> defaultId, UnaryOperator<String> nodeNames) {
        refuseWhatIsNotHonoured(entry);
        String id = entry.find("id").map(Element::name).orElseGet(defaultId);
        String source = node(entry.get("source"), nodeNames);
        String target = node(entry.get("target"), nodeNames);
        OptionalDouble gbps = entry.findNumber("gbps", rate -> rate.positive(MAX_GBPS));
        OptionalInt slots = entry.findInteger("slots", 1, Band.MAX_SLOTS);
        Direction direction = entry.find("direction")
                .map(value -> value.choice(Direction.class))
                .orElse(Direction.BOTH);
        return entry.locate(() -> new Demand(id, source, target, gbps, slots, direction));
    }

    private static void refuseWhatIsNotHonoured(Element entry) {
        DEFAULTS_ONLY.forEach((key, allowed) -> entry.find(key).ifPresent(value -> {
            if (!value.text().equalsIgnoreCase(allowed)) {
                throw value.error(key + " " + Words.quote(value.text())
                        + " is not supported in this version. Remove it, or use " + allowed + ".");
            }
        }));
        entry.refuseUnsupported(UNSUPPORTED);
        List<String> known = new ArrayList<>(KEYS);
        UNSUPPORTED.stream().filter(key -> entry.find(key).isPresent()).forEach(known::add);
        entry.allowOnly(known);
    }

    private static String node(Element value, UnaryOperator<String> nodeNames) {
        String typed = value.name();
        return value.locate(() -> nodeNames.apply(typed));
    }

    public static ObjectNode write(Demand demand) {
        ObjectNode json = Json.object()
                .put("id", demand.id())
                .put("source", demand.source())
                .put("target", demand.target());
        demand.gbps().ifPresent(gbps -> json.set("gbps", Json.number(gbps)));
        demand.slots().ifPresent(slots -> json.put("slots", slots));
        return json.put("direction", Words.label(demand.direction()));
    }
}
