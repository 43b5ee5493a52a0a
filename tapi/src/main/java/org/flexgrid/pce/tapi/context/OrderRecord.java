package org.flexgrid.pce.tapi.context;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.StreamSupport;
import org.flexgrid.pce.app.connection.Origin;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.format.Json;

/** What a client has said of a service that a demand has no key for. It is stored with the connection, as its {@link Origin}. */
public final class OrderRecord {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final ObjectNode json;

    private OrderRecord(ObjectNode json) {
        this.json = json;
    }

    /** {@code endPoints} has the leaves that each is to be read back with, the source's first. */
    public OrderRecord(List<ObjectNode> endPoints, ObjectNode resilience, List<Place> places) {
        this(Json.object());
        json.putArray("end-point").addAll(endPoints);
        json.set("resilience-type", resilience);
        json.set(
                "places",
                Json.array(
                        places,
                        place -> Json.object()
                                .put("uuid", place.uuid)
                                .put("name", place.name)
                                .put("node", place.isNode)));
    }

    /** One that cannot be read, as from a backup that was edited, counts as empty. */
    static OrderRecord of(Request service) {
        try {
            JsonNode stored = MAPPER.readTree(service.origin().orElseThrow().data());
            return new OrderRecord(stored.isObject() ? (ObjectNode) stored : Json.object());
        } catch (JsonProcessingException e) {
            return new OrderRecord(Json.object());
        }
    }

    public Origin asOrigin() {
        return new Origin(Tapi.ADAPTER, json.toString());
    }

    ObjectNode endPoint(int index) {
        JsonNode stated = json.path("end-point").path(index);
        return stated.has("local-id") ? stated.deepCopy() : Json.object().put("local-id", String.valueOf(index + 1));
    }

    JsonNode resilience() {
        return json.path("resilience-type");
    }

    List<Place> places() {
        return StreamSupport.stream(json.path("places").spliterator(), false)
                .map(place -> new Place(
                        place.path("uuid").asText(),
                        place.path("name").asText(),
                        place.path("node").asBoolean()))
                .collect(toList());
    }
}
