package org.flexgrid.pce.tapi.context;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.onosproject.net.ConnectPoint;

/** A service's configuration, as its request has it now. So what an operator changes by other means shows here too. */
public final class ServiceConfiguration {
    public static final String CHANNEL_SPEC = "media-channel-connectivity-service-end-point-spec";
    public static final String ONE_PLUS_ONE = "ONE_PLUS_ONE_PROTECTION";

    /** So the model spells it. */
    public static final String NO_PROTECTION = "NO_PROTECTON";

    private static final double KBPS_IN_GBPS = 1e6;

    private ServiceConfiguration() {}

    public static ObjectNode of(Request service, Domain domain) {
        Demand demand = service.demand();
        OrderRecord record = OrderRecord.of(service);
        ObjectNode json = Json.object().put("uuid", demand.id());
        service.labels().values().forEach((key, value) -> Tapi.named(json, key, value));
        json.put("service-layer", Tapi.LAYER)
                .put("service-type", "POINT_TO_POINT_CONNECTIVITY")
                .put("connectivity-direction", Tapi.direction(demand.direction() == Direction.BOTH))
                .put("administrative-state", "UNLOCKED")
                .putObject("requested-capacity")
                .set("total-size", size(demand));
        List<ConnectPoint> ports = service.fixedPorts();
        for (int end = 0; end < ports.size(); end++) {
            json.withArray("end-point")
                    .add(endPoint(
                            record.endPoint(end),
                            ports.get(end),
                            demand,
                            domain.snapshot().band()));
        }
        addPlaces(json, service, record, domain.places().with(service));
        addResilience(json, service, record.resilience());
        return json;
    }

    /** A value is a whole number, so a finer unit stands in where it must. */
    private static ObjectNode size(Demand demand) {
        boolean isWidth = demand.slots().isPresent();
        double usual = isWidth ? new Channel(0, demand.slots().getAsInt()).widthGHz() : demand.amount();
        if (usual == Math.rint(usual)) {
            return size(usual, isWidth ? "GHz" : "GBPS");
        }
        return isWidth ? size(usual * 1000, "MHz") : size(usual * KBPS_IN_GBPS, "KBPS");
    }

    private static ObjectNode size(double value, String unit) {
        return Json.object().put("value", String.valueOf(Math.round(value))).put("unit", unit);
    }

    private static ObjectNode endPoint(ObjectNode stated, ConnectPoint port, Demand demand, Band band) {
        if (demand.direction() == Direction.BOTH && stated.has("direction")) {
            stated.put("direction", "BIDIRECTIONAL");
        }
        stated.put("layer-protocol-name", Tapi.LAYER)
                .putObject("service-interface-point")
                .put("service-interface-point-uuid", Uuids.ofServicePoint(port));
        if (demand.slots().isPresent() && demand.constraints().firstSlot().isPresent()) {
            Channel fixed = band.channel(
                    demand.constraints().firstSlot().getAsInt(), demand.slots().getAsInt());
            stated.putObject(Tapi.PHOTONIC + CHANNEL_SPEC)
                    .putObject("mc-config")
                    .set("spectrum", SpectrumTree.band(fixed));
        }
        return stated;
    }

    private static void addPlaces(ObjectNode json, Request service, OrderRecord record, Places places) {
        Constraints constraints = service.demand().constraints();
        Set<String> stated = record.places().stream().map(place -> place.name).collect(toSet());
        Map<String, String> links = constraints.leaveBy();
        // A node is in "include" for the sake of its link too.
        Stream<String> passed = constraints.include().stream()
                .flatMap(node -> Stream.concat(
                        Stream.of(node).filter(name -> !links.containsKey(name) || stated.contains(name)),
                        Stream.ofNullable(links.get(node))));
        addPlaces(json, "include", passed, places);
        addPlaces(json, "exclude", constraints.exclude().stream(), places);
    }

    private static void addPlaces(ObjectNode json, String verb, Stream<String> names, Places places) {
        names.map(name -> places.named(name).orElseThrow())
                .forEach(place -> json.withArray(verb + (place.isNode ? "-node" : "-link"))
                        .add(place.uuid));
    }

    /** In the client's own words while they still hold. T-API has no word for squeezed protection. */
    private static void addResilience(ObjectNode json, Request service, JsonNode stated) {
        Demand demand = service.demand();
        String type = stated.path("protection-type").asText(NO_PROTECTION);
        String policy = stated.path("restoration-policy").asText("NA");
        boolean holds = type.startsWith(ONE_PLUS_ONE) == demand.isProtected()
                && !(demand.isPinned() && type.endsWith("RESTORATION"));
        ObjectNode resilience = json.putObject("resilience-type")
                .put(
                        "restoration-policy",
                        demand.isPinned() ? "NA" : policy.equals("NA") ? "PER_DOMAIN_RESTORATION" : policy);
        if (!demand.protection().name().equals("squeezed")) {
            resilience.put("protection-type", holds ? type : demand.isProtected() ? ONE_PLUS_ONE : NO_PROTECTION);
        }
        if (demand.isProtected()) {
            json.put("diversity-policy", demand.protection().disjoint().name());
        }
        json.put("reversion-mode", service.isRevertive() ? "REVERTIVE" : "NON-REVERTIVE");
    }
}
