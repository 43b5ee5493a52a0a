package org.flexgrid.pce.format.demand;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;
import org.flexgrid.pce.network.Names;
import org.flexgrid.pce.network.Network;

/** Reads GNPy's service requests as demands. */
final class GnpyServices {
    private final Notes notes = new Notes();
    private final Consumer<String> told;
    private final GnpyRoutes routes;

    GnpyServices(Names names, Network network, Consumer<String> told) {
        this.told = told;
        this.routes = new GnpyRoutes(names, network, notes);
    }

    List<Element> entries(Element root) {
        notes.add("The profile's modes decide the widths, in place of GNPy's transceivers.");
        notes.unusedBesides(root, "the file", "path-request synchronization");
        Map<String, Element> byId = new LinkedHashMap<>();
        for (Element request : root.get("path-request").items()) {
            String id = request.get("request-id").name();
            if (byId.put(id, entry(request)) != null) {
                throw request.error("two requests have the id " + Words.quote(id) + ".");
            }
        }
        GnpySynchronization.keepApart(
                root.itemsOf("synchronization").stream()
                        .map(group -> group.get("svec"))
                        .collect(toList()),
                byId,
                routes,
                notes);
        notes.all().forEach(told);
        return List.copyOf(byId.values());
    }

    private Element entry(Element request) {
        Element signal = request.get("path-constraints").get("te-bandwidth");
        List<Element> fields = new ArrayList<>(List.of(
                request.get("request-id").as("id"),
                routes.node(request.get("source"), "source"),
                routes.node(request.get("destination"), "target"),
                request.value(
                        "direction",
                        request.find("bidirectional").map(Element::flag).orElse(false) ? "both" : "one-way")));
        List<Element> slots = signal.itemsOf("effective-freq-slot");
        if (slots.size() > 1 || slots.stream().anyMatch(slot -> slot.find("N").isPresent())) {
            throw signal.error(
                    "a fixed N, or several slots, in effective-freq-slot cannot be honoured. Set N to null, or use a demand with firstSlot.");
        }
        Optional<Element> width = slots.stream().findFirst().flatMap(slot -> slot.find("M"));
        width.ifPresent(given -> fields.add(given.as("slots")));
        if (width.isEmpty()
                || signal.findNumber("path_bandwidth", Element::number).orElse(0) != 0) {
            Element rate = signal.get("path_bandwidth");
            fields.add(rate.value("gbps", String.valueOf(rate.positive(1e9 * Limits.MAX_GBPS) / 1e9)));
        }
        notes.unusedBesides(
                request,
                "its requests",
                "request-id source destination bidirectional path-constraints explicit-route-objects");
        notes.unusedBesides(request.get("path-constraints"), "its requests", "te-bandwidth");
        notes.unusedBesides(signal, "its requests", "path_bandwidth effective-freq-slot");
        request.below("explicit-route-objects")
                .forEach(objects -> notes.unusedBesides(objects, "its requests", "route-object-include-exclude"));
        return routes.constrain(
                request.object("the request", fields),
                request.find("explicit-route-objects")
                        .map(objects -> objects.itemsOf("route-object-include-exclude"))
                        .orElse(List.of()));
    }
}
