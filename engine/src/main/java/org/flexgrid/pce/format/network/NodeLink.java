package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.format.Element;

/** Collects what another format says, as the node-link JSON that {@link NodeLinkReader} reads. Each value keeps its own line. */
final class NodeLink {
    private final Element root;
    private final List<Element> nodes = new ArrayList<>();
    private final List<Element> links = new ArrayList<>();
    private final List<Element> demands = new ArrayList<>();
    private final List<Element> notes = new ArrayList<>();

    NodeLink(Element root) {
        this.root = root;
    }

    void node(Element at, List<Element> fields) {
        add(nodes, at.object("the node", fields), "nodes", Limits.NODES);
    }

    /** A link, or a fibre where the network is directed. */
    void link(Element at, List<Element> fields) {
        add(links, at.object("the link", fields), "fibres", 2 * Limits.LINKS);
    }

    /** Its ends are nodes' ids. */
    void demand(Element at, List<Element> fields) {
        add(demands, at.object("the demand", fields), "demands", Limits.DEMANDS);
    }

    void note(String text) {
        notes.add(root.value("note", text));
    }

    private static void add(List<Element> list, Element item, String things, int limit) {
        if (list.size() == limit) {
            throw item.error(Limits.exceeded(things, limit));
        }
        list.add(item);
    }

    /** The ids that graph tools give to links are dropped where they repeat, since they then name nothing. */
    NetworkFile read(boolean directed) {
        List<String> ids = links.stream()
                .flatMap(link -> link.find("id").stream())
                .map(Element::text)
                .collect(toList());
        if (new HashSet<>(ids).size() < ids.size()) {
            links.replaceAll(link -> link.object(
                    link.key(),
                    link.fields().stream()
                            .filter(field -> !field.key().equalsIgnoreCase("id"))
                            .collect(toList())));
        }
        return new NodeLinkReader(
                        root.object(
                                "the network",
                                List.of(
                                        root.value("directed", String.valueOf(directed)),
                                        root.list("nodes", nodes),
                                        root.list("links", links),
                                        root.list("demands", demands))),
                        notes.stream().map(Element::text).collect(toList()))
                .read();
    }

    /** The values that are there, each under a new key: "id=uid" takes "uid" as "id". */
    static List<Element> take(Element from, String... renamings) {
        return Stream.of(renamings)
                .flatMap(renaming -> {
                    String[] keys = renaming.split("[=|]", -1);
                    return from
                            .find(Arrays.copyOfRange(keys, keys.length > 1 ? 1 : 0, keys.length))
                            .filter(value -> value.isObject()
                                    || value.isArray()
                                    || !value.text().isEmpty())
                            .map(value -> value.as(keys[0]))
                            .stream();
                })
                .collect(toCollection(ArrayList::new));
    }
}
