package org.flexgrid.pce.format.demand;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;
import org.flexgrid.pce.network.Names;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.DemandRoutes;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.routing.WaypointRoutes;
import org.flexgrid.pce.transmission.Profiles;

/** Turns the hops of GNPy's requests into a demand's include and exclude. */
final class GnpyRoutes {
    private static final int ROUTES_TRIED = 30;

    private final Names names;
    private final Network network;
    private final DemandRoutes routing;
    private final Notes notes;

    /** By request, the fibres that it must take, which include cannot express. */
    private final Map<String, List<Integer>> fibresToTake = new HashMap<>();

    GnpyRoutes(Names names, Network network, Notes notes) {
        this.names = names;
        this.network = network;
        this.routing = new Problem(network, Profiles.COHERENT, List.of()).routing();
        this.notes = notes;
    }

    /** The demand under its hops. A loose hop is dropped where the topology has no route that meets it and those that are kept. */
    Element constrain(Element demand, List<Element> objects) {
        if (objects.size() > Limits.INCLUDED_NODES) {
            throw demand.error(Limits.exceeded("hops", Limits.INCLUDED_NODES));
        }
        String id = demand.get("id").name();
        List<Hop> hops = objects.stream()
                .sorted(comparingDouble(
                        object -> object.findNumber("index", Element::number).orElse(0)))
                .map(Hop::new)
                .collect(toList());
        Set<Hop> kept = hops.stream().filter(hop -> !hop.isLoose).collect(toCollection(HashSet::new));
        for (Hop hop : hops) {
            if (kept.add(hop)
                    && !canBeMet(demand, hops.stream().filter(kept::contains).collect(toList()))) {
                kept.remove(hop);
                notes.add("The loose hop " + Words.quote(hop.uid.text()) + " of the request " + id
                        + " is dropped, since no route meets it.");
            }
        }
        hops.retainAll(kept);
        fibresToTake.put(id, fibres(hops));
        Element constrained = withHops(demand, hops);
        if (fibres(hops).isEmpty()) {
            return constrained;
        }
        Optional<Route> route = routes(constrained).stream().findFirst();
        notes.add("The request " + id + " must pass an element along a fibre, "
                + (route.isPresent()
                        ? "so it is held to the shortest route that does, by exclude."
                        : "and no route does, so it is blocked."));
        return route.map(only -> heldTo(constrained, only))
                .orElseGet(() -> excluding(
                        constrained, IntStream.of(network.node(read(constrained).source())), List.of()));
    }

    private boolean canBeMet(Element demand, List<Hop> hops) {
        try {
            return !routes(read(withHops(demand, hops)), fibres(hops), 1).isEmpty();
        } catch (InputException unknownOrContradictory) {
            return false;
        }
    }

    /** The shortest routes of a demand that {@link #constrain} has seen. */
    List<Route> routes(Element demand) {
        return routes(read(demand), fibresToTake.getOrDefault(demand.get("id").name(), List.of()), ROUTES_TRIED);
    }

    private List<Route> routes(Demand demand, List<Integer> fibres, int count) {
        if (fibres.isEmpty()) {
            return routing.allowed(demand, RouteOrder.KM, count);
        }
        double[] costs = routing.fibreCosts(demand, RouteOrder.KM);
        for (int wanted : fibres) {
            Arrays.stream(network.fibresFrom(network.from(wanted)))
                    .filter(other -> other != wanted)
                    .forEach(other -> costs[other] = Double.POSITIVE_INFINITY);
        }
        return new WaypointRoutes(network, demand.direction(), costs, routing.stops(demand)).find(count);
    }

    private Demand read(Element demand) {
        return DemandFormat.read(demand, () -> "", names);
    }

    private static List<Integer> fibres(List<Hop> hops) {
        return hops.stream()
                .filter(hop -> !hop.isExcluded)
                .flatMap(hop -> hop.fibre.stream())
                .distinct()
                .collect(toList());
    }

    /** Elements that follow each other on one fibre, or a ROADM and its fibre, name the same nodes. */
    private Element withHops(Element demand, List<Hop> hops) {
        List<Element> include = new ArrayList<>();
        List<Element> exclude = new ArrayList<>();
        Optional<Integer> lastFibre = Optional.empty();
        for (Hop hop : hops) {
            if (hop.isExcluded) {
                exclude.add(
                        hop.fibre.isPresent()
                                ? hop.uid.value("exclude", network.linkId(Network.linkOf(hop.fibre.get())))
                                : node(hop.uid, "exclude"));
            } else if (hop.fibre.isEmpty() || !hop.fibre.equals(lastFibre)) {
                hop.nodes().stream()
                        .filter(stop -> include.isEmpty()
                                || !include.get(include.size() - 1).saysTheSameAs(stop))
                        .forEachOrdered(include::add);
                lastFibre = hop.fibre;
            }
        }
        return demand.with(demand.list("include", include)).with(demand.list("exclude", exclude));
    }

    /** A network that came from GNPy's topology by way of ONOS has only the places' names. */
    Element node(Element uid, String key) {
        try {
            return uid.value(key, names.resolve(uid.name()));
        } catch (InputException e) {
            return uid.value(key, uid.name().replaceFirst("^(trx|roadm) ", ""));
        }
    }

    Element heldTo(Element demand, Route route) {
        return excluding(demand, Arrays.stream(route.fibres()).map(network::from), route.linkIds());
    }

    /** The demand with every link that leaves these nodes excluded, but for its own. */
    private Element excluding(Element demand, IntStream nodes, List<String> own) {
        return demand.with(demand.list(
                "exclude",
                nodes.flatMap(node -> Arrays.stream(network.fibresFrom(node)))
                        .mapToObj(fibre -> network.linkId(Network.linkOf(fibre)))
                        .distinct()
                        .filter(link -> !own.contains(link))
                        .map(link -> demand.value("exclude", link))
                        .collect(toList())));
    }

    /** One object of an explicit route: a ROADM, or an element along a fibre. */
    private final class Hop {
        final Element uid;
        final boolean isLoose;
        final boolean isExcluded;
        final Optional<Integer> fibre;

        Hop(Element object) {
            object.find("label-hop", "transponder", "regenerator").ifPresent(other -> {
                throw other.error(
                        "a hop of the kind " + other.key() + " cannot be honoured. Keep only those with a node-id.");
            });
            Element usage = object.get("explicit-route-usage");
            if (!usage.text().matches("(?i)route-(in|ex)clude-ero")) {
                throw usage.invalid("route-include-ero or route-exclude-ero");
            }
            Element hop = object.get("num-unnum-hop");
            Optional<Element> type = hop.find("hop-type");
            if (type.isPresent() && !type.get().text().matches("(?i)loose|strict")) {
                throw type.get().invalid("LOOSE or STRICT");
            }
            uid = hop.get("node-id");
            isLoose = type.filter(word -> word.text().equalsIgnoreCase("loose")).isPresent();
            isExcluded = usage.text().equalsIgnoreCase("route-exclude-ero");
            fibre = Optional.ofNullable(network.aliases().elements().get(uid.text()));
            notes.unusedBesides(hop, "its hops", "node-id hop-type");
        }

        List<Element> nodes() {
            return fibre.map(on -> List.of(
                            uid.value("include", network.name(network.from(on))),
                            uid.value("include", network.name(network.to(on)))))
                    .orElseGet(() -> List.of(node(uid, "include")));
        }
    }
}
