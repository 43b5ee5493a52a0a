package org.flexgrid.pce.app.durable;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;

/** What a {@link DurableMap} holds. Immutable. */
public final class RecordKind {
    private final String map;
    private final String noun;
    private final Predicate<Element> isOne;
    private final UnaryOperator<String> recovered;

    /**
     * @param map the name of the map in ONOS's storage
     * @param isOne tells such a record from one that belongs in another map
     * @param recovered changes the body of a record that is put back from a journal
     */
    public RecordKind(String map, String noun, Predicate<Element> isOne, UnaryOperator<String> recovered) {
        this.map = map;
        this.noun = noun;
        this.isOne = isOne;
        this.recovered = recovered;
    }

    String map() {
        return map;
    }

    String noun() {
        return noun;
    }

    String recovered(String body) {
        return recovered.apply(body);
    }

    /** Empty for an entry of another map. */
    Optional<StoredRecord> read(String key, String text) {
        try {
            return text.startsWith("{") && isOne.test(JsonReader.read(Source.of(map, text)))
                    ? Optional.of(new StoredRecord(key, text))
                    : Optional.empty();
        } catch (InputException | java.time.DateTimeException e) {
            return Optional.empty();
        }
    }
}
