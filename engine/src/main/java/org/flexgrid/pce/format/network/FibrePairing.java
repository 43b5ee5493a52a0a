package org.flexgrid.pce.format.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Notes;

/** Decides which entries of a file are the two fibres of one link. docs/formats.md gives the rules. */
final class FibrePairing {
    /** The two fibres of a link differ by less than this share of the longer one. */
    private static final double LIKE_LENGTH = 0.2;

    private static final int LISTED = 5;

    private final List<LinkEntry> entries;
    private final ReadOptions options;
    private final Notes notes;

    /** From the earlier entry of each pair to the later one. */
    private final Map<LinkEntry, LinkEntry> reverseOf = new LinkedHashMap<>();

    private final Set<LinkEntry> paired = new HashSet<>();
    private boolean listsFibres;

    /** {@code isMultigraph} is the file's own word on whether it may have parallel links. */
    FibrePairing(List<LinkEntry> entries, Optional<Boolean> isMultigraph, ReadOptions options, Notes notes) {
        this.entries = entries;
        this.options = options;
        this.notes = notes;
        Map<Boolean, List<LinkEntry>> byDirected =
                entries.stream().collect(partitioningBy(entry -> entry.isDirected.orElse(false)));
        if (!options.opposite.equals(Optional.of(ReadOptions.Opposite.PARALLEL))) {
            pairAll(requireNonNull(byDirected.get(true)));
            if (!options.isFirstRelease()) {
                pairUndirected(requireNonNull(byDirected.get(false)), isMultigraph);
            }
        }
    }

    private void pairAll(List<LinkEntry> pool) {
        pairBy(pool, LinkEntry::statedPair);
        pairBy(pool, entry -> entry.id);
        if (!options.isFirstRelease()) {
            pairBy(pool, entry -> entry.km);
        }
        pairBy(pool, entry -> Optional.of(""));
    }

    /** Pairs the opposite entries that have the same tag, in file order. */
    private void pairBy(List<LinkEntry> pool, Function<LinkEntry, Optional<?>> tagOf) {
        Map<EntryKey, Deque<LinkEntry>> waiting = new HashMap<>();
        for (LinkEntry entry : pool) {
            Optional<?> tag = paired.contains(entry) ? Optional.empty() : tagOf.apply(entry);
            if (tag.isPresent()) {
                Deque<LinkEntry> opposites = waiting.get(new EntryKey(entry.to, entry.from, tag));
                if (opposites == null || opposites.isEmpty()) {
                    waiting.computeIfAbsent(new EntryKey(entry.from, entry.to, tag), key -> new ArrayDeque<>(1))
                            .add(entry);
                } else {
                    paired.addAll(List.of(entry, opposites.element()));
                    reverseOf.put(opposites.remove(), entry);
                }
            }
        }
    }

    private void pairUndirected(List<LinkEntry> pool, Optional<Boolean> isMultigraph) {
        pairAll(pool);
        List<LinkEntry> firsts = pool.stream().filter(reverseOf::containsKey).collect(toList());
        if (firsts.isEmpty()) {
            return;
        }
        long alike = firsts.stream().filter(this::isLikeItsReverse).count();
        boolean isStatedParallel =
                isMultigraph.orElse(false) && pool.stream().allMatch(entry -> entry.isDirected.isPresent());
        listsFibres = !isStatedParallel && 2 * alike >= pool.size() - firsts.size();
        if (options.opposite.isPresent()) {
            return;
        }
        Map<Boolean, List<LinkEntry>> byOneLink = firsts.stream()
                .collect(partitioningBy(first -> listsFibres || !isMultigraph.orElse(true) || sharesItsId(first)));
        List<LinkEntry> parallel = requireNonNull(byOneLink.get(false));
        tell(
                requireNonNull(byOneLink.get(true)),
                "the two fibres of one link. If they are parallel links, give --opposite-entries parallel.");
        tell(parallel, "parallel links. If they are the two fibres of one link, give --opposite-entries one-link.");
        parallel.forEach(
                first -> List.of(first, requireNonNull(reverseOf.remove(first))).forEach(paired::remove));
    }

    private boolean isLikeItsReverse(LinkEntry first) {
        LinkEntry reverse = requireNonNull(reverseOf.get(first));
        double out = first.km.or(() -> reverse.km).orElse(0.0);
        double back = reverse.km.orElse(out);
        return Math.abs(out - back) <= LIKE_LENGTH * Math.max(out, back);
    }

    private boolean sharesItsId(LinkEntry first) {
        return first.id.isPresent() && first.id.equals(requireNonNull(reverseOf.get(first)).id);
    }

    private void tell(List<LinkEntry> firsts, String reading) {
        if (!firsts.isEmpty()) {
            notes.add("It has " + Words.count(firsts.size(), "pair") + " of opposite entries, such as " + firsts.get(0)
                    + " and " + reverseOf.get(firsts.get(0)) + ". Each pair is read as " + reading);
        }
    }

    /** Gives each link's first entry with its way back, in file order. An entry that is both fibres is its own way back. */
    void forEachLink(BiConsumer<LinkEntry, Optional<LinkEntry>> action) {
        List<String> oneWay = new ArrayList<>();
        for (LinkEntry entry : entries) {
            if (reverseOf.containsKey(entry)) {
                action.accept(entry, Optional.of(reverseOf.get(entry)));
            } else if (!paired.contains(entry)) {
                action.accept(entry, Optional.of(entry).filter(this::isTwoWay));
                if (!isTwoWay(entry)) {
                    oneWay.add(entry.toString());
                }
            }
        }
        if (!oneWay.isEmpty()) {
            notes.add("There is no way back for " + Words.count(oneWay.size(), "fibre")
                    + ", which only one-way demands can use: " + Words.listed(oneWay, LISTED)
                    + ". To read each as a two-way link, give --lone-entries two-way.");
        }
    }

    private boolean isTwoWay(LinkEntry lone) {
        return options.lone
                .map(ReadOptions.Lone.TWO_WAY::equals)
                .orElseGet(() -> options.opposite.equals(Optional.of(ReadOptions.Opposite.PARALLEL))
                        || !lone.isDirected.orElse(listsFibres));
    }
}
