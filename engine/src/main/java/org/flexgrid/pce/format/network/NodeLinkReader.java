package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;
import org.flexgrid.pce.network.Network;

/** Reads NetworkX node-link JSON. Such files carry many attributes of other tools, so an unknown key is reported, not refused. */
final class NodeLinkReader {
    private final Element root;
    private final Notes notes;
    private final Network.Builder builder = Network.builder();
    private final NodeReader nodes;
    private final ReadOptions options;

    NodeLinkReader(Element root, ReadOptions options, Notes notes) {
        this.root = root;
        this.options = options;
        this.notes = notes;
        this.nodes = new NodeReader(
                root.find("nodes")
                        .orElseThrow(() -> root.error(
                                "this JSON is no network: it has neither \"nodes\" nor GNPy's \"elements\"."))
                        .items(),
                builder,
                options,
                notes);
    }

    /** {@code demandNotes} are for the user only where the file's demands are used. */
    NetworkFile read(Notes demandNotes) {
        if (root.find("links").isPresent() && root.find("edges").isPresent()) {
            throw root.get("edges").error("there are both \"links\" and \"edges\". Keep one.");
        }
        List<Element> links = root.get("links", "edges").items();
        nodes.allowPlaces(links);
        Element file = attributesOfTheFile();
        Lengths lengths = new Lengths(options.isFirstRelease() ? file.keeping(field -> false) : file, options, notes);
        // Flex Net Sim lists fibres, and is known by its names for their ends.
        Optional<Boolean> isDirected = root.find("directed")
                .map(Element::flag)
                .or(() -> links.stream()
                        .findFirst()
                        .flatMap(link -> link.find("src").map(src -> true)));
        Optional<Boolean> isMultigraph =
                Attributes.flag(root, "multigraph").filter(stated -> !options.isFirstRelease());

        LinkReader reader = new LinkReader(nodes, lengths, builder, options, notes);
        reader.read(links, isDirected, isMultigraph);
        List<String> read = new ArrayList<>(lengths.keysRead());
        read.addAll(List.of("name", "description", CarriedDemands.UNIT));
        notes.unusedBesides(file, "the file", read);
        return new NetworkFile(
                builder.build(),
                new CarriedDemands(root, nodes, demandNotes),
                notes.all(),
                reader.unmeasured(),
                reader.estimated());
    }

    /** NetworkX keeps them under "graph", and people write them at the top. */
    private Element attributesOfTheFile() {
        List<String> parts = List.of("nodes", "links", "edges", "directed", "multigraph", "demands", "graph");
        return root.object(
                        "the file",
                        Stream.concat(
                                        Stream.of(root),
                                        root.below("graph").stream().filter(Element::isObject))
                                .flatMap(holder -> holder.fields().stream())
                                .collect(toList()))
                .keeping(field -> parts.stream().noneMatch(field.key()::equalsIgnoreCase));
    }
}
