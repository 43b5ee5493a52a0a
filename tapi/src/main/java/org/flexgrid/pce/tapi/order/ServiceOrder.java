package org.flexgrid.pce.tapi.order;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Labels;
import org.flexgrid.pce.app.connection.Origin;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.tapi.context.Domain;
import org.flexgrid.pce.tapi.context.OrderRecord;
import org.flexgrid.pce.tapi.context.Place;
import org.flexgrid.pce.tapi.context.Places;
import org.flexgrid.pce.tapi.context.ServiceConfiguration;
import org.flexgrid.pce.tapi.context.Tapi;
import org.flexgrid.pce.tapi.restconf.Bodies;
import org.onosproject.net.ConnectPoint;

/** A connectivity service as a client has written it, read into the keys of a demand. What it cannot honour it refuses by name. */
final class ServiceOrder {
    /** TeraFlowSDN wraps leaves in the names of the model's groupings. */
    private static final Set<String> WRAPPERS =
            Set.of("connectivity-constraint", "routing-constraint", "topology-constraint", "resilience-constraint");

    /** The last three are state, which a client that edits what it has read sends back. */
    private static final List<String> MEMBERS = List.of(
            "uuid",
            "name",
            "end-point",
            "service-layer",
            "service-type",
            "layer-protocol-name",
            "layer-protocol-qualifier",
            "requested-capacity",
            "connectivity-direction",
            "include-node",
            "include-link",
            "exclude-node",
            "exclude-link",
            "resilience-type",
            "diversity-policy",
            "reversion-mode",
            "route-objective-function",
            "is-exclusive",
            "administrative-state",
            "connection",
            "operational-state",
            "lifecycle-state");

    /** What TeraFlowSDN sends for no objective. Neither is in the model. */
    private static final Set<String> NO_OBJECTIVE = Set.of("UNSPECIFIED", "10000");

    final Element entry;

    /** The source first. */
    final List<EndPointOrder> ends;

    final boolean isOneWay;
    final List<Place> included;
    final Labels labels;

    private final List<Place> excluded;
    private final Map<String, Element> keys = new LinkedHashMap<>();
    private final ObjectNode resilience = Json.object();

    /** The entry must be {@link #unwrapped}. */
    ServiceOrder(Element entry, Domain domain, Places places) {
        this.entry = entry;
        requireSupported(entry);
        ends = ends(entry, domain);
        isOneWay = isOneWay(entry, ends);
        included = places(entry, "include", places, Limits.INCLUDED_NODES / 2);
        excluded = places(entry, "exclude", places, Limits.EXCLUDED);
        labels = Labels.NONE.with(EndPointOrder.namesOf(entry));
        Size.keys(entry, ends, domain.snapshot().band()).forEach(this::set);
        set("direction", isOneWay ? "one-way" : "both");
        set(entry.list(
                "exclude",
                excluded.stream()
                        .map(place -> place.name)
                        .sorted()
                        .map(name -> entry.value("exclude", name))
                        .collect(toList())));
        readResilience(entry.find("resilience-type").orElse(entry.object("resilience-type", List.of())));
    }

    static Element unwrapped(Element entry) {
        return entry.object(
                entry.key(),
                entry.fields().stream()
                        .flatMap(member ->
                                WRAPPERS.contains(member.key()) ? member.fields().stream() : Stream.of(member))
                        .collect(toList()));
    }

    private static void requireSupported(Element entry) {
        Bodies.allowOnly(entry, MEMBERS);
        Bodies.oneOf(entry, "service-layer", Tapi.LAYER);
        Bodies.oneOf(entry, "service-type", "POINT_TO_POINT_CONNECTIVITY");
        Bodies.oneOf(entry, "administrative-state", "UNLOCKED");
        Bodies.oneOf(entry, "is-exclusive", "true");
        EndPointOrder.qualifierOf(entry);
        entry.find("route-objective-function")
                .filter(given -> !NO_OBJECTIVE.contains(given.text()))
                .ifPresent(given -> {
                    throw given.error(
                            "route-objective-function is not supported. The controller's own policy chooses the route.");
                });
    }

    private static List<EndPointOrder> ends(Element entry, Domain domain) {
        Element list = entry.get("end-point");
        if (list.items().size() != 2) {
            throw list.error(
                    "end-point must have two entries, and has " + list.items().size() + ".");
        }
        EndPointOrder one = new EndPointOrder(list.items().get(0), domain);
        EndPointOrder other = new EndPointOrder(list.items().get(1), domain);
        if (one.localId.equals(other.localId)) {
            throw other.entry.error("both end-points have the local-id " + Words.quote(one.localId) + ".");
        }
        List<EndPointOrder> ends = one.is("OUTPUT") || other.is("INPUT") ? List.of(other, one) : List.of(one, other);
        if (ends.get(0).is("OUTPUT") || ends.get(1).is("INPUT")) {
            throw other.entry.error(
                    "both end-points have the same direction. One must be the INPUT, and the other the OUTPUT.");
        }
        return ends;
    }

    private static boolean isOneWay(Element entry, List<EndPointOrder> ends) {
        boolean hasOneWayEnd = ends.get(0).is("INPUT") || ends.get(1).is("OUTPUT");
        Optional<String> stated = Bodies.oneOf(entry, "connectivity-direction", "BIDIRECTIONAL", "UNIDIRECTIONAL");
        if (hasOneWayEnd && stated.equals(Optional.of("BIDIRECTIONAL"))) {
            throw entry.get("connectivity-direction")
                    .invalid("UNIDIRECTIONAL where an end-point is an INPUT or an OUTPUT");
        }
        return hasOneWayEnd || stated.equals(Optional.of("UNIDIRECTIONAL"));
    }

    private static List<Place> places(Element entry, String verb, Places places, int most) {
        List<Place> found = new ArrayList<>();
        for (String kind : List.of("node", "link")) {
            List<Element> uuids = entry.itemsOf(verb + "-" + kind);
            if (uuids.size() > most) {
                throw uuids.get(most).error(Limits.exceeded("entries in " + verb + "-" + kind, most));
            }
            uuids.forEach(uuid -> found.add(places.withUuid(uuid.text())
                    .filter(place -> place.isNode == kind.equals("node"))
                    .orElseThrow(() -> uuid.invalid("the UUID of a " + kind + " of the topology"))));
        }
        return found.stream().distinct().collect(toList());
    }

    private void readResilience(Element given) {
        Bodies.allowOnly(given, List.of("protection-type", "restoration-policy"));
        Optional<String> type = Bodies.oneOf(
                given,
                "protection-type",
                ServiceConfiguration.NO_PROTECTION,
                "DYNAMIC_RESTORATION",
                ServiceConfiguration.ONE_PLUS_ONE,
                ServiceConfiguration.ONE_PLUS_ONE + "_WITH_DYNAMIC_RESTORATION");
        Optional<String> policy =
                Bodies.oneOf(given, "restoration-policy", "PER_DOMAIN_RESTORATION", "END_TO_END_RESTORATION", "NA");
        type.ifPresent(word -> resilience.put("protection-type", word));
        policy.ifPresent(word -> resilience.put("restoration-policy", word));
        boolean isProtected = type.orElse("").startsWith(ServiceConfiguration.ONE_PLUS_ONE);
        if (isProtected && included.stream().anyMatch(place -> !place.isNode)) {
            throw entry.get("include-link")
                    .error("include-link is not supported with 1+1, whose two routes share no link.");
        }
        set("protection", isProtected ? "1+1" : "none");
        set(
                "disjoint",
                Bodies.oneOf(entry, "diversity-policy", "LINK", "NODE", "SRLG")
                        .orElse("LINK")
                        .toLowerCase(Locale.ROOT));
        boolean isPinned = policy.equals(Optional.of("NA"));
        if (isPinned && type.orElse("").endsWith("RESTORATION")) {
            throw given.error("restoration-policy is NA, which forbids the restoration that protection-type asks for.");
        }
        set("pinned", String.valueOf(isPinned));
        set(
                "revertive",
                String.valueOf(Bodies.oneOf(entry, "reversion-mode", "REVERTIVE", "NON-REVERTIVE")
                        .equals(Optional.of("REVERTIVE"))));
    }

    private void set(String key, String value) {
        set(entry.value(key, value));
    }

    private void set(Element key) {
        keys.put(key.key(), key);
    }

    /** Those of a new demand, but for what it must pass. */
    Element demand() {
        return entry.object(entry.key(), List.copyOf(keys.values()))
                .with(entry.get("uuid").as("id"))
                .with(ends.get(0).entry.value("source", Points.text(ends.get(0).port)))
                .with(ends.get(1).entry.value("target", Points.text(ends.get(1).port)));
    }

    /** Only the keys that differ, so that an order leaves alone what an operator has set and T-API cannot say. */
    Element changesFrom(ServiceOrder before) {
        return entry.object(
                entry.key(),
                Sets.union(before.keys.keySet(), keys.keySet()).stream()
                        .filter(key -> !valueOf(key).saysTheSameAs(before.valueOf(key)))
                        .map(this::valueOf)
                        .collect(toList()));
    }

    private Element valueOf(String key) {
        return keys.getOrDefault(key, entry.value(key, ""));
    }

    boolean includesTheSameAs(ServiceOrder other) {
        return Set.copyOf(included).equals(Set.copyOf(other.included));
    }

    /** With the end-points in the order of the request's ports. */
    Origin origin(Request request) {
        List<ConnectPoint> ports = request.fixedPorts();
        List<ConnectPoint> given = ends.stream().map(end -> end.port).collect(toList());
        if (!given.equals(ports) && (isOneWay || !given.equals(Lists.reverse(ports)))) {
            throw entry.get("end-point")
                    .error("the service interface points cannot be changed, nor which of them is the source."
                            + " Create another service, and then delete this one.");
        }
        return new OrderRecord(
                        (given.equals(ports) ? ends : Lists.reverse(ends))
                                .stream().map(EndPointOrder::stated).collect(toList()),
                        resilience,
                        Stream.concat(included.stream(), excluded.stream())
                                .sorted(comparing(place -> place.uuid))
                                .collect(toList()))
                .asOrigin();
    }
}
