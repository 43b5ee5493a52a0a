package org.flexgrid.pce.format.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.XmlReader;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Demand;

/** What a network file holds. Immutable. */
public final class NetworkFile {
    private static final Pattern SNDLIB =
            Pattern.compile("^(\\?SNDlib|[ \\t]*NODES[ \\t]*\\()", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final Pattern GML = Pattern.compile("\\bgraph\\s*\\[", Pattern.CASE_INSENSITIVE);
    private static final int LISTED = 12;

    private final Network network;
    private final Supplier<List<Demand>> demands;
    private final List<String> notes;

    /** By number, where the file has each link whose length is unknown. */
    private final SortedMap<Integer, Element> unmeasured;

    NetworkFile(
            Network network,
            Supplier<List<Demand>> demands,
            List<String> notes,
            SortedMap<Integer, Element> unmeasured) {
        this.network = network;
        this.demands = demands;
        this.notes = List.copyOf(notes);
        this.unmeasured = unmeasured;
    }

    /** Tells the format by the content. */
    public static NetworkFile read(Source given) {
        // GML is ISO 8859-1 by its standard.
        Source source = given.isText()
                ? given
                : given.inCodePages()
                        .limit(1)
                        .filter(western -> GML.matcher(western.text()).find())
                        .findFirst()
                        .orElse(given);
        if (source.looksLikeJson() || " /".indexOf(source.start()) >= 0) {
            Element root = JsonReader.read(source);
            return root.find("elements").isPresent()
                    ? GnpyReader.read(root)
                    : new NodeLinkReader(root, List.of()).read();
        }
        if (source.start() == '<') {
            Element root = XmlReader.read(source);
            if (!root.key().equals("graphml") && !root.key().equals("network")) {
                throw root.error(
                        "XML that starts with <" + root.key() + "> is no GraphML, SNDlib or Net2Plan network.");
            }
            return root.key().equals("graphml")
                    ? GraphMlReader.read(root)
                    : root.below("networkStructure").isEmpty() ? Net2PlanReader.read(root) : SndlibReader.readXml(root);
        }
        return SNDLIB.matcher(source.text()).find()
                ? SndlibReader.readText(source)
                : GML.matcher(source.text()).find() ? GmlReader.read(source) : EdgeListReader.read(source);
    }

    /** @throws InputException where a link's length is unknown */
    public Network network() {
        if (!unmeasured.isEmpty()) {
            throw requireNonNull(unmeasured.get(unmeasured.firstKey()))
                    .error(missingLengths().orElseThrow());
        }
        return network;
    }

    /** The network, with 0 km for each link whose length is unknown. */
    public Network outline() {
        return network;
    }

    public boolean isMeasured(int link) {
        return !unmeasured.containsKey(link);
    }

    /** Which links have no length, and how to supply them. */
    public Optional<String> missingLengths() {
        return Optional.of(unmeasured.size())
                .filter(count -> count > 0)
                .map(
                        count -> Words.count(count, "link") + (count == 1 ? " has" : " have")
                                + " no \"distance\", and an end with no coordinates: "
                                + unmeasured.keySet().stream()
                                        .limit(LISTED)
                                        .map(this::describe)
                                        .collect(joining(", "))
                                + (count > LISTED ? " and " + (count - LISTED) + " more, which pce inspect lists" : "")
                                + ". Give each a distance in km in the file, or in a CSV file of link,km with --lengths, or give them all one with --default-km.");
    }

    private String describe(int link) {
        String ends = network.name(network.from(2 * link)) + "-" + network.name(network.to(2 * link));
        return network.linkId(link).startsWith(ends) ? network.linkId(link) : network.linkId(link) + " (" + ends + ")";
    }

    /** With these lengths by link id, in place of any that it has, and with the default for those that are still unknown. */
    public NetworkFile measured(Map<String, Double> kmByLink, OptionalDouble defaultKm) {
        Map<Integer, Double> lengths = new HashMap<>();
        defaultKm.ifPresent(km -> unmeasured.keySet().forEach(link -> lengths.put(link, km)));
        kmByLink.forEach((id, km) -> lengths.put(
                network.link(id).orElseThrow(() -> new InputException("no link has the id " + Words.quote(id) + ".")),
                km));
        SortedMap<Integer, Element> left = new TreeMap<>(unmeasured);
        left.keySet().removeAll(lengths.keySet());
        return new NetworkFile(network.withLengths(lengths), demands, notes, left);
    }

    /** The demands that the file carries itself, if any, with its figures as their Gb/s. They are read only now. */
    public List<Demand> demands() {
        return demands.get();
    }

    /** What was assumed in reading it, for the user to know. */
    public List<String> notes() {
        return notes;
    }
}
