package org.flexgrid.pce.format;

import static java.util.stream.Collectors.toList;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value, a CSV row or a cell, which knows its key and its line so that errors can name them. Keys match in any
 * letter case, and a null or an empty cell counts as absent.
 */
public final class Element {
    private static final int LONGEST_NAME = 200;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private final Source source;
    private final long line;
    private final String key;
    private final Kind kind;
    private final String text;
    private final List<Element> children;

    enum Kind {
        OBJECT,
        ARRAY,
        VALUE
    }

    Element(Source source, long line, String key, Kind kind, String text, List<Element> children) {
        this.source = source;
        this.line = line;
        this.key = key;
        this.kind = kind;
        this.text = text;
        this.children = children;
    }

    /** An object of plain values that come from no file, such as a command's arguments. */
    public static Element of(String sourceName, Map<String, ? extends @Nullable String> values) {
        Source source = Source.of(sourceName, "");
        List<Element> children = new ArrayList<>();
        values.forEach((key, text) -> {
            if (text != null) {
                children.add(new Element(source, 0, key, Kind.VALUE, text, List.of()));
            }
        });
        return new Element(source, 0, "the input", Kind.OBJECT, "", children);
    }

    public String key() {
        return key;
    }

    public long line() {
        return line;
    }

    public boolean isArray() {
        return kind == Kind.ARRAY;
    }

    public boolean isObject() {
        return kind == Kind.OBJECT;
    }

    public boolean isValue() {
        return kind == Kind.VALUE;
    }

    /** Whether it holds nothing but empty text, at any depth. */
    public boolean isBlank() {
        return text.isBlank() && children.stream().allMatch(Element::isBlank);
    }

    /** Whether the other says the same, under whatever key and on whatever line. */
    public boolean saysTheSameAs(Element other) {
        return kind == other.kind
                && text.equals(other.text)
                && children.size() == other.children.size()
                && IntStream.range(0, children.size())
                        .allMatch(i -> children.get(i).key.equals(other.children.get(i).key)
                                && children.get(i).saysTheSameAs(other.children.get(i)));
    }

    /** This object with only the fields that pass. */
    public Element keeping(Predicate<Element> wanted) {
        return object(key, fields().stream().filter(wanted).collect(toList()));
    }

    /** The same content, as if it all stood at the other's place. */
    Element movedTo(Element place) {
        return new Element(
                place.source,
                place.line,
                key,
                kind,
                text,
                children.stream().map(child -> child.movedTo(place)).collect(toList()));
    }

    /** A value on this element's line. */
    public Element value(String otherKey, String otherText) {
        return new Element(source, line, otherKey, Kind.VALUE, otherText, List.of());
    }

    /** An object on this element's line. */
    public Element object(String otherKey, List<Element> fields) {
        return new Element(source, line, otherKey, Kind.OBJECT, "", fields);
    }

    /** An array on this element's line. */
    public Element list(String otherKey, List<Element> items) {
        return new Element(source, line, otherKey, Kind.ARRAY, "", items);
    }

    /** The same under another key. */
    public Element as(String otherKey) {
        return new Element(source, line, otherKey, kind, text, children);
    }

    /** This object with the field, in place of any under its key. */
    public Element with(Element field) {
        return object(
                key,
                Stream.concat(fields().stream().filter(old -> !old.key.equalsIgnoreCase(field.key)), Stream.of(field))
                        .collect(toList()));
    }

    /** All that lie under these keys, one within the other, where keys may repeat as in XML. */
    public List<Element> below(String... path) {
        Stream<Element> found = Stream.of(this);
        for (String step : path) {
            found = found.filter(Element::isObject)
                    .flatMap(parent -> parent.children.stream())
                    .filter(child -> child.key.equalsIgnoreCase(step));
        }
        return found.collect(toList());
    }

    /** An error that names this element's file and line. */
    public InputException error(String cause) {
        return source.error(line, cause);
    }

    /** Runs the step, and adds this element's file and line to any complaint. The step must not read elements. */
    public <T> T locate(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw error(e.getMessage());
        }
    }

    /** An object's values. */
    public List<Element> fields() {
        return children(Kind.OBJECT, "an object, in { }");
    }

    /** An array's values. */
    public List<Element> items() {
        return children(Kind.ARRAY, "a list, in [ ]");
    }

    private List<Element> children(Kind wanted, String description) {
        if (kind != wanted) {
            throw error(Words.printable(key) + " must be " + description + ".");
        }
        return children;
    }

    /** The value under the first of these keys that is present. A repeat that changes nothing is allowed. */
    public Optional<Element> find(String... keys) {
        for (String wanted : keys) {
            Element found = null;
            for (Element field : fields()) {
                if (field.key.equalsIgnoreCase(wanted)) {
                    if (found != null && !found.saysTheSameAs(field)) {
                        throw field.error(Words.quote(wanted) + " is given twice.");
                    }
                    found = field;
                }
            }
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    public Element get(String... keys) {
        return find(keys).orElseThrow(() -> error(Words.quote(keys[0]) + " is missing."));
    }

    /** The items of the array under this key; none where it is absent. */
    public List<Element> itemsOf(String wanted) {
        return find(wanted).map(Element::items).orElse(List.of());
    }

    /** Refuses any other key, so that a misspelt one is not passed over. */
    public void allowOnly(Collection<String> known) {
        for (Element field : fields()) {
            if (known.stream().noneMatch(field.key::equalsIgnoreCase)) {
                String hint = Words.didYouMean(field.key, known);
                throw field.error(Words.quote(field.key) + " is not known here."
                        + (hint.isEmpty() ? " Use " + String.join(", ", known) + "." : hint));
            }
        }
    }

    /** A plain value, trimmed and in Unicode's composed form. */
    public String text() {
        return clean(rawText());
    }

    /** A plain value, exactly as it was written. */
    public String rawText() {
        if (kind != Kind.VALUE) {
            throw error(Words.printable(key) + " must be a single value.");
        }
        return text;
    }

    public static String clean(String raw) {
        return Normalizer.normalize(raw, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .strip();
    }

    /** Text that is fit to be an id or a name. */
    public String name() {
        return name(LONGEST_NAME);
    }

    private String name(int longest) {
        String name = text();
        if (name.isEmpty() || name.length() > longest || name.chars().anyMatch(Character::isISOControl)) {
            throw invalid("1 to " + longest + " characters, with no line break or other control character");
        }
        return name;
    }

    /** A list of names, with room for the ids that are made up from two names. */
    public List<String> names() {
        return parts().stream().map(item -> item.name(3 * LONGEST_NAME)).collect(toList());
    }

    public double number() {
        String digits = text();
        if (!NUMBER.matcher(digits).matches() || !Double.isFinite(Double.parseDouble(digits))) {
            throw invalid("a plain number, such as 100 or 37.5");
        }
        return Double.parseDouble(digits);
    }

    /** A number above 0 and at most {@code max}. */
    public double positive(double max) {
        double value = number();
        if (value <= 0 || value > max) {
            throw invalid(value <= 0 ? "above 0" : "at most " + Words.number(max));
        }
        return value;
    }

    public double within(double min, double max) {
        double value = number();
        if (value < min || value > max) {
            throw invalid("from " + Words.number(min) + " to " + Words.number(max));
        }
        return value;
    }

    /** A list's items or, for a single value such as a cell, its parts between bars. */
    public List<Element> parts() {
        return isArray()
                ? items()
                : Stream.of(rawText().split("\\|"))
                        .filter(part -> !part.isBlank())
                        .map(part -> new Element(source, line, key, Kind.VALUE, part, List.of()))
                        .collect(toList());
    }

    public int integer(int min, int max) {
        double value = number();
        if (value != Math.rint(value) || value < min || value > max) {
            throw invalid("a whole number from " + min + " to " + max);
        }
        return (int) value;
    }

    public long longInteger() {
        try {
            return Long.parseLong(text().replaceFirst("\\.0+$", ""));
        } catch (NumberFormatException e) {
            throw invalid("a whole number");
        }
    }

    public boolean flag() {
        if (!text().matches("(?i)true|false|yes|no|1|0")) {
            throw invalid("true or false");
        }
        return text().matches("(?i)true|yes|1");
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        String label = text();
        return locate(() -> Words.choice(key, label, type));
    }

    public OptionalDouble findNumber(String wanted, ToDoubleFunction<Element> reader) {
        return find(wanted).stream().mapToDouble(reader).findFirst();
    }

    public OptionalInt findInteger(String wanted, int min, int max) {
        return find(wanted).stream().mapToInt(value -> value.integer(min, max)).findFirst();
    }

    /** An error of the form: key is "value"; it must be such and such. */
    public InputException invalid(String requirement) {
        return error(Words.printable(key) + " is " + Words.quote(text) + "; it must be " + requirement + ".");
    }
}
