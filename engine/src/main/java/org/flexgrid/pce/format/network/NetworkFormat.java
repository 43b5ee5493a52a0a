package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.spectrum.ChannelGrid;

/** Writes a network as node-link JSON. */
public final class NetworkFormat {
    private NetworkFormat() {}

    /** It is directed only where the two fibres of some link differ. */
    public static ObjectNode write(Network network) {
        boolean directed = IntStream.range(0, network.linkCount())
                .anyMatch(link -> !network.exists(2 * link + 1)
                        || !traits(network, 2 * link).equals(traits(network, 2 * link + 1)));
        ObjectNode json = Json.object().put("directed", directed);
        json.set("nodes", Json.array(network.nodes(), NetworkFormat::write));
        return json.set(
                "links",
                Json.array(
                        IntStream.range(0, network.fibreCount())
                                .filter(fibre -> network.exists(fibre) && (directed || fibre % 2 == 0))
                                .boxed()
                                .collect(toList()),
                        fibre -> Json.object()
                                .put("id", network.linkId(Network.linkOf(fibre)))
                                .put("source", network.name(network.from(fibre)))
                                .put("target", network.name(network.to(fibre)))
                                .setAll(traits(network, fibre))));
    }

    private static ObjectNode traits(Network network, int fibre) {
        return LinkFormat.write(network.fibreTraits(fibre), Json.object().put("distance", network.lengthKm(fibre)));
    }

    public static ObjectNode write(Node node) {
        ObjectNode json = Json.object().put("id", node.name());
        node.position()
                .ifPresent(
                        position -> json.put("latitude", position.latitude()).put("longitude", position.longitude()));
        node.addDropPorts().ifPresent(ports -> json.put("addDropPorts", ports));
        node.grid()
                .spacingsGHz()
                .forEach(spacing -> json.withArray("fixedGridGHz").add(Json.number(spacing)));
        return json.put("regenerators", node.regenerators()).put("centerStepGHz", node.centerStepGHz());
    }

    /** A node's "fixedGridGHz". */
    public static ChannelGrid fixedGrid(Element spacings) {
        List<Double> gigahertz = spacings.parts().stream().map(Element::number).collect(toList());
        return spacings.locate(() -> ChannelGrid.fixed(gigahertz));
    }
}
