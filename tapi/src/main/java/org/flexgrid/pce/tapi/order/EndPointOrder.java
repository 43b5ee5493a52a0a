package org.flexgrid.pce.tapi.order;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Labels;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.tapi.context.Domain;
import org.flexgrid.pce.tapi.context.ServiceConfiguration;
import org.flexgrid.pce.tapi.context.Tapi;
import org.flexgrid.pce.tapi.restconf.Bodies;
import org.onosproject.net.ConnectPoint;

/** One end-point of a service, as a client has written it. */
final class EndPointOrder {
    private static final List<String> MEMBERS = List.of(
            "local-id",
            "name",
            "layer-protocol-name",
            "layer-protocol-qualifier",
            "service-interface-point",
            "direction",
            "role",
            "protection-role",
            "capacity",
            "administrative-state",
            ServiceConfiguration.CHANNEL_SPEC,
            "connection-end-point",
            "operational-state",
            "lifecycle-state");

    final Element entry;
    final String localId;
    final ConnectPoint port;
    final Optional<String> direction;
    final Optional<Element> spectrum;

    private final Optional<String> qualifier;

    EndPointOrder(Element given, Domain domain) {
        entry = given.as("end-point");
        Bodies.allowOnly(entry, MEMBERS);
        Bodies.oneOf(entry, "role", "SYMMETRIC", "UNKNOWN");
        Bodies.oneOf(entry, "protection-role", "NA", "WORK", "PROTECTED");
        Bodies.oneOf(entry, "administrative-state", "UNLOCKED");
        localId = entry.get("local-id").name();
        qualifier = qualifierOf(entry);
        direction = Bodies.oneOf(entry, "direction", "BIDIRECTIONAL", "INPUT", "OUTPUT", "UNIDENTIFIED_OR_UNKNOWN");
        Element point = only(entry.get("service-interface-point"), "service-interface-point-uuid")
                .orElseThrow(() -> entry.error("\"service-interface-point-uuid\" is missing."));
        port = domain.portOf(point.text())
                .orElseThrow(() -> point.invalid("the UUID of a service interface point of the context"));
        spectrum = entry.find(ServiceConfiguration.CHANNEL_SPEC)
                .flatMap(spec -> only(spec, "mc-config"))
                .flatMap(config -> {
                    Bodies.allowOnly(config, List.of("spectrum", "local-id"));
                    return config.find("spectrum").filter(band -> !band.isBlank());
                });
    }

    static Optional<Element> only(Element parent, String member) {
        Bodies.allowOnly(parent, List.of(member));
        return parent.find(member).filter(given -> !given.isBlank());
    }

    /** It checks the layer too. */
    static Optional<String> qualifierOf(Element parent) {
        Bodies.oneOf(parent, "layer-protocol-name", Tapi.LAYER);
        return parent.find("layer-protocol-qualifier").map(given -> {
            String identity = given.text().startsWith(Tapi.QUALIFIER) ? Tapi.PHOTONIC + given.text() : given.text();
            if (Tapi.CHANNELS.stream().map(Tapi::qualifier).noneMatch(identity::equals)) {
                throw given.invalid(Tapi.qualifier(String.join(" or ", Tapi.CHANNELS)));
            }
            return identity;
        });
    }

    /** A list of names, as an object of labels. */
    static Element namesOf(Element parent) {
        List<Element> names = new ArrayList<>();
        for (Element name : parent.itemsOf("name")) {
            Bodies.allowOnly(name, List.of("value-name", "value"));
            names.add(name.value(
                    name.get("value-name").text(),
                    name.find("value").map(Element::rawText).orElse("")));
        }
        return parent.object("name", names);
    }

    boolean is(String way) {
        return direction.equals(Optional.of(way));
    }

    /** The leaves that the request has no key for. */
    ObjectNode stated() {
        ObjectNode json = Json.object().put("local-id", localId);
        Labels.NONE.with(namesOf(entry)).values().forEach((key, value) -> Tapi.named(json, key, value));
        qualifier.ifPresent(identity -> json.put("layer-protocol-qualifier", identity));
        direction.ifPresent(way -> json.put("direction", way));
        return json;
    }
}
