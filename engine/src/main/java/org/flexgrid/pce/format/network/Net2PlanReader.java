package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Element;

/** Reads Net2Plan's .n2p, old and new: the links and demands of its default layer, all one-way. */
final class Net2PlanReader {
    private Net2PlanReader() {}

    static NetworkFile read(Element root) {
        NodeLink graph = new NodeLink(root);
        List<Element> layers = root.below("layer");
        Element layer = layers.stream()
                .filter(each -> each.below("isDefaultLayer").stream().anyMatch(Element::flag))
                .findFirst()
                .or(() -> layers.stream().findFirst())
                .orElse(root);
        List<Element> nodes = both(root.below("node"), root.below("physicalTopology", "node"));
        for (int index = 0; index < nodes.size(); index++) {
            Element node = nodes.get(index);
            List<Element> fields = NodeLink.take(node, "name", "longitude=xCoord", "latitude=yCoord");
            // The old schema knows a node by its place in the file.
            fields.add(node.find("id").orElse(node.value("id", String.valueOf(index))));
            graph.node(node, fields);
        }
        for (Element link : both(layer.below("link"), root.below("physicalTopology", "link"))) {
            graph.link(
                    link,
                    NodeLink.take(
                            link,
                            "source=originNodeId",
                            "target=destinationNodeId",
                            "distance=lengthInKm|linkLengthInKm"));
        }
        for (Element demand : both(layer.below("demand"), root.below("demandSet", "demandEntry"))) {
            List<Element> fields = NodeLink.take(
                    demand,
                    "source=ingressNodeId",
                    "target=egressNodeId",
                    "gbps=offeredTraffic|offeredTrafficInErlangs");
            fields.add(demand.value("direction", "one-way"));
            graph.demand(demand, fields);
        }
        if (layers.size() > 1) {
            graph.note("Of its " + layers.size() + " layers, only the default one is read.");
        }
        return graph.read(true);
    }

    private static List<Element> both(List<Element> newer, List<Element> older) {
        return Stream.concat(newer.stream(), older.stream()).collect(toList());
    }
}
