package org.flexgrid.pce.format.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.network.Position;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.flexgrid.pce.spectrum.WidthLimits;

/** Reads the nodes of node-link JSON, and finds them by their ids. */
final class NodeReader {
    /** Those that count in a file that the emulator has stored. */
    private static final List<String> STORED_KEYS = List.of(
            "id",
            "name",
            "aliases",
            "latitude",
            "lat",
            "longitude",
            "lon",
            "lng",
            "long",
            "pos",
            "addDropPorts",
            "regenerators",
            "centerStepGHz",
            "fixedGridGHz",
            "minWidthGHz",
            "maxWidthGHz",
            "widthStepGHz",
            "addDropGroups");

    private static final List<String> KEYS =
            Stream.concat(STORED_KEYS.stream(), Stream.of("label")).collect(toList());
    private static final int LISTED = 5;

    private final Map<String, Node> byId = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> down = new LinkedHashSet<>();
    private final Notes notes;

    /** It adds them to the builder. */
    NodeReader(List<Element> given, Network.Builder builder, ReadOptions options, Notes notes) {
        this.notes = notes;
        if (given.size() > Limits.NODES) {
            throw given.get(Limits.NODES).error(Limits.exceeded("nodes", Limits.NODES));
        }
        List<Element> entries = distinct(given, options);
        List<Optional<Position>> positions = positions(entries, options);
        Set<String> labels = entries.stream().map(NodeReader::label).collect(toSet());
        Set<String> taken = new HashSet<>(labels);
        List<String> renamed = new ArrayList<>();
        for (Element entry : entries) {
            String label = label(entry);
            String name = labels.remove(label) ? label : Network.freshId(label, taken);
            if (!name.equals(label)) {
                renamed.add(Words.quote(name));
            }
            Node node = node(entry, name, positions.get(byId.size()));
            byId.put(id(entry), node);
            builder.node(node);
            names.add(name);
            if (Attributes.isDown(entry)) {
                down.add(name);
            }
            notes.unusedBesides(entry.keeping(field -> Attributes.upness(field).isEmpty()), "its nodes", KEYS);
        }
        addAliases(entries, builder);
        if (!renamed.isEmpty()) {
            notes.add("A name is repeated, so " + Words.count(renamed.size(), "node") + " got a number: "
                    + Words.listed(renamed, LISTED) + ".");
        }
        if (!down.isEmpty()) {
            notes.add("The links of " + Words.count(down.size(), "node") + " that it states to be down are left out: "
                    + Words.listed(down, LISTED) + ".");
        }
    }

    private static List<Element> distinct(List<Element> entries, ReadOptions options) {
        Map<String, Element> byId = new LinkedHashMap<>();
        for (Element given : entries) {
            Element entry = options.isFirstRelease() ? Attributes.only(given, STORED_KEYS) : given;
            Element earlier = byId.putIfAbsent(id(entry), entry);
            if (earlier != null && !earlier.saysTheSameAs(entry)) {
                throw entry.error("two nodes have the id " + Words.quote(id(entry)) + ".");
            }
        }
        return List.copyOf(byId.values());
    }

    private static String id(Element entry) {
        return Attributes.id(entry.get("id", "name"));
    }

    private static String label(Element entry) {
        return entry.find("name")
                .filter(name -> !name.isBlank())
                .map(Attributes::id)
                .orElseGet(() -> id(entry));
    }

    private static Node node(Element entry, String name, Optional<Position> position) {
        Node plain = new Node(name, position, entry.findInteger("addDropPorts", 0, 1_000_000))
                .withRegenerators(
                        entry.findInteger("regenerators", 0, 1_000_000).orElse(0));
        double stepGHz = entry.findNumber("centerStepGHz", Element::number).orElse(plain.centerStepGHz());
        ChannelGrid grid = Attributes.list(entry, "fixedGridGHz")
                .filter(spacings -> !spacings.isBlank())
                .map(NetworkFormat::fixedGrid)
                .orElse(ChannelGrid.FLEXIBLE);
        WidthLimits widths = NetworkFormat.widths(
                entry,
                key -> Attributes.known(entry, key).stream()
                        .mapToDouble(NetworkFormat::width)
                        .findFirst());
        List<Integer> groups =
                Attributes.list(entry, "addDropGroups").map(NodeReader::groups).orElse(List.of());
        Node node = entry.locate(() -> plain.withCenterStepGHz(stepGHz).withAddDropPorts(plain.addDropPorts(), groups))
                .withGrid(grid)
                .withWidths(widths);
        if (!node.grid().hasWidth(node.grid().widened(1))) {
            throw entry.error("no width in fixedGridGHz is " + widths + ", so the node would pass no channel.");
        }
        return node;
    }

    private static List<Integer> groups(Element sizes) {
        if (sizes.parts().size() > Limits.ADD_DROP_GROUPS) {
            throw sizes.error(Limits.exceeded("add/drop groups at a node", Limits.ADD_DROP_GROUPS));
        }
        return sizes.parts().stream().map(size -> size.integer(0, 1_000_000)).collect(toList());
    }

    /** A label beside a name is an alias, unless several nodes have it. */
    private void addAliases(List<Element> entries, Network.Builder builder) {
        Map<String, Set<String>> namesByLabel = new LinkedHashMap<>();
        for (Element entry : entries) {
            String name = requireNonNull(byId.get(id(entry))).name();
            entry.below("label").stream()
                    .filter(label -> label.isValue()
                            && label.text().matches("\\P{Cc}{1,200}")
                            && !label.text().equals(name))
                    .forEach(label -> namesByLabel
                            .computeIfAbsent(label.text(), key -> new HashSet<>())
                            .add(name));
        }
        namesByLabel.forEach((label, owners) -> {
            if (owners.size() == 1) {
                builder.alias(label, owners.iterator().next());
            } else {
                notes.unused("its nodes", "label");
            }
        });
        entries.forEach(entry -> Attributes.names(entry, "aliases")
                .forEach(alias ->
                        builder.alias(alias, requireNonNull(byId.get(id(entry))).name())));
    }

    private List<Optional<Position>> positions(List<Element> entries, ReadOptions options) {
        List<Optional<double[]>> pairs = entries.stream().map(this::coordinates).collect(toList());
        // One pair of numbers that cannot be degrees shows that all are those of a drawing.
        boolean isDrawing = pairs.stream()
                .flatMap(Optional::stream)
                .anyMatch(pair -> Position.of(pair[0], pair[1]).isEmpty());
        if (isDrawing) {
            notes.add("Its coordinates are not degrees, so they are not used.");
        }
        // GNPy and Net2Plan put each node at 0, 0 until it is placed.
        Predicate<double[]> isOrigin = pair -> pair[0] == 0 && pair[1] == 0;
        boolean originIsUnknown = !options.isFirstRelease()
                && pairs.stream().flatMap(Optional::stream).filter(isOrigin).count() > 1;
        if (originIsUnknown) {
            notes.add("Several nodes are at 0, 0, which is taken to be an unknown position.");
        }
        return pairs.stream()
                .map(given -> given.filter(pair -> !isDrawing && !(originIsUnknown && isOrigin.test(pair)))
                        .flatMap(pair -> Position.of(pair[0], pair[1])))
                .collect(toList());
    }

    /** Latitude, then longitude. */
    private Optional<double[]> coordinates(Element node) {
        Optional<Element> latitude = Attributes.known(node, "latitude", "lat");
        Optional<Element> longitude = Attributes.known(node, "longitude", "lon", "lng", "long");
        if (latitude.isPresent() && longitude.isPresent()) {
            return Optional.of(
                    new double[] {latitude.get().number(), longitude.get().number()});
        }
        if (latitude.isPresent() || longitude.isPresent()) {
            notes.add("A node that has only one of its two coordinates is taken to have no position.");
        }
        Optional<Element> pos = Attributes.list(node, "pos");
        Optional<List<Element>> pair =
                pos.filter(Element::isArray).map(Element::items).filter(items -> items.size() == 2);
        if (pos.isPresent() && pair.isEmpty()) {
            notes.unused("its nodes", "pos");
        }
        return pair.filter(items -> items.stream().allMatch(Attributes::isKnown))
                .map(items -> new double[] {items.get(1).number(), items.get(0).number()});
    }

    boolean isDown(String name) {
        return down.contains(name);
    }

    /** As {@link #cited}, but a demand may give a node's name too. */
    String nameFor(Element value) {
        return !byId.containsKey(Attributes.id(value)) && names.contains(Attributes.id(value))
                ? Attributes.id(value)
                : cited(value).name();
    }

    /** The node whose id the value is. */
    Node cited(Element value) {
        String id = Attributes.id(value);
        Node node = byId.get(id);
        if (node == null) {
            // A table's tool turns whole numbers into 1.0.
            node = byId.get(id.endsWith(".0") ? id.substring(0, id.length() - 2) : id + ".0");
        }
        if (node == null) {
            throw value.error("no node has the id " + Words.quote(id) + "." + Words.didYouMean(id, byId.keySet()));
        }
        return node;
    }

    /** NetworkX 1 and D3 give a link's ends as places in the list of nodes. That shows only where no id is a number. */
    void allowPlaces(List<Element> links) {
        if (!links.isEmpty()
                && byId.keySet().stream().noneMatch(id -> id.matches("[\\d.]+"))
                && links.stream()
                        .allMatch(link -> Stream.of(link.find("source"), link.find("target"))
                                .allMatch(end -> end.filter(place ->
                                                place.isValue() && place.text().matches("\\d+"))
                                        .isPresent()))) {
            List<Node> inOrder = List.copyOf(byId.values());
            IntStream.range(0, inOrder.size()).forEach(place -> byId.put(String.valueOf(place), inOrder.get(place)));
            notes.add("The ends of its links are numbers and its nodes' ids are not, so they count the nodes from 0.");
        }
    }
}
