package org.flexgrid.pce.format.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Position;
import org.flexgrid.pce.network.Span;
import org.flexgrid.pce.spectrum.Band;

/** Reads the links of node-link JSON into a network's builder. */
final class LinkReader {
    private static final List<String> RISK_GROUP_KEYS =
            List.of("srlgs", "srlg", "srgs", "srg", "riskGroups", "riskGroup", "risk_groups", "risk_group");

    /** Those that count in a file that the emulator has stored. */
    private static final List<String> STORED_KEYS = Stream.concat(
                    Stream.of("id", "source", "target", "srlgs", "reserved", "spans", "bands", "line"),
                    Lengths.USUAL_KEYS.stream())
            .collect(toList());

    /** "key" is NetworkX's number for one of several parallel edges. */
    private static final List<String> KEYS = Stream.of(
                    List.of("id", "key", "reserved", "spans", "elements", LinkEntry.PAIR),
                    List.of(LinkEntry.SOURCE_KEYS),
                    List.of(LinkEntry.TARGET_KEYS),
                    RISK_GROUP_KEYS)
            .flatMap(List::stream)
            .collect(toList());

    private static final int LISTED = 5;

    private final NodeReader nodes;
    private final Lengths lengths;
    private final Network.Builder builder;
    private final ReadOptions options;
    private final Notes notes;
    private final SortedMap<Integer, Element> unmeasured = new TreeMap<>();
    private final SortedMap<Integer, Element> estimated = new TreeMap<>();
    private final List<String> down = new ArrayList<>();
    private int linkCount;

    LinkReader(NodeReader nodes, Lengths lengths, Network.Builder builder, ReadOptions options, Notes notes) {
        this.nodes = nodes;
        this.lengths = lengths;
        this.builder = builder;
        this.options = options;
        this.notes = notes;
    }

    void read(List<Element> links, Optional<Boolean> isDirected, Optional<Boolean> isMultigraph) {
        List<LinkEntry> entries = links.stream()
                .map(link -> options.isFirstRelease() ? Attributes.only(link, STORED_KEYS) : link)
                .map(link -> new LinkEntry(link, nodes, lengths, isDirected))
                .collect(toList());
        options.lengthKey
                .filter(key -> links.stream().allMatch(link -> link.find(key).isEmpty()))
                .ifPresent(key -> {
                    throw new InputException("--length-key is " + Words.quote(key) + ", and no link has that key.");
                });
        new FibrePairing(withoutRepeats(withoutLoops(entries), isMultigraph), isMultigraph, options, notes)
                .forEachLink(this::addWhatIsUp);
        List<String> read =
                Stream.concat(KEYS.stream(), lengths.keysRead().stream()).collect(toList());
        entries.forEach(
                entry -> notes.unusedBesides(entry.element.keeping(field -> !isReadByValue(field)), "its links", read));

        tell(down, "link", "that it states to be down, in one direction or both, cannot be used there");

        if (linkCount == 0) {
            notes.add("It has no links.");
        }
    }

    /** By number, where the file has each link whose length is unknown. */
    SortedMap<Integer, Element> unmeasured() {
        return unmeasured;
    }

    /** As {@link #unmeasured}, for those that got the great circle. */
    SortedMap<Integer, Element> estimated() {
        return estimated;
    }

    /** Other tools give these keys other meanings, which show in their values. */
    private boolean isReadByValue(Element field) {
        Element alone = field.object("", List.of(field));
        return Attributes.upness(field).isPresent()
                || Attributes.flag(alone, "directed", "oneway", "bidirectional").isPresent()
                || slots(alone).isPresent()
                || !equipment(alone).isEmpty()
                || !Attributes.isKnown(field);
    }

    private List<LinkEntry> withoutLoops(List<LinkEntry> entries) {
        Map<Boolean, List<LinkEntry>> byLoop =
                entries.stream().collect(partitioningBy(entry -> entry.from.equals(entry.to)));
        tell(
                requireNonNull(byLoop.get(true)).stream().map(loop -> loop.from).collect(toList()),
                "link",
                "from a node to itself can carry nothing, and is left out");
        return requireNonNull(byLoop.get(false));
    }

    /** A repeat is a parallel link, unless it has the same id or the file says that it has no parallel links. */
    private List<LinkEntry> withoutRepeats(List<LinkEntry> entries, Optional<Boolean> isMultigraph) {
        Map<EntryKey, LinkEntry> seen = new HashMap<>();
        List<LinkEntry> kept = new ArrayList<>();
        List<String> repeats = new ArrayList<>();
        for (LinkEntry entry : entries) {
            LinkEntry earlier = entry.id.isPresent() || !isMultigraph.orElse(true)
                    ? seen.putIfAbsent(new EntryKey(entry.from, entry.to, entry.id), entry)
                    : null;
            if (earlier != null && entry.repeats(earlier)) {
                repeats.add(entry.toString());
            } else {
                kept.add(entry);
            }
        }
        if (!repeats.isEmpty()) {
            notes.add("An entry that only repeats an earlier one is left out: " + Words.listed(repeats, LISTED)
                    + ". If it is a parallel link, give it an id of its own.");
        }
        return kept;
    }

    private void tell(List<String> names, String noun, String sentence) {
        if (!names.isEmpty()) {
            notes.add("A " + noun + " " + sentence + ": " + Words.listed(names, LISTED) + ".");
        }
    }

    private void addWhatIsUp(LinkEntry out, Optional<LinkEntry> back) {
        if (nodes.isDown(out.from) || nodes.isDown(out.to)) {
            return;
        }
        boolean isOutUp = !Attributes.isDown(out.element);
        Optional<LinkEntry> backUp = back.filter(entry -> !Attributes.isDown(entry.element));
        if (!isOutUp || !backUp.equals(back)) {
            down.add(out.from + "-" + out.to);
        }
        if (isOutUp) {
            add(out, backUp);
        } else {
            backUp.ifPresent(only -> add(only, Optional.empty()));
        }
    }

    /** A length that one way lacks is the other's. */
    private void add(LinkEntry out, Optional<LinkEntry> back) {
        Element link = out.element;
        if (linkCount == Limits.LINKS) {
            throw link.error(Limits.exceeded("links", Limits.LINKS));
        }
        LinkTraits outTraits = traits(out);
        LinkTraits backTraits =
                back.map(entry -> entry == out ? outTraits : traits(entry)).orElse(LinkTraits.NONE);
        double km = out.km
                .or(() -> spansKm(outTraits))
                .or(() -> back.flatMap(entry -> entry.km))
                .orElseGet(() -> estimate(link));
        OptionalDouble backKm = back.stream()
                .mapToDouble(entry -> entry.km.or(() -> spansKm(backTraits)).orElse(km))
                .findFirst();
        Optional<String> backId = back.flatMap(entry -> entry.id);
        link.locate(() -> builder.link(out.id.or(() -> backId), out.from, out.to, km, backKm));
        backId.ifPresent(builder::linkAlias);
        builder.having(outTraits, backTraits)
                .elements(
                        Attributes.names(link, "elements"),
                        back.map(entry -> Attributes.names(entry.element, "elements"))
                                .orElse(List.of()));
        linkCount++;
    }

    private static Optional<Double> spansKm(LinkTraits traits) {
        return traits.spans().stream()
                .map(Span::lengthKm)
                .reduce(Double::sum)
                .or(() -> Optional.of(traits.lineKm()).filter(km -> km > 0));
    }

    /** The great circle; 0 where there is none. */
    private double estimate(Element link) {
        Optional<Position> from = nodes.cited(link.get(LinkEntry.SOURCE_KEYS)).position();
        Optional<Position> to = nodes.cited(link.get(LinkEntry.TARGET_KEYS)).position();
        if (from.isEmpty() || to.isEmpty()) {
            unmeasured.put(linkCount, link);
            return 0;
        }
        estimated.put(linkCount, link);
        return from.get().kmTo(to.get());
    }

    private LinkTraits traits(LinkEntry entry) {
        Element link = entry.element;
        List<Element> fields = new ArrayList<>();
        Attributes.list(link, "reserved").ifPresent(fields::add);
        Attributes.list(link, "spans").ifPresent(fields::add);
        fields.addAll(equipment(link));
        entry.km
                .filter(km -> !fields.isEmpty())
                .ifPresent(km -> fields.add(link.value("distance", String.valueOf(km))));
        BitSet absent = new BitSet();
        slots(link).ifPresent(count -> absent.set(Math.min(count, Band.MAX_SLOTS), Band.MAX_SLOTS));
        return LinkFormat.read(link.object(link.key(), fields))
                .reserving(absent)
                .inRiskGroups(RISK_GROUP_KEYS.stream()
                        .flatMap(key -> Attributes.list(link, key).stream())
                        .flatMap(groups -> riskGroups(groups).stream())
                        .collect(toList()));
    }

    /** Its "bands" and "line", unless they are a number or a name, as other tools have them. */
    private List<Element> equipment(Element link) {
        // The first release stored users' files whole, and what it passed over must not stop one from opening.
        String letters = options.isFirstRelease() ? "[OESCLU]" : "(?s).*[^\\d.].*";
        return Stream.concat(
                        Attributes.list(link, "bands")
                                .filter(bands -> bands.parts().stream()
                                        .allMatch(part ->
                                                part.isValue() && part.text().matches(letters)))
                                .stream(),
                        Attributes.list(link, "line").stream()
                                .filter(line -> line.isArray()
                                        && line.items().stream()
                                                .allMatch(item ->
                                                        !item.below("type").isEmpty())))
                .collect(toList());
    }

    /** Flex Net Sim's count of a fibre's slots. */
    private static Optional<Integer> slots(Element link) {
        return link.find("slots")
                .filter(count -> count.isValue() && count.text().matches("[1-9]\\d{0,5}"))
                .map(count -> Integer.valueOf(count.text()));
    }

    /** Text is split wherever it could be a list, since a group that is missed would pass for diversity. */
    private List<String> riskGroups(Element given) {
        if (given.isArray() || options.isFirstRelease()) {
            return given.names();
        }
        if (given.text().matches("(?s).*[,;].*")) {
            notes.add(
                    "Risk groups are split at commas and semicolons. To keep one in a name, write them as a list, in [ ].");
        }
        return given.value(given.key(), given.text().replaceAll("[,;]", "|")).names();
    }
}
