package org.flexgrid.pce;

import java.util.Map;
import java.util.stream.Stream;

/** A setting that only one solver has. Commands and REST offer it under this name. */
public final class SolverOption {
    private final String name;
    private final String defaultValue;
    private final String description;

    public SolverOption(String name, String defaultValue, String description) {
        this.name = name;
        this.defaultValue = defaultValue;
        this.description = description;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description + " Default: " + defaultValue + ".";
    }

    public <E extends Enum<E>> E choice(Map<String, String> given, Class<E> type) {
        return Words.choice(name, given.getOrDefault(name, defaultValue), type);
    }

    /** A list such as "1,2,0". */
    public int[] integers(Map<String, String> given, int count) {
        String text = given.getOrDefault(name, defaultValue);
        if (!text.matches("\\d{1,6}(,\\d{1,6}){" + (count - 1) + "}")) {
            throw new InputException(name + " is " + Words.quote(text) + "; use " + count + " whole numbers, as in "
                    + defaultValue + ".");
        }
        return Stream.of(text.split(",")).mapToInt(Integer::parseInt).toArray();
    }

    public int integer(Map<String, String> given, int min, int max) {
        String text = given.getOrDefault(name, defaultValue);
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            throw new InputException(
                    name + " is " + Words.quote(text) + "; use a whole number from " + min + " to " + max + ".");
        }
        return Integer.parseInt(text);
    }
}
