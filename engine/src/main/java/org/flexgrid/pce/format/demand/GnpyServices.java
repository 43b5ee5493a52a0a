package org.flexgrid.pce.format.demand;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.network.Names;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.Routing;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.transmission.Profiles;

/** Reads GNPy's service requests as demands. */
final class GnpyServices {
    private static final int ROUTES_TRIED = 30;
    private static final int MOST_COMBINATIONS = 100_000;

    private final Names names;
    private final Network network;
    private final Consumer<String> notes;
    private final Map<String, Element> byId = new LinkedHashMap<>();
    private int combinations;

    GnpyServices(Names names, Network network, Consumer<String> notes) {
        this.names = names;
        this.network = network;
        this.notes = notes;
    }

    List<Element> entries(Element root) {
        for (Element request : root.get("path-request").items()) {
            String id = request.get("request-id").name();
            if (byId.put(id, entry(request)) != null) {
                throw request.error("two requests have the id " + Words.quote(id) + ".");
            }
        }
        notes.accept(
                "The profile's modes decide the widths, so GNPy's trx_type, trx_mode, spacing, max-nb-of-channel and output-power are not used.");
        List<Element> groups = root.itemsOf("synchronization").stream()
                .map(group -> group.get("svec"))
                .collect(toList());
        if (!groups.isEmpty()) {
            keepApart(groups);
        }
        return List.copyOf(byId.values());
    }

    private Element entry(Element request) {
        Element signal = request.get("path-constraints").get("te-bandwidth");
        Element rate = signal.get("path_bandwidth");
        List<Element> fields = new ArrayList<>(List.of(
                request.get("request-id").as("id"),
                node(request.get("source"), "source"),
                node(request.get("destination"), "target"),
                rate.value("gbps", String.valueOf(rate.number() / 1e9)),
                request.value(
                        "direction",
                        request.find("bidirectional").map(Element::flag).orElse(false) ? "both" : "one-way")));
        List<Element> slots = signal.itemsOf("effective-freq-slot");
        if (slots.size() > 1 || slots.stream().anyMatch(slot -> slot.find("N").isPresent())) {
            throw signal.error(
                    "a fixed N, or several slots, in effective-freq-slot cannot be honoured. Set N to null, or use a demand with firstSlot.");
        }
        slots.forEach(slot -> slot.find("M").ifPresent(width -> fields.add(width.as("slots"))));
        request.find("explicit-route-objects")
                .ifPresent(objects -> objects.itemsOf("route-object-include-exclude").stream()
                        .sorted(comparingDouble(
                                hop -> hop.findNumber("index", Element::number).orElse(0)))
                        .collect(groupingBy(hop -> usage(hop.get("explicit-route-usage"))))
                        .forEach((usage, hops) -> fields.add(objects.list(
                                usage,
                                hops.stream()
                                        .map(hop ->
                                                node(hop.get("num-unnum-hop").get("node-id"), usage))
                                        .collect(toList())))));
        return request.object("the request", fields);
    }

    private static String usage(Element given) {
        if (!given.text().matches("(?i)route-(in|ex)clude-ero")) {
            throw given.invalid("route-include-ero or route-exclude-ero");
        }
        return given.text().toLowerCase(Locale.ROOT).contains("exclude") ? "exclude" : "include";
    }

    /** A network that came from GNPy's topology by way of ONOS has only the places' names. */
    private Element node(Element uid, String key) {
        try {
            return uid.value(key, names.resolve(uid.name()));
        } catch (InputException e) {
            return uid.value(key, uid.name().replaceFirst("^(trx|roadm) ", ""));
        }
    }

    /** Solvers know of no tie between demands, so the disjoint routes are chosen here, and each request is held to its own. */
    private void keepApart(List<Element> groups) {
        Map<String, Set<String>> rivals = new LinkedHashMap<>();
        for (Element group : groups) {
            List<String> ids = group.get("request-id-number").names();
            for (String id : ids) {
                if (!byId.containsKey(id)) {
                    throw group.error("there is no request " + Words.quote(id) + ".");
                }
                ids.stream()
                        .filter(other -> !other.equals(id))
                        .forEach(rivals.computeIfAbsent(id, key -> new HashSet<>())::add);
            }
        }
        if (rivals.size() > Limits.EXCLUDED) {
            throw groups.get(0).error(Limits.exceeded("requests to keep disjoint", Limits.EXCLUDED));
        }
        Routing routing = new Problem(network, Profiles.COHERENT, List.of()).routing();
        Map<String, List<Route>> options = rivals.keySet().stream()
                .collect(toMap(
                        id -> id,
                        id -> routing.allowed(
                                DemandFormat.read(requireNonNull(byId.get(id)), () -> id, names),
                                RouteOrder.KM,
                                ROUTES_TRIED)));
        Map<String, Route> chosen = new HashMap<>();
        if (!choose(List.copyOf(rivals.keySet()), options, rivals, chosen)) {
            throw groups.get(0)
                    .error("no disjoint routes were found for the requests " + String.join(", ", rivals.keySet())
                            + ". Take some out of \"synchronization\".");
        }
        chosen.forEach((id, route) -> byId.computeIfPresent(id, (key, entry) -> heldTo(entry, route)));
        notes.accept("The requests " + String.join(", ", rivals.keySet())
                + " must be disjoint, so each is held to one route, by exclude.");
    }

    private boolean choose(
            List<String> left,
            Map<String, List<Route>> options,
            Map<String, Set<String>> rivals,
            Map<String, Route> chosen) {
        if (left.isEmpty()) {
            return true;
        }
        String id = left.get(0);
        for (Route route : options.getOrDefault(id, List.of())) {
            if (++combinations < MOST_COMBINATIONS
                    && rivals.getOrDefault(id, Set.of()).stream()
                            .map(chosen::get)
                            .allMatch(other -> other == null || areDisjoint(route, other))) {
                chosen.put(id, route);
                if (choose(left.subList(1, left.size()), options, rivals, chosen)) {
                    return true;
                }
                chosen.remove(id);
            }
        }
        return false;
    }

    /** In links, and in nodes but for those at which either ends. */
    private static boolean areDisjoint(Route one, Route other) {
        return Collections.disjoint(one.linkIds(), other.linkIds())
                && Collections.disjoint(
                        one.nodeNames().subList(1, one.hops()),
                        other.nodeNames().subList(1, other.hops()));
    }

    private Element heldTo(Element entry, Route route) {
        List<String> own = route.linkIds();
        List<Element> others = Arrays.stream(route.fibres())
                .flatMap(fibre -> Arrays.stream(network.fibresFrom(network.from(fibre))))
                .mapToObj(fibre -> network.linkId(Network.linkOf(fibre)))
                .distinct()
                .filter(link -> !own.contains(link))
                .map(link -> entry.value("exclude", link))
                .collect(toList());
        return entry.with(entry.list("exclude", others));
    }
}
