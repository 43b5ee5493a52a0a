package org.flexgrid.pce.plan;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flexgrid.pce.transmission.Profile;

/** The transceivers that some lightpaths need: a bill of materials. Immutable. */
public final class Materials {
    private final List<Item> items;

    /** Those of one mode and band at one node. */
    public static final class Item {
        private final List<String> key;
        private final int transceivers;
        private final double cost;

        private Item(List<String> key, int transceivers, double cost) {
            this.key = key;
            this.transceivers = transceivers;
            this.cost = cost;
        }

        public String node() {
            return key.get(0);
        }

        public String mode() {
            return key.get(1);
        }

        /** Empty text where it is not known. */
        public String band() {
            return key.get(2);
        }

        public int transceivers() {
            return transceivers;
        }

        /** Half of each carrier's, since that has two ends. */
        public double cost() {
            return cost;
        }
    }

    /** A lightpath with no mode of the profile has an unknown number of carriers, and counts for nothing. */
    public Materials(List<Lightpath> lightpaths, Profile profile) {
        Map<List<String>, Item> byKey = new HashMap<>();
        for (Lightpath given : lightpaths) {
            Lightpath lightpath = given.describedBy(profile);
            int carriers = lightpath.carriers().orElse(0);
            lightpath
                    .mode()
                    .flatMap(profile::mode)
                    .filter(mode -> carriers > 0)
                    .ifPresent(mode -> Stream.of(lightpath.source(), lightpath.target())
                            .map(node -> new Item(
                                    List.of(node, mode.name(), lightpath.band().orElse("")),
                                    carriers,
                                    carriers * mode.cost() / 2))
                            .forEach(item -> byKey.merge(
                                    item.key,
                                    item,
                                    (one, more) -> new Item(
                                            one.key, one.transceivers + more.transceivers, one.cost + more.cost))));
        }
        items = byKey.values().stream()
                .sorted(comparing(Item::node).thenComparing(Item::mode).thenComparing(Item::band))
                .collect(toList());
    }

    /** By node, then by mode. */
    public List<Item> items() {
        return items;
    }

    public int carriers() {
        return items.stream().mapToInt(Item::transceivers).sum() / 2;
    }

    public double cost() {
        return items.stream().mapToDouble(Item::cost).sum();
    }

    /** The sums under their names in a plan's summary. */
    public Map<String, Double> byName() {
        return new TreeMap<>(Map.of("carriers", (double) carriers(), "cost", cost()));
    }
}
