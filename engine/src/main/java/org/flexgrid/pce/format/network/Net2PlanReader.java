package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;
import org.flexgrid.pce.plan.Lightpath;

/** Reads Net2Plan's .n2p, versions 1 to 6: the links and demands of one layer, all one-way. */
final class Net2PlanReader {
    /** Keys that only serve Net2Plan's own drawing and numbering. */
    private static final Pattern DRAWING = Pattern.compile(
            "nextElementId|currentPlotNodeLayout|cache_definedPlotNodeLayouts|mapLayout2NodeXYPositionMap|layersWithIconsDefined|nodeIcon.*|defaultNodeIconURL|nominalColor");

    /** What Net2Plan writes for a value that was never set. */
    private static final Set<String> UNSET = Set.of("-1", "-1.0", "0.0", "NOTSPECIFIED", "false");

    private final Element root;
    private final NodeLink graph;
    private final Element layer;

    /** By the id of each link of the layer. */
    private final Map<String, Element> links = new LinkedHashMap<>();

    private final Map<String, List<Element>> groupsByLink = new HashMap<>();

    private Net2PlanReader(Element root, ReadOptions options) {
        this.root = root;
        this.graph = new NodeLink(root, options);
        List<Element> layers = root.below("layer");
        this.layer = layers.stream()
                .filter(each -> !options.isFirstRelease() && text(each, "name").matches("(?i)[CD]?WDM|optical"))
                .findFirst()
                .or(() -> layers.stream()
                        .filter(each -> each.below("isDefaultLayer").stream().anyMatch(Element::flag))
                        .findFirst())
                .or(() -> layers.stream().findFirst())
                .orElse(root);
        if (layers.size() > 1) {
            graph.notes.add(
                    "Of its " + layers.size() + " layers, only " + Words.quote(text(layer, "name")) + " is read.");
        }
    }

    static NetworkFile read(Element root, ReadOptions options) {
        return new Net2PlanReader(root, options).read();
    }

    private NetworkFile read() {
        graph.directed(true);
        for (Element node : numbered(root.below("node"), root.below("physicalTopology", "node"))) {
            graph.node(node, NodeLink.take(node, "id", "name", "longitude=xCoord", "latitude=yCoord", "isUp"));
            report(graph.notes, node, "its nodes", "id name xCoord yCoord isUp");
        }
        List<Element> fibres = numbered(layer.below("link"), root.below("physicalTopology", "link"));
        fibres.forEach(link -> links.put(text(link, "id"), link));
        numbered(root.below("srg"), root.below("srgInfo", "srg")).forEach(this::addRiskGroup);
        fibres.forEach(this::addLink);
        numbered(layer.below("demand"), root.below("demandSet", "demandEntry")).forEach(this::addDemand);
        layer.below("demandTrafficUnitsName").forEach(unit -> graph.attribute(unit.as(CarriedDemands.UNIT)));

        String ofLayer = "id name description isDefaultLayer demandTrafficUnitsName link demand";
        report(
                graph.notes,
                root,
                "the file",
                ofLayer + " version currentDate node layer srg physicalTopology demandSet srgInfo");
        root.below("layer").stream()
                .filter(layer::equals)
                .forEach(read -> report(graph.notes, read, "its layer", ofLayer));
        return graph.read();
    }

    /** Version 1 knows an item by its place in the file. */
    private static List<Element> numbered(List<Element> newer, List<Element> older) {
        List<Element> items = Stream.concat(newer.stream(), older.stream()).collect(toList());
        return IntStream.range(0, items.size())
                .mapToObj(index -> {
                    Element item = items.get(index);
                    return item.find("id").isPresent() ? item : item.with(item.value("id", String.valueOf(index)));
                })
                .collect(toList());
    }

    private static String text(Element item, String key) {
        return item.below(key).stream().findFirst().map(Element::text).orElse("");
    }

    private void addLink(Element link) {
        List<Element> fields = NodeLink.take(
                link, "source=originNodeId", "target=destinationNodeId", "distance=lengthInKm|linkLengthInKm", "isUp");
        String id = text(link, "id");
        String partner = text(link, "bidirectionalPairId");
        if (links.containsKey(partner)) {
            fields.add(link.value(LinkEntry.PAIR, id.compareTo(partner) < 0 ? id : partner));
        }
        fields.add(link.list("srlgs", groupsByLink.getOrDefault(id, List.of())));
        graph.link(link, fields);
        report(
                graph.notes,
                link,
                "its links",
                "id originNodeId destinationNodeId lengthInKm linkLengthInKm isUp bidirectionalPairId");
    }

    /** A node in a group takes its links with it. */
    private void addRiskGroup(Element group) {
        List<Element> ownLinks = group.below("link").stream()
                .filter(link -> List.of("", text(layer, "id")).contains(text(link, "layerId")))
                .flatMap(link -> link.below("linkId").stream())
                .collect(toList());
        Set<String> members = ids(group.below("links"), group.below("linkEntry", "id"), ownLinks);
        Set<String> nodes = ids(group.below("nodes"), group.below("nodeEntry", "id"), group.below("node", "id"));
        if (nodes.size() == 1 && members.isEmpty()) {
            // As a group of links, it would leave no protected demand at that node any routes.
            graph.notes.add("A risk group of one node alone is not used. To protect against it, set disjoint to node.");
        } else if (!nodes.isEmpty()) {
            links.forEach((id, link) -> {
                if (nodes.contains(text(link, "originNodeId")) || nodes.contains(text(link, "destinationNodeId"))) {
                    members.add(id);
                }
            });
        }
        if (text(group, "isDynamic").equals("true")) {
            graph.notes.add("A dynamic risk group has only the members that the file lists.");
        }
        if (!links.keySet().containsAll(members)) {
            graph.notes.add("A risk group's links in another layer are not used.");
        }
        Element name = group.value("srlg", ("srg " + text(group, "id") + " " + text(group, "name")).strip());
        members.forEach(link ->
                groupsByLink.computeIfAbsent(link, key -> new ArrayList<>()).add(name));
        report(graph.notes, group, "its risk groups", "id name links nodes link node linkEntry nodeEntry isDynamic");
    }

    private static Set<String> ids(List<Element> lists, List<Element> ofVersion1, List<Element> ofVersion2) {
        return Stream.of(lists, ofVersion1, ofVersion2)
                .flatMap(List::stream)
                .flatMap(list -> Stream.of(list.text().split("\\s+")))
                .filter(id -> !id.isEmpty())
                .collect(toCollection(LinkedHashSet::new));
    }

    private void addDemand(Element demand) {
        List<Element> fields = NodeLink.take(
                demand, "source=ingressNodeId", "target=egressNodeId", "gbps=offeredTraffic|offeredTrafficInErlangs");
        fields.add(demand.value("direction", "one-way"));
        String read =
                "id ingressNodeId egressNodeId offeredTraffic offeredTrafficInErlangs maximumAcceptableE2EWorstCaseLatencyInMs";
        demand.find("maximumAcceptableE2EWorstCaseLatencyInMs")
                .filter(limit -> Attributes.isKnown(limit) && limit.number() > 0)
                .ifPresent(limit -> fields.add(
                        limit.value("maxKm", String.valueOf(Math.min(1e9, limit.number() / Lightpath.latencyMs(1))))));
        if (text(demand, "intendedRecoveryType").startsWith("PROTECTION")) {
            fields.add(demand.value("protection", "1+1"));
            fields.add(demand.value("disjoint", groupsByLink.isEmpty() ? "link" : "srlg"));
            read += " intendedRecoveryType";
        }
        graph.demand(demand, fields);
        report(graph.demandNotes, demand, "its demands", read);
    }

    /** An {@code <attribute>} is reported by its own key. */
    private static void report(Notes notes, Element item, String owner, String read) {
        if (item.isObject()) {
            notes.unusedBesides(
                    item.keeping(field -> !DRAWING.matcher(field.key()).matches()
                            && !(field.isValue() && UNSET.contains(field.text()))),
                    owner,
                    read + " attribute");
            item.below("attribute", "key").forEach(key -> notes.unused(owner, key.text()));
        }
    }
}
