package org.flexgrid.pce.format.demand;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Names;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.Band;

/** Reads and writes a demand as JSON. {@link DemandFile} reads whole files. */
public final class DemandFormat {

    private static final int MOST_PRIORITY = 1000;
    public static final List<String> KEYS = List.of(
            "id",
            "source",
            "target",
            "gbps",
            "slots",
            "direction",
            "protection",
            "alpha",
            "beta",
            "disjoint",
            "pinned",
            "priority",
            "include",
            "leaveBy",
            "exclude",
            "maxKm",
            "firstSlot",
            "maxCarriers",
            "note",
            "notes",
            "remarks",
            "comment",
            "description");

    private DemandFormat() {}

    /** Where some pair has an entry each way, the entries of a matrix are one-way. Else each stands for both ways. */
    public static List<Element> directed(List<Element> entries, Consumer<String> notes) {
        Set<List<String>> pairs = entries.stream()
                .map(entry ->
                        List.of(entry.get("source").text(), entry.get("target").text()))
                .collect(toSet());
        if (pairs.stream().noneMatch(pair -> pairs.contains(List.of(pair.get(1), pair.get(0))))) {
            return entries;
        }
        notes.accept("The matrix gives both directions, so each of its cells is a one-way demand.");
        return entries.stream()
                .map(entry ->
                        entry.find("direction").isPresent() ? entry : entry.with(entry.value("direction", "one-way")))
                .collect(toList());
    }

    /** For demands that were accepted once, when the least rate may have been lower. */
    public static List<Demand> readStored(List<Element> entries) {

        List<Demand> demands = read(
                entries.stream()
                        .map(entry -> entry.find("gbps")
                                .map(rate -> entry.with(rate.value("gbps", "1")))
                                .orElse(entry))
                        .collect(toList()),
                "d",
                Names.AS_WRITTEN);
        return IntStream.range(0, demands.size())
                .mapToObj(i -> demands.get(i)
                        .sized(
                                entries.get(i)
                                        .findNumber(
                                                "gbps",
                                                rate -> Numerals.PLAIN
                                                        .plain(rate, 'g')
                                                        .positive(Limits.MAX_GBPS)),
                                demands.get(i).slots()))
                .collect(toList());
    }

    /** One demand an entry. */
    public static List<Demand> read(List<Element> entries, String idPrefix, Names nodeNames) {
        if (entries.size() > Limits.DEMANDS) {
            throw entries.get(Limits.DEMANDS).error(Limits.exceeded("demands", Limits.DEMANDS));
        }
        Map<String, Element> byId = new HashMap<>();
        for (Element entry : entries) {
            Optional<String> id = entry.find("id").map(Element::name);
            Element earlier = id.isPresent() ? byId.putIfAbsent(id.get(), entry) : null;
            if (earlier != null) {
                throw entry.error(
                        "the id " + Words.quote(id.orElseThrow()) + " is already used on line " + earlier.line() + ".");
            }
        }
        Set<String> ids = new HashSet<>(byId.keySet());
        List<Demand> demands = new ArrayList<>();
        for (Element entry : entries) {
            demands.add(read(entry, () -> Network.freshId(idPrefix + (demands.size() + 1), ids), nodeNames));
        }
        return demands;
    }

    public static Demand read(Element entry, Supplier<String> defaultId, Names nodeNames) {
        entry.allowOnly(KEYS);
        String id = entry.find("id").map(Element::name).orElseGet(defaultId);
        String source = node(entry.get("source"), nodeNames);
        String target = node(entry.get("target"), nodeNames);
        OptionalDouble gbps = entry.findNumber("gbps", rate -> rate(Numerals.PLAIN.plain(rate, 'g')));
        OptionalInt slots = entry.findInteger("slots", 1, Band.MAX_SLOTS);
        Direction direction =
                entry.find("direction").map(DemandFormat::direction).orElse(Direction.BOTH);
        return entry.locate(() -> new Demand(id, source, target, gbps, slots, direction))
                .with(protection(entry))
                .with(constraints(entry, nodeNames, source, target))
                .withPinned(entry.find("pinned").map(Element::flag).orElse(false))
                .withPriority(entry.findInteger("priority", -MOST_PRIORITY, MOST_PRIORITY)
                        .orElse(0));
    }

    /** In Gb/s. */
    public static double rate(Element value) {
        double gbps = value.positive(Limits.MAX_GBPS);
        if (gbps < Limits.MIN_GBPS) {
            throw value.invalid("at least 0.000001, which is 1 kb/s");
        }
        return gbps;
    }

    private static Direction direction(Element value) {
        String word = value.text().toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        return word.matches("bidirectional|twoway|duplex")
                ? Direction.BOTH
                : word.matches("unidirectional|oneway|simplex") ? Direction.ONE_WAY : value.choice(Direction.class);
    }

    private static Protection protection(Element entry) {
        Disjoint disjoint = entry.find("disjoint")
                .map(value -> value.choice(Disjoint.class))
                .orElse(Disjoint.LINK);
        String name = entry.find("protection")
                .map(Element::text)
                .orElse("none")
                .toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replaceFirst("^(unprotected|no)$", "none");
        double alpha = entry.findNumber("alpha", Element::number).orElse(name.equals("1+1") ? 1 : 0);
        double beta = entry.findNumber("beta", Element::number).orElse(0);
        if (name.equals("squeezed")) {
            return entry.locate(() -> Protection.squeezed(alpha, beta, disjoint));
        }
        if (!name.equals("1+1") && !name.equals("none")) {
            throw entry.get("protection").invalid("none, 1+1 or squeezed");
        }
        Protection protection = name.equals("none") ? Protection.NONE : Protection.dedicated(disjoint);
        if (alpha != protection.alpha() || beta != 0) {
            throw entry.error("alpha and beta belong to the protection squeezed, and this demand has " + name + ".");
        }
        return protection;
    }

    private static Constraints constraints(Element entry, Names names, String source, String target) {
        Map.of("include", Limits.INCLUDED_NODES, "exclude", Limits.EXCLUDED)
                .forEach((key, limit) -> entry.find(key)
                        .filter(list -> list.parts().size() > limit)
                        .ifPresent(list -> {
                            throw list.error(Limits.exceeded("names in " + key, limit));
                        }));
        List<String> include = entry.find("include").map(Element::parts).orElse(List.of()).stream()
                .map(stop -> node(stop, names))
                .collect(toList());
        List<String> exclude = entry.find("exclude").map(Element::names).orElse(List.of()).stream()
                .map(typed -> entry.locate(() -> names.resolveNodeOrLink(typed)))
                .distinct()
                .collect(toList());
        List<String> stops = new ArrayList<>(include);
        stops.addAll(0, include.indexOf(source) == 0 ? List.of() : List.of(source));
        stops.addAll(stops.get(stops.size() - 1).equals(target) ? List.of() : List.of(target));
        Set<String> seen = new HashSet<>();
        for (String stop : stops) {
            if (exclude.contains(stop) || !seen.add(stop)) {
                throw entry.error("the route would have to "
                        + (exclude.contains(stop)
                                ? "both pass and avoid " + Words.quote(stop)
                                : "pass " + Words.quote(stop) + " twice")
                        + ".");
            }
        }
        Constraints constraints = Constraints.of(
                        include,
                        exclude,
                        entry.findNumber("maxKm", km -> km.positive(1e9)),
                        entry.findInteger("firstSlot", 0, Band.MAX_SLOTS - 1))
                .leavingBy(leaveBy(entry, names, include, target));
        OptionalInt most = entry.findInteger("maxCarriers", 1, Band.MAX_SLOTS);
        if (most.isPresent() && entry.find("slots").isPresent()) {
            throw entry.error(
                    "maxCarriers limits the modes of a rate, and a demand with \"slots\" has no mode. Leave one of them out.");
        }
        return most.isPresent() ? constraints.withAtMost(most.getAsInt()) : constraints;
    }

    private static Map<String, String> leaveBy(Element entry, Names names, List<String> include, String target) {
        Map<String, String> links = new HashMap<>();
        for (Element link : entry.find("leaveBy").map(Element::fields).orElse(List.of())) {
            String node = link.locate(() -> names.resolve(link.key()));
            if (!include.contains(node) || node.equals(target)) {
                throw link.error("leaveBy names " + Words.quote(node)
                        + ", which must be a node of include, and not the target.");
            }
            String typed = link.text();
            links.put(node, link.locate(() -> names.resolveNodeOrLink(typed)));
        }
        return links;
    }

    private static String node(Element value, Names names) {
        String typed = value.name();
        return value.locate(() -> names.resolve(typed));
    }

    public static ObjectNode write(Demand demand) {
        ObjectNode json = Json.object()
                .put("id", demand.id())
                .put("source", demand.source())
                .put("target", demand.target());
        demand.gbps().ifPresent(gbps -> json.set("gbps", Json.number(gbps)));
        demand.slots().ifPresent(slots -> json.put("slots", slots));
        json.put("direction", Words.label(demand.direction()));
        Protection protection = demand.protection();
        if (demand.isProtected()) {
            json.put("protection", protection.name()).put("disjoint", Words.label(protection.disjoint()));
        }
        if (protection.name().equals("squeezed")) {
            json.put("alpha", protection.alpha()).put("beta", protection.beta());
        }
        Constraints constraints = demand.constraints();
        if (!constraints.include().isEmpty()) {
            json.set("include", Json.strings(constraints.include()));
        }
        constraints.include().stream()
                .filter(constraints.leaveBy()::containsKey)
                .forEach(node ->
                        json.with("leaveBy").put(node, constraints.leaveBy().get(node)));
        if (!constraints.exclude().isEmpty()) {
            json.set("exclude", Json.strings(constraints.exclude()));
        }
        constraints.maxKm().ifPresent(km -> json.set("maxKm", Json.number(km)));
        constraints.firstSlot().ifPresent(slot -> json.put("firstSlot", slot));
        constraints.maxCarriers().ifPresent(most -> json.put("maxCarriers", most));
        if (demand.priority() != 0) {
            json.put("priority", demand.priority());
        }
        return demand.isPinned() ? json.put("pinned", true) : json;
    }
}
