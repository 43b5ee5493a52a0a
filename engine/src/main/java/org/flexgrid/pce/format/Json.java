package org.flexgrid.pce.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.function.Function;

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
