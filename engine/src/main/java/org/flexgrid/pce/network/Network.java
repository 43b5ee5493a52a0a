package org.flexgrid.pce.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;

/**
 * Nodes joined by links, each a pair of fibres. Immutable.
 *
 * <p>Nodes, links and fibres are numbered from 0. Link {@code l} has fibre {@code 2l} in the direction in which it was
 * added, and {@code 2l + 1} back. A link may lack its second fibre.
 */
public final class Network implements Names {
    private final List<Node> nodes;
    private final Map<String, Integer> nodeByName;
    private final List<String> linkIds = new ArrayList<>();
    private final Map<String, Integer> linkById = new HashMap<>();
    private final List<LinkTraits> traits;
    private final int[] fibreStart;
    private final double[] fibreKm;
    private final int[][] fibresFrom;
    private final int[][] fibresTo;
    private final Aliases aliases;
    private final boolean limitsChannels;
    private final boolean hasAddDropGroups;
    private final Map<Object, Object> derived = new ConcurrentHashMap<>();

    private Network(Builder builder) {
        nodes = List.copyOf(builder.nodes);
        limitsChannels = nodes.stream()
                .anyMatch(node -> node.centerStep() > 1 || !node.grid().isFlexible());
        hasAddDropGroups = nodes.stream().anyMatch(node -> !node.addDropGroups().isEmpty());
        nodeByName = new HashMap<>(builder.nodeByName);
        aliases = new Aliases(builder.aliases, builder.linkAliases, builder.elements);
        traits = List.copyOf(builder.traits);
        fibreStart = builder.fibreStart.stream().mapToInt(Integer::intValue).toArray();
        fibreKm = builder.fibreKm.stream().mapToDouble(Double::doubleValue).toArray();
        Set<String> taken = new HashSet<>(builder.givenIds);
        for (Optional<String> given : builder.linkIds) {
            int link = linkIds.size();
            String id = given.orElseGet(() -> freshId(name(from(2 * link)) + "-" + name(to(2 * link)), taken));
            linkIds.add(id);
            linkById.put(id, link);
        }
        fibresFrom = fibresBy(this::from);
        fibresTo = fibresBy(this::to);
    }

    /** A fibre that exists takes its link's new length; an infinite one removes it. */
    private Network(Network whole, Map<Integer, Double> kmByLink) {
        aliases = whole.aliases;
        nodes = whole.nodes;
        limitsChannels = whole.limitsChannels;
        hasAddDropGroups = whole.hasAddDropGroups;
        nodeByName = whole.nodeByName;
        traits = new ArrayList<>(whole.traits);
        linkIds.addAll(whole.linkIds);
        linkById.putAll(whole.linkById);
        fibreStart = whole.fibreStart;
        fibreKm = whole.fibreKm.clone();
        kmByLink.forEach((link, km) -> IntStream.of(2 * link, 2 * link + 1)
                .filter(whole::exists)
                .forEach(fibre -> {
                    fibreKm[fibre] = km;
                    traits.set(fibre, traits.get(fibre).withSpans(List.of()).withLine(List.of()));
                }));
        fibresFrom = fibresBy(this::from);
        fibresTo = fibresBy(this::to);
    }

    /** The network after cuts, with the same numbers. No fibre of these links exists in it. */
    public Network without(Set<Integer> links) {
        return withLengths(links.stream().collect(toMap(link -> link, link -> Double.POSITIVE_INFINITY)));
    }

    /** The same network, with other lengths for these links. */
    public Network withLengths(Map<Integer, Double> kmByLink) {
        return kmByLink.isEmpty() ? this : new Network(this, kmByLink);
    }

    private int[][] fibresBy(Function<Integer, Integer> end) {
        Map<Integer, List<Integer>> byNode =
                IntStream.range(0, fibreCount()).filter(this::exists).boxed().collect(groupingBy(end));
        return IntStream.range(0, nodes.size())
                .mapToObj(node -> byNode.getOrDefault(node, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Adds to {@code taken} the wanted id or, where that is in use, a free one of "wanted#2", "wanted#3"... */
    public static String freshId(String wanted, Set<String> taken) {
        if (taken.add(wanted)) {
            return wanted;
        }
        // Copies are numbered without gaps, so halving finds the end, also after thousands.
        int used = 1;
        for (int step = Integer.highestOneBit(taken.size()); step > 0; step /= 2) {
            used += taken.contains(wanted + "#" + (used + step)) ? step : 0;
        }
        while (!taken.add(wanted + "#" + (used + 1))) {
            used++;
        }
        return wanted + "#" + (used + 1);
    }

    public static int linkOf(int fibre) {
        return fibre >> 1;
    }

    public static int reverse(int fibre) {
        return fibre ^ 1;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public int nodeCount() {
        return nodes.size();
    }

    public String name(int node) {
        return nodes.get(node).name();
    }

    /** The number of the node with exactly this name. */
    public int node(String name) {
        Integer node = nodeByName.get(name);
        if (node == null) {
            List<String> names = nodes.stream().map(Node::name).collect(toList());
            throw new InputException("no node is named " + Words.quote(name) + "." + Words.didYouMean(name, names));
        }
        return node;
    }

    /** The name of the node that a user means: the exact one or an alias's, else the only one that differs just in letter case. */
    @Override
    public String resolve(String typed) {
        if (nodeByName.containsKey(typed)) {
            return typed;
        }
        List<String> matches = aliases.nodes().containsKey(typed)
                ? List.of(aliases.nodes().get(typed))
                : derived(Locale.class, () -> nodes.stream().map(Node::name).collect(groupingBy(Network::folded)))
                        .getOrDefault(folded(typed), List.of());
        return matches.size() == 1 ? matches.get(0) : name(node(typed));
    }

    @Override
    public String resolveNodeOrLink(String typed) {
        boolean isName = linkById.containsKey(typed) || nodeByName.containsKey(typed);
        return Names.nodeOrLink(
                isName ? typed : aliases.link(typed).map(this::linkId).orElse(typed),
                this::resolve,
                derived(
                        Names.class,
                        () -> IntStream.range(0, linkCount())
                                .boxed()
                                .collect(toMap(
                                        this::linkId, link -> List.of(name(from(2 * link)), name(to(2 * link)))))));
    }

    public Aliases aliases() {
        return aliases;
    }

    public boolean hasAddDropGroups() {
        return hasAddDropGroups;
    }

    /** Whether any node limits where channels are centred, or how wide they are. */
    public boolean limitsChannels() {
        return limitsChannels;
    }

    /** Something that follows from this network and the key, worked out on first use. A key stands for one type of value. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> T derived(Object key, Supplier<T> maker) {
        Object known = derived.get(key);
        // Not computeIfAbsent, since a maker may ask for other values.
        return (T) (known != null ? known : derived.merge(key, maker.get(), (first, second) -> first));
    }

    /** Upper case first, since that turns ß into SS. */
    private static String folded(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    public int linkCount() {
        return linkIds.size();
    }

    public String linkId(int link) {
        return linkIds.get(link);
    }

    /** Those of its first fibre. Both have the same risk groups. */
    public LinkTraits traits(int link) {
        return traits.get(2 * link);
    }

    public LinkTraits fibreTraits(int fibre) {
        return traits.get(fibre);
    }

    public OptionalInt link(String id) {
        Integer link = linkById.get(id);
        return link == null ? OptionalInt.empty() : OptionalInt.of(link);
    }

    /** Twice the number of links, whether or not each has both fibres. */
    public int fibreCount() {
        return fibreStart.length;
    }

    public boolean exists(int fibre) {
        return Double.isFinite(fibreKm[fibre]);
    }

    /** Whether a lightpath of this direction can follow the fibre. */
    public boolean carries(int fibre, Direction direction) {
        return exists(fibre) && (direction == Direction.ONE_WAY || exists(reverse(fibre)));
    }

    public int from(int fibre) {
        return fibreStart[fibre];
    }

    public int to(int fibre) {
        return fibreStart[reverse(fibre)];
    }

    /** Infinite for a fibre that does not exist. */
    public double lengthKm(int fibre) {
        return fibreKm[fibre];
    }

    /** The fibres that leave a node. The array is shared: do not change it. */
    public int[] fibresFrom(int node) {
        return fibresFrom[node];
    }

    /** The fibres that enter a node. The array is shared: do not change it. */
    public int[] fibresTo(int node) {
        return fibresTo[node];
    }

    /** The sum of the links' lengths, a link's being the mean of its fibres'. */
    public double totalKm() {
        return IntStream.range(0, linkCount())
                .filter(link -> exists(2 * link))
                .mapToDouble(link ->
                        exists(2 * link + 1) ? (fibreKm[2 * link] + fibreKm[2 * link + 1]) / 2 : fibreKm[2 * link])
                .sum();
    }

    /** Collects nodes, then links. */
    public static final class Builder {
        private final List<Node> nodes = new ArrayList<>();
        private final Map<String, Integer> nodeByName = new HashMap<>();
        private final List<Optional<String>> linkIds = new ArrayList<>();
        private final Map<String, String> aliases = new LinkedHashMap<>();
        private final Map<String, Integer> linkAliases = new HashMap<>();
        private final Map<String, Integer> elements = new LinkedHashMap<>();
        private final Set<String> givenIds = new HashSet<>();
        private final List<LinkTraits> traits = new ArrayList<>();
        private final List<Integer> fibreStart = new ArrayList<>();
        private final List<Double> fibreKm = new ArrayList<>();

        private Builder() {}

        public Builder node(Node node) {
            if (nodeByName.putIfAbsent(node.name(), nodes.size()) != null) {
                throw new InputException("two nodes are named " + Words.quote(node.name()) + ".");
            }
            nodes.add(node);
            return this;
        }

        /** Another name that users may give to a node. */
        public Builder alias(String other, String name) {
            aliases.put(other, name);
            return this;
        }

        /** Adds a link whose fibres are equally long, and any node that is new. */
        public Builder link(String from, String to, double lengthKm) {
            return link(Optional.empty(), from, to, lengthKm, OptionalDouble.of(lengthKm));
        }

        /** Adds a link, and any node that is new. Without {@code backKm} it has one fibre. */
        public Builder link(Optional<String> id, String from, String to, double lengthKm, OptionalDouble backKm) {
            if (from.equals(to)) {
                throw new InputException("a link joins " + Words.quote(from) + " to itself.");
            }
            double shorterKm = Math.min(lengthKm, backKm.orElse(lengthKm));
            if (shorterKm < 0 || !Double.isFinite(lengthKm + backKm.orElse(0))) {
                throw new InputException("the link " + from + "-" + to + " needs a length of 0 km or more.");
            }
            if (id.isPresent() && !givenIds.add(id.get())) {
                throw new InputException("two links have the id " + Words.quote(id.get()) + ".");
            }
            linkIds.add(id);
            traits.addAll(List.of(LinkTraits.NONE, LinkTraits.NONE));
            addFibre(from, lengthKm);
            addFibre(to, backKm.orElse(Double.POSITIVE_INFINITY));
            return this;
        }

        /** Describes the link that was added last. */
        public Builder having(LinkTraits given) {
            return having(given, given);
        }

        /** As {@link #having(LinkTraits)}, for fibres that differ. Each is in the risk groups of both. */
        public Builder having(LinkTraits out, LinkTraits back) {
            traits.set(traits.size() - 2, out.inRiskGroups(back.riskGroups()));
            traits.set(traits.size() - 1, back.inRiskGroups(out.riskGroups()));
            return this;
        }

        /** Another id of the link that was added last. */
        public Builder linkAlias(String other) {
            linkAliases.put(other, linkIds.size() - 1);
            return this;
        }

        /** Names the elements along each fibre of the link that was added last. */
        public Builder elements(List<String> out, List<String> back) {
            back.forEach(name -> elements.put(name, traits.size() - 1));
            out.forEach(name -> elements.put(name, traits.size() - 2));
            return this;
        }

        private void addFibre(String start, double lengthKm) {
            if (!nodeByName.containsKey(start)) {
                node(new Node(start, Optional.empty(), OptionalInt.empty()));
            }
            fibreStart.add(requireNonNull(nodeByName.get(start)));
            fibreKm.add(lengthKm);
        }

        public Network build() {
            return new Network(this);
        }
    }
}
