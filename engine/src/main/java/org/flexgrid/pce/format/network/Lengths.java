package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;

/** Finds a link's length under the keys and in the units that files give it. */
final class Lengths {
    static final double MAX_KM = 100_000;
    static final List<String> USUAL_KEYS = List.of("distance", "dist", "km", "lengthKm", "length_km", "length");

    private static final String[] UNIT_KEYS = {
        "length_units", "length_unit", "lengthUnit", "distance_units", "distance_unit", "distanceUnit"
    };
    private static final Map<Pattern, Double> KM_PER_UNIT = Map.of(
            Pattern.compile("kms?|kilomet(er|re)s?"), 1.0,
            Pattern.compile("m|met(er|re)s?"), 0.001,
            Pattern.compile("mi|miles?"), 1.609344,
            Pattern.compile("ft|feet|foot"), 0.0003048,
            Pattern.compile("nmi|nautical"), 1.852);
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern LENGTH_WORD = Pattern.compile("dist|distance|len|length|km|miles");
    private static final Pattern FILLER = Pattern.compile("in|link|edge|fib(er|re)|total");
    private static final Pattern DOUBTFUL_KEY = Pattern.compile("(?i).*(dist|length|km).*|weight");
    private static final Pattern WITH_UNIT = Pattern.compile("([\\d.]+) ?(\\p{L}+)");

    private final Optional<String> chosenKey;
    private final Optional<Double> fileUnit;
    private final Set<String> keysRead = new HashSet<>(List.of(UNIT_KEYS));
    private final Notes notes;

    /** {@code file} holds the attributes of the whole graph. */
    Lengths(Element file, ReadOptions options, Notes notes) {
        this.chosenKey = options.lengthKey;
        this.notes = notes;
        this.fileUnit = statedUnit(file);
    }

    /** The km in one unit that the text names, as "length (m)" and "distanceMiles" do. */
    static Optional<Double> unitIn(String text) {
        return unitWordIn(text).flatMap(Lengths::unit);
    }

    static Optional<String> unitWordIn(String text) {
        return words(text).stream().filter(word -> unit(word).isPresent()).findFirst();
    }

    private static Optional<Double> unit(String word) {
        return KM_PER_UNIT.entrySet().stream()
                .filter(unit -> unit.getKey().matcher(word).matches())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static List<String> words(String text) {
        return WORD_BREAK
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .collect(toList());
    }

    /** Whether every word of the key speaks of a link's length or its unit. */
    static boolean isLengthKey(String key) {
        List<String> words = words(key);
        return words.stream().anyMatch(LENGTH_WORD.asMatchPredicate())
                && words.stream()
                        .allMatch(LENGTH_WORD
                                .asMatchPredicate()
                                .or(FILLER.asMatchPredicate())
                                .or(word -> unit(word).isPresent()));
    }

    /** The keys from which lengths or their units have been read so far. */
    Set<String> keysRead() {
        return keysRead;
    }

    /** Empty where the link states none. */
    Optional<Double> km(Element link) {
        return chosenKey
                .flatMap(key -> Attributes.known(link, key))
                .or(() -> USUAL_KEYS.stream()
                        .flatMap(key -> Attributes.known(link, key).stream())
                        .findFirst())
                .or(() -> link.fields().stream()
                        .filter(field -> isLengthKey(field.key()) && Attributes.isKnown(field))
                        .findFirst())
                .or(() -> link.below("label").stream()
                        .filter(Lengths::isLengthLabel)
                        .findFirst())
                .map(length -> km(length, link));
    }

    /** Whether a link's label is its length, as "80 km" is. Metres do not count, since "100M" is a rate. */
    static boolean isLengthLabel(Element label) {
        return isQuantity(label) && unitIn(label.text()).orElseThrow() >= 1;
    }

    private static boolean isQuantity(Element value) {
        Matcher parts = WITH_UNIT.matcher(value.isValue() ? value.text() : "");
        return parts.matches() && unitIn(parts.group(2)).isPresent();
    }

    private double km(Element length, Element link) {
        keysRead.add(length.key());
        boolean hasUnit = isQuantity(length);
        Optional<Double> unit = (hasUnit ? unitIn(length.text()) : unitIn(length.key()))
                .or(() -> statedUnit(link))
                .or(() -> fileUnit);
        if (unit.isEmpty()
                && !length.key().equalsIgnoreCase("distance")
                && !length.key().equalsIgnoreCase("dist")) {
            notes.add("The " + Words.quote(length.key()) + " of its links is taken to be in km.");
        }
        Element figure = hasUnit ? length.value(length.key(), length.text().replaceFirst(" ?\\p{L}+$", "")) : length;
        double km = BigDecimal.valueOf(figure.number())
                .multiply(BigDecimal.valueOf(unit.orElse(1.0)))
                .doubleValue();
        if (km < 0 || km > MAX_KM) {
            throw length.invalid("a length in km, from 0 to " + Words.number(MAX_KM));
        }
        return km;
    }

    private Optional<Double> statedUnit(Element item) {
        Optional<Element> stated = Attributes.known(item, UNIT_KEYS);
        if (stated.isPresent()) {
            return Optional.of(
                    unitIn(stated.get().text()).orElseThrow(() -> stated.get().invalid("km, m, miles or feet")));
        }
        Optional<Element> plain = item.find("units", "unit")
                .filter(value -> value.isValue()
                        && unit(value.text().toLowerCase(Locale.ROOT)).isPresent());
        plain.ifPresent(value -> keysRead.add(value.key()));
        return plain.flatMap(value -> unitIn(value.text()));
    }

    /** For a link with no length: a sentence, after a space, on a key that may hold one. */
    static String hint(Element link) {
        return link.fields().stream()
                .filter(field -> DOUBTFUL_KEY.matcher(field.key()).matches() && Attributes.isKnown(field))
                .findFirst()
                .map(field -> " If " + Words.quote(field.key())
                        + " is the length in km, rename it, or name it with --length-key.")
                .orElse("");
    }
}
