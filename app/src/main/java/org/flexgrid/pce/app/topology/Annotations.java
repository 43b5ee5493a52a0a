package org.flexgrid.pce.app.topology;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.onosproject.net.Annotated;

/** Reads ONOS's annotations as a user would type them. One that cannot be read counts as absent. */
public final class Annotations {
    private Annotations() {}

    static Optional<String> name(Annotated subject, String key) {
        return read(subject, key, Element::name);
    }

    static OptionalDouble number(Annotated subject, String key) {
        return read(subject, key, Element::number).stream()
                .mapToDouble(value -> value)
                .findFirst();
    }

    static <T> Optional<T> read(Annotated subject, String key, Function<Element, T> reader) {
        try {
            return Optional.ofNullable(subject.annotations().value(key))
                    .map(value -> reader.apply(
                            Element.of("annotation", Map.of(key, value)).get(key)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** For one whose value is JSON. The reader gets an object that has it under its key. */
    public static <T> Optional<T> json(Annotated subject, String key, Function<Element, T> reader) {
        return read(
                subject,
                key,
                value -> reader.apply(
                        JsonReader.read(Source.of("annotation", "{\"" + key + "\": " + value.rawText() + "}"))));
    }
}
