package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Literal;

/** Reads the attributes of nodes and links in the forms that graph tools give them. */
final class Attributes {
    static final List<String> STATE_KEYS = List.of("isUp", "up", "enabled", "active");

    private static final Pattern UNKNOWN = Pattern.compile("(?i)|[+-]?nan|none|null|n/?a|<na>|\\?");
    private static final Pattern DOWN = Pattern.compile("(?i)down|disabled|inactive|failed|out.of.service");

    /** GML has no lists. NetworkX repeats the key, and marks a list of one with this first value. */
    private static final String LIST_START = "_networkx_list_start";

    private Attributes() {}

    /** The first of these keys, unless it holds a word for "unknown", such as NaN. */
    static Optional<Element> known(Element item, String... keys) {
        return item.find(keys).filter(Attributes::isKnown);
    }

    static boolean isKnown(Element value) {
        return !value.isValue() || !UNKNOWN.matcher(value.text()).matches();
    }

    /** The list under the key, which may be repeated or hold the list as text. Other single values are as they were. */
    static Optional<Element> list(Element item, String key) {
        List<Element> given = item.below(key);
        if (given.size() < 2) {
            return given.stream()
                    .filter(Attributes::isKnown)
                    .findFirst()
                    .map(only -> only.isObject()
                            ? only.list(only.key(), List.of(only))
                            : Literal.in(only).orElse(only));
        }
        return Optional.of(given.get(0)
                .list(
                        key,
                        given.stream()
                                .filter(value ->
                                        !value.isValue() || !value.text().equals(LIST_START))
                                .map(value -> Literal.in(value).orElse(value))
                                .collect(toList())));
    }

    static List<String> names(Element item, String key) {
        return list(item, key).map(Element::names).orElse(List.of());
    }

    /** An id. NetworkX writes a tuple, as of a grid's node, as a list. */
    static String id(Element value) {
        return value.isArray()
                ? value.value(
                                value.key(),
                                value.items().stream().map(Element::text).collect(joining(", ", "(", ")")))
                        .name()
                : value.name();
    }

    /** Empty where the key is absent or holds no truth value. */
    static Optional<Boolean> flag(Element item, String... keys) {
        return item.find(keys).filter(Attributes::isFlag).map(Element::flag);
    }

    private static boolean isFlag(Element value) {
        return value.isValue() && value.text().matches("(?i)true|false|yes|no|1|0");
    }

    static boolean isDown(Element item) {
        return item.fields().stream().anyMatch(field -> upness(field).equals(Optional.of(false)));
    }

    /** Whether the field says that its owner works; empty where it says neither. */
    static Optional<Boolean> upness(Element field) {
        String key = field.key();
        if (STATE_KEYS.stream().anyMatch(key::equalsIgnoreCase)) {
            return Optional.of(field).filter(Attributes::isFlag).map(Element::flag);
        }
        return field.isValue()
                        && (key.equalsIgnoreCase("state") || key.equalsIgnoreCase("status"))
                        && (field.text().equalsIgnoreCase("up")
                                || DOWN.matcher(field.text()).matches())
                ? Optional.of(field.text().equalsIgnoreCase("up"))
                : Optional.empty();
    }

    /** The item with only the fields under these keys. */
    static Element only(Element item, List<String> keys) {
        return item.keeping(field -> keys.stream().anyMatch(field.key()::equalsIgnoreCase));
    }
}
