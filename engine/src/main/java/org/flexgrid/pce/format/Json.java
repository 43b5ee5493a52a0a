package org.flexgrid.pce.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;

/** Builds and prints JSON. */
public final class Json {
    private Json() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> encoder) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        items.forEach(item -> array.add(encoder.apply(item)));
        return array;
    }

    public static ArrayNode strings(Collection<String> texts) {
        return array(texts, JsonNodeFactory.instance::textNode);
    }

    /** A whole number is written without a fraction. */
    public static JsonNode number(double value) {
        return value == (long) value
                ? JsonNodeFactory.instance.numberNode((long) value)
                : JsonNodeFactory.instance.numberNode(value);
    }

    /** What was read, with each value that looks like a number or a flag as one. Names must not: they stay text under these keys. */
    static JsonNode of(Element given, Predicate<String> isName) {
        if (given.isArray()) {
            return array(given.items(), item -> of(item, isName));
        }
        if (given.isObject()) {
            ObjectNode json = object();
            given.fields().forEach(field -> json.set(field.key(), of(field, isName)));
            return json;
        }
        String text = given.text();
        if (isName.test(given.key()) || !text.matches("true|false|-?\\d{1,18}(\\.\\d+)?([eE][+-]?\\d{1,2})?")) {
            return JsonNodeFactory.instance.textNode(text);
        }
        return text.matches("true|false") ? JsonNodeFactory.instance.booleanNode(given.flag()) : number(given.number());
    }

    /** Rounds to three decimals: metres, Mb/s or milliseconds. */
    public static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }

    /** One line a key, and one line an item in lists of objects, so that people can read it and diff can compare it. */
    public static String pretty(JsonNode object) {
        StringJoiner lines = new StringJoiner(",\n", "{\n", "\n}");
        object.fields().forEachRemaining(field -> {
            JsonNode value = field.getValue();
            StringJoiner items = new StringJoiner(",\n    ", "[\n    ", "\n  ]");
            boolean listsObjects = value.isArray() && value.path(0).isObject();
            if (listsObjects) {
                value.forEach(item -> items.add(item.toString()));
            }
            lines.add("  " + JsonNodeFactory.instance.textNode(field.getKey()) + ": " + (listsObjects ? items : value));
        });
        return lines.toString();
    }
}
