package org.flexgrid.pce.tapi.context;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.report.LinkReport;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.Roadm;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.tapi.restconf.YangList;

/** The nodes, their ports and the links. */
final class TopologyTree {
    private static final List<String> QUALIFIERS =
            Tapi.CHANNELS.stream().map(Tapi::qualifier).collect(toList());

    private final Domain domain;

    TopologyTree(Domain domain) {
        this.domain = domain;
    }

    ObjectNode topology() {
        ObjectNode json = Tapi.entry(Uuids.TOPOLOGY, "topology-name", "Flexgrid PCE");
        json.putArray("layer-protocol-name").add(Tapi.LAYER);
        json.set("node", YangList.lazy(domain.nodes, this::node));
        return json.set("link", YangList.lazy(domain.links, this::link));
    }

    private ObjectNode node(Domain.Site site) {
        ObjectNode json = Tapi.entry(site.uuid, "node-name", site.name);
        json.putArray("layer-protocol-name").add(Tapi.LAYER);
        Tapi.states(
                json,
                site.roadm.filter(domain.report::isDrained).isPresent(),
                site.roadm.filter(Roadm::isAvailable).map(any -> true));
        json.set("owned-node-edge-point", YangList.lazy(site.edgePoints, this::edgePoint));
        return withLength(json, OptionalDouble.of(0));
    }

    /** The model wants an entry for each, even where the length is not known. */
    private static ObjectNode withLength(ObjectNode json, OptionalDouble km) {
        ObjectNode cost = json.putArray("cost-characteristic").addObject().put("cost-name", "km");
        ObjectNode latency =
                json.putArray("latency-characteristic").addObject().put("traffic-property-name", "FIXED_LATENCY");
        km.ifPresent(known -> {
            cost.put("cost-value", Words.number(known));
            latency.put("fixed-latency-characteristic", Words.number(Lightpath.latencyMs(known)) + " ms");
        });
        return json;
    }

    ObjectNode servicePoint(EdgePoint point) {
        ObjectNode json = Tapi.entry(point.servicePoint.orElseThrow(), "local-name", point.name)
                .put("layer-protocol-name", Tapi.LAYER)
                .put("direction", point.direction());
        json.set("supported-layer-protocol-qualifier", Json.strings(QUALIFIERS));
        return withStateAndPool(json, point, "media-channel-service-interface-point-spec");
    }

    private ObjectNode edgePoint(EdgePoint point) {
        ObjectNode json = Tapi.entry(point.uuid, "local-name", point.name)
                .put("layer-protocol-name", Tapi.LAYER)
                .put("link-port-direction", point.direction());
        json.set("supported-cep-layer-protocol-qualifier", Json.strings(QUALIFIERS));
        point.servicePoint.ifPresent(uuid ->
                json.putArray("mapped-service-interface-point").addObject().put("service-interface-point-uuid", uuid));
        if (!point.stops.isEmpty()) {
            json.putObject("tapi-connectivity:cep-list")
                    .set("connection-end-point", YangList.lazy(point.stops, ConnectivityTree::endPoint));
        }
        return withStateAndPool(json, point, "media-channel-node-edge-point-spec");
    }

    private ObjectNode withStateAndPool(ObjectNode json, EdgePoint point, String spec) {
        Optional<Roadm> roadm = domain.roadmOf(point);
        Tapi.states(
                json,
                point.link.filter(LinkReport::isClosed).isPresent(),
                point.link.isPresent()
                        ? works(point.link.get())
                        : roadm.filter(Roadm::isAvailable)
                                .flatMap(any -> point.addDrop)
                                .map(AddDrop::isUsable));
        roadm.ifPresent(known -> point.addDrop
                .map(domain.report::ofAddDrop)
                .or(() -> point.link.map(any -> domain.report.ofLinePort(point.port, point.fibres)))
                .ifPresent(spectrum -> json.set(Tapi.PHOTONIC + spec, SpectrumTree.pool(spectrum, known.node()))));
        return json;
    }

    private static Optional<Boolean> works(LinkReport link) {
        return Optional.of(link.state())
                .filter(state -> state != LinkReport.LinkState.UNCONFIRMED)
                .map(state -> state != LinkReport.LinkState.DOWN);
    }

    private ObjectNode link(LinkReport link) {
        ObjectNode json = Tapi.entry(Domain.uuidOf(link), "link-name", link.id())
                .put("direction", Tapi.direction(link.fibres().size() > 1));
        json.putArray("layer-protocol-name").add(Tapi.LAYER);
        Tapi.states(json, link.isClosed(), works(link));
        json.set(
                "node-edge-point",
                Json.array(Domain.ports(link), port -> domain.edgePoint(port).reference()));
        // The model wants a risk, a way of validation and two transitioned layers of every link.
        List<String> risks = Stream.concat(
                        Stream.of(link.id()),
                        link.fibres().stream().flatMap(fibre -> fibre.traits().riskGroups().stream()))
                .distinct()
                .collect(toList());
        json.putArray("risk-characteristic")
                .addObject()
                .put("risk-characteristic-name", "SRLG")
                .set("risk-identifier-list", Json.strings(risks));
        json.putArray("validation-mechanism").addObject().put("validation-mechanism", "none");
        json.putArray("transitioned-layer-protocol-name").add(Tapi.LAYER).add(Tapi.LAYER);
        return withLength(json, link.fibres().get(0).lengthKm());
    }
}
