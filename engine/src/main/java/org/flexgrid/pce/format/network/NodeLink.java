package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;

/** Collects what another format says, as the node-link JSON that {@link NodeLinkReader} reads. Each value keeps its own line. */
final class NodeLink {
    final ReadOptions options;
    final Notes notes = new Notes();

    /** Shown only where the file's demands are used. */
    final Notes demandNotes = new Notes();

    private final Element root;
    private final List<Element> attributes = new ArrayList<>();
    private final List<Element> nodes = new ArrayList<>();
    private final List<Element> links = new ArrayList<>();
    private final List<Element> demands = new ArrayList<>();

    NodeLink(Element root, ReadOptions options) {
        this.root = root;
        this.options = options;
    }

    /** An attribute of the whole file. */
    void attribute(Element field) {
        attributes.add(field);
    }

    /** For a file that says whether each entry is one fibre. */
    void directed(boolean isDirected) {
        attribute(root.value("directed", String.valueOf(isDirected)));
    }

    void node(Element at, List<Element> fields) {
        add(nodes, at.object("the node", fields), "nodes", Limits.NODES);
    }

    /** A link, or one of its fibres. */
    void link(Element at, List<Element> fields) {
        add(links, at.object("the link", fields), "fibres", 2 * Limits.LINKS);
    }

    /** Its ends are nodes' ids. */
    void demand(Element at, List<Element> fields) {
        add(demands, at.object("the demand", fields), "demands", Limits.DEMANDS);
    }

    private static void add(List<Element> list, Element item, String things, int limit) {
        if (list.size() == limit) {
            throw item.error(Limits.exceeded(things, limit));
        }
        list.add(item);
    }

    NetworkFile read() {
        if (!idsNameLinks()) {
            notes.add("The ids of its links repeat, so each link is named by its ends.");
            links.replaceAll(link -> link.keeping(field -> !field.key().equalsIgnoreCase("id")));
        }
        attributes.addAll(List.of(root.list("nodes", nodes), root.list("links", links), root.list("demands", demands)));
        return new NodeLinkReader(root.object("the network", attributes), options, notes).read(demandNotes);
    }

    /** Whether each id belongs to one entry, or to two opposite ones. Graph tools number parallel edges with it. */
    private boolean idsNameLinks() {
        return links.stream()
                .filter(link -> link.find("id").isPresent())
                .collect(groupingBy(link -> link.get("id").text()))
                .values()
                .stream()
                .allMatch(same -> same.size() == 1
                        || (same.size() == 2
                                && !options.isFirstRelease()
                                && leadsTo(same.get(0), same.get(1))
                                && leadsTo(same.get(1), same.get(0))));
    }

    private static boolean leadsTo(Element link, Element next) {
        return link.get("target").saysTheSameAs(next.get("source"));
    }

    /** The values that are there, each under a new key: "id=uid" takes "uid" as "id". */
    static List<Element> take(Element from, String... renamings) {
        return Stream.of(renamings)
                .flatMap(renaming -> {
                    String[] keys = renaming.split("[=|]", -1);
                    return from
                            .find(Arrays.copyOfRange(keys, keys.length > 1 ? 1 : 0, keys.length))
                            .filter(value -> !value.isValue() || !value.text().isEmpty())
                            .map(value -> value.as(keys[0]))
                            .stream();
                })
                .collect(toCollection(ArrayList::new));
    }
}
