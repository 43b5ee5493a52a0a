package org.flexgrid.pce.format.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Notes;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.XmlReader;
import org.flexgrid.pce.format.Yang;
import org.flexgrid.pce.network.Network;

/** What a network file holds. Immutable. */
public final class NetworkFile {
    private static final Pattern SNDLIB =
            Pattern.compile("^(\\?SNDlib|[ \\t]*NODES[ \\t]*\\()", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final Pattern GML = Pattern.compile("\\bgraph\\s*\\[", Pattern.CASE_INSENSITIVE);
    private static final int LISTED = 12;

    private final Network network;
    private final CarriedDemands demands;
    private final List<String> notes;

    /** By number, where the file has each link whose length is unknown. */
    private final SortedMap<Integer, Element> unmeasured;

    /** The same, for each link whose length is the great circle. */
    private final SortedMap<Integer, Element> estimated;

    NetworkFile(
            Network network,
            CarriedDemands demands,
            List<String> notes,
            SortedMap<Integer, Element> unmeasured,
            SortedMap<Integer, Element> estimated) {
        this.estimated = estimated;
        this.network = network;
        this.demands = demands;
        this.notes = List.copyOf(notes);
        this.unmeasured = unmeasured;
    }

    public static NetworkFile read(Source given) {
        return read(given, ReadOptions.NONE);
    }

    /** Tells the format by the content. */
    public static NetworkFile read(Source given, ReadOptions options) {
        // GML is ISO 8859-1 by its standard.
        Source source = given.isText()
                ? given
                : given.inCodePages()
                        .limit(1)
                        .filter(western -> GML.matcher(western.text()).find())
                        .findFirst()
                        .orElse(given);
        OtherFormats.refuse(source);
        if (source.looksLikeJson() || " /".indexOf(source.start()) >= 0) {
            Element root = Yang.content(JsonReader.read(source), "topology");
            OtherFormats.refuse(root);
            return root.find("elements").isPresent()
                    ? GnpyReader.read(root, options)
                    : new NodeLinkReader(root, options, new Notes()).read(new Notes());
        }
        if (source.start() == '<') {
            return readXml(XmlReader.read(source), options);
        }
        return SNDLIB.matcher(source.text()).find()
                ? SndlibReader.readText(source, options)
                : GML.matcher(source.text()).find()
                        ? GmlReader.read(source, options)
                        : EdgeListReader.read(source, options);
    }

    private static NetworkFile readXml(Element root, ReadOptions options) {
        if (root.key().equals("graphml")) {
            return GraphMlReader.read(root, options);
        }
        if (!root.key().equals("network")) {
            throw root.error("XML that starts with <" + root.key() + "> is no GraphML, SNDlib or Net2Plan network.");
        }
        return root.below("networkStructure").isEmpty()
                ? Net2PlanReader.read(root, options)
                : SndlibReader.readXml(root, options);
    }

    /** Whether it is SNDlib's text or any XML, which no table of demands is. */
    public static boolean isSndlibOrXml(Source source) {
        return source.isText()
                && (source.text().stripLeading().matches("(?s)<[?!a-z].*")
                        || SNDLIB.matcher(source.text()).find());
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
                .map(count -> Words.count(count, "link") + (count == 1 ? " has" : " have")
                        + " no \"distance\", and an end with no coordinates: "
                        + unmeasured.keySet().stream()
                                .limit(LISTED)
                                .map(this::describe)
                                .collect(joining(", "))
                        + (count > LISTED ? " and " + (count - LISTED) + " more, which pce inspect lists" : "")
                        + ". Give each a distance in km in the file, or in a CSV file of link,km with --lengths, or give them all one with --default-km."
                        + Lengths.hint(requireNonNull(unmeasured.get(unmeasured.firstKey()))));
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
        SortedMap<Integer, Element> stillEstimated = new TreeMap<>(estimated);
        stillEstimated.keySet().removeAll(lengths.keySet());
        return new NetworkFile(network.withLengths(lengths), demands, notes, left, stillEstimated);
    }

    /** The demands that the file carries itself, if any. */
    public CarriedDemands demands() {
        return demands;
    }

    /** What was assumed in reading it, for the user to know. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        if (!estimated.isEmpty()) {
            all.add("No distance is given for " + Words.count(estimated.size(), "link")
                    + ", so the great circle is used. Real fibre is longer."
                    + Lengths.hint(requireNonNull(estimated.get(estimated.firstKey()))));
        }
        return all;
    }
}
