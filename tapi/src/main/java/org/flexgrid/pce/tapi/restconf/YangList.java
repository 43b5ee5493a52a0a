package org.flexgrid.pce.tapi.restconf;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The lists of a data tree. A long one makes each entry only when that is read, so that a part costs no more than itself. */
public final class YangList {
    /** The keys of an entry are the first of these that it has. An entry with none is a reference, and all its leaves are keys. */
    private static final List<List<String>> KEYS = List.of(
            List.of("uuid"),
            List.of("local-id"),
            List.of("value-name"),
            List.of("upper-frequency", "lower-frequency"),
            List.of("cost-name"),
            List.of("traffic-property-name"),
            List.of("risk-characteristic-name"),
            List.of("name", "revision"));

    private final Supplier<Stream<JsonNode>> entries;
    private final Function<String, Optional<JsonNode>> finder;

    private YangList(Supplier<Stream<JsonNode>> entries, Function<String, Optional<JsonNode>> finder) {
        this.entries = entries;
        this.finder = finder;
    }

    public static <T> JsonNode lazy(Map<String, T> byKey, Function<T, JsonNode> entry) {
        return new POJONode(new YangList(
                () -> byKey.values().stream().map(entry),
                key -> Optional.ofNullable(byKey.get(key)).map(entry)));
    }

    static boolean isList(JsonNode node) {
        return node.isArray() || node.isPojo();
    }

    static Iterator<JsonNode> entries(JsonNode list) {
        return list.isPojo() ? of(list).entries.get().iterator() : list.elements();
    }

    private static YangList of(JsonNode lazy) {
        return (YangList) ((POJONode) lazy).getPojo();
    }

    /** The entry of a list with these keys, or that of a leaf-list with this value. */
    static Optional<JsonNode> find(JsonNode list, List<String> keys) {
        if (list.isPojo()) {
            return keys.size() == 1 ? of(list).finder.apply(keys.get(0)) : Optional.empty();
        }
        return StreamSupport.stream(list.spliterator(), false)
                .filter(entry -> keys.equals(
                        entry.isObject()
                                ? keyNames(entry).stream()
                                        .map(key -> entry.path(key).asText())
                                        .collect(toList())
                                : List.of(entry.asText())))
                .findFirst();
    }

    static List<String> keyNames(JsonNode entry) {
        return KEYS.stream()
                .filter(keys -> entry.has(keys.get(0)))
                .findFirst()
                .orElseGet(() -> Lists.newArrayList(entry.fieldNames()));
    }
}
