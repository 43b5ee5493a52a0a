package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.network.SinglePointsOfFailure;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.flexgrid.pce.spectrum.WidthLimits;

/** Writes a network as node-link JSON. */
public final class NetworkFormat {
    private NetworkFormat() {}

    public static ObjectNode write(SinglePointsOfFailure points) {
        ObjectNode json = Json.object().set("links", Json.strings(points.links()));
        json.set("nodes", Json.strings(points.nodes()));
        return json.set("riskGroups", Json.strings(points.riskGroups()));
    }

    /** It is directed only where the two fibres of some link differ. */
    public static ObjectNode write(Network network) {
        return write(network, false, (fibre, link) -> {});
    }

    /** With all else that was read of its nodes and links, and with no length for a link that has none. */
    public static ObjectNode write(NetworkFile file) {
        Network network = file.outline();
        Map<Integer, List<String>> elements = byValue(network.aliases().elements());
        ObjectNode json = write(network, !elements.isEmpty(), (fibre, link) -> {
            if (!file.isMeasured(Network.linkOf(fibre))) {
                link.remove("distance");
            }
            Optional.ofNullable(elements.get(fibre)).ifPresent(names -> link.set("elements", Json.strings(names)));
        });
        Map<String, List<String>> aliases = byValue(network.aliases().nodes());
        json.path("nodes")
                .forEach(node -> Optional.ofNullable(aliases.get(node.path("id").asText()))
                        .ifPresent(names -> ((ObjectNode) node).set("aliases", Json.strings(names))));
        return json;
    }

    private static <T> Map<T, List<String>> byValue(Map<String, T> names) {
        return names.entrySet().stream().collect(groupingBy(Map.Entry::getValue, mapping(Map.Entry::getKey, toList())));
    }

    private static ObjectNode write(Network network, boolean listsFibres, BiConsumer<Integer, ObjectNode> finishLink) {
        boolean directed = listsFibres
                || IntStream.range(0, network.linkCount())
                        .anyMatch(link -> !network.exists(2 * link + 1)
                                || !traits(network, 2 * link).equals(traits(network, 2 * link + 1)));
        ObjectNode json = Json.object().put("directed", directed).put("multigraph", true);
        json.set("nodes", Json.array(network.nodes(), NetworkFormat::write));
        ArrayNode links = json.putArray("links");
        for (int fibre = 0; fibre < network.fibreCount(); fibre += directed ? 1 : 2) {
            if (network.exists(fibre)) {
                ObjectNode link = links.addObject()
                        .put("id", network.linkId(Network.linkOf(fibre)))
                        .put("source", network.name(network.from(fibre)))
                        .put("target", network.name(network.to(fibre)));
                link.setAll(traits(network, fibre));
                finishLink.accept(fibre, link);
            }
        }
        return json;
    }

    /** The number of the fibre that one of its written links stands for, or starts with. */
    public static int fibreOf(JsonNode link, Network network) {
        int out = 2 * network.link(link.path("id").asText()).orElseThrow();
        return network.name(network.from(out)).equals(link.path("source").asText()) ? out : Network.reverse(out);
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
        node.addDropGroups().forEach(ports -> json.withArray("addDropGroups").add(ports));
        node.minWidthGHz().ifPresent(ghz -> json.put("minWidthGHz", ghz));
        node.maxWidthGHz().ifPresent(ghz -> json.put("maxWidthGHz", ghz));
        node.widthStepGHz().ifPresent(ghz -> json.put("widthStepGHz", ghz));
        node.fixedGridGHz().forEach(spacing -> json.withArray("fixedGridGHz").add(Json.number(spacing)));
        return json.put("regenerators", node.regenerators()).put("centerStepGHz", node.centerStepGHz());
    }

    /** A node's "fixedGridGHz". */
    public static ChannelGrid fixedGrid(Element spacings) {
        List<Double> gigahertz = spacings.parts().stream().map(Element::number).collect(toList());
        return spacings.locate(() -> ChannelGrid.fixed(gigahertz));
    }

    /** A node's "minWidthGHz", "maxWidthGHz" or "widthStepGHz". */
    public static double width(Element value) {
        return value.within(0.001, 100_000);
    }

    /** The limits that these values give by their keys. A complaint names the place. */
    public static WidthLimits widths(Element place, Function<String, OptionalDouble> values) {
        OptionalDouble min = values.apply("minWidthGHz");
        OptionalDouble max = values.apply("maxWidthGHz");
        OptionalDouble step = values.apply("widthStepGHz");
        return place.locate(() -> new WidthLimits(min, max, step));
    }
}
