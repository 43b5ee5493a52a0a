package org.flexgrid.pce.app.connection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.jspecify.annotations.Nullable;

/** An operator's own keys and values on a connection, in the order of the keys. Immutable. */
public final class Labels {
    public static final Labels NONE = new Labels(new TreeMap<>());

    private static final int MOST = 32;
    private static final int LONGEST_KEY = 100;
    private static final int LONGEST_VALUE = 250;

    private final SortedMap<String, String> values;

    private Labels(SortedMap<String, String> values) {
        this.values = Collections.unmodifiableSortedMap(values);
    }

    /** With the labels of this JSON object. An empty value takes its key away. */
    public Labels with(Element object) {
        SortedMap<String, String> all = new TreeMap<>(values);
        for (Element label : object.fields()) {
            String key = label.key();
            if (key.isEmpty() || key.contains("=") || !fits(key, LONGEST_KEY)) {
                throw label.error("a label's key is " + Words.quote(key) + "; it must be 1 to " + LONGEST_KEY
                        + " characters, with no \"=\".");
            }
            if (!fits(label.rawText(), LONGEST_VALUE)) {
                throw label.invalid("at most " + LONGEST_VALUE + " whole characters");
            }
            all.put(key, label.rawText());
        }
        all.values().removeIf(String::isEmpty);
        if (all.size() > MOST) {
            throw object.error(
                    "a connection has at most " + MOST + " labels, and this one would have " + all.size() + ".");
        }
        return new Labels(all);
    }

    private static boolean fits(String text, int longest) {
        return text.length() <= longest && UTF_8.newEncoder().canEncode(text);
    }

    public SortedMap<String, String> values() {
        return values;
    }

    /** Whether it has "key=value", or else "key" with any value. */
    public boolean match(String selector) {
        String[] parts = selector.split("=", 2);
        return parts.length == 1 ? values.containsKey(selector) : parts[1].equals(values.get(parts[0]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Labels && values.equals(((Labels) other).values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(label -> label.getKey() + "=" + label.getValue())
                .collect(joining(", "));
    }
}
