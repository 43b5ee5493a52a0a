package org.flexgrid.pce.app.store;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.flexgrid.pce.app.durable.DurableMap;
import org.flexgrid.pce.app.durable.RecordKind;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.durable.StoredRecord;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.PlanFormat;

/** The links and nodes that are drained. Each is one record, under the first of its places. */
public final class DrainStore {
    private static final int VERSION = 1;

    private final DurableMap map;
    private final Map<String, Drain> byKey = new TreeMap<>();
    private Consumer<List<Drain>> listener = drains -> {};

    public DrainStore(Storage storage) {
        map = storage.open(new RecordKind(
                "flexgrid-drains", "drain", json -> json.find("drained").isPresent(), body -> body));
        map.follow(this::changed);
    }

    private synchronized void changed(String key, Optional<StoredRecord> record) {
        byKey.compute(key, (same, old) -> record.map(DrainStore::read).orElse(null));
        listener.accept(all());
    }

    private static Drain read(StoredRecord record) {
        Element json = JsonReader.read(Source.of("a stored drain", record.body()));
        PlanFormat.requireVersion(json, VERSION);
        return new Drain(
                json.get("drained").choice(Drain.Kind.class),
                json.get("name").rawText(),
                json.get("places").items().stream().map(Element::rawText).collect(toList()));
    }

    /** The one listener hears of all drains, now and after each change. It must return at once. */
    public synchronized void follow(Consumer<List<Drain>> changed) {
        listener = changed;
        changed.accept(all());
    }

    public synchronized List<Drain> all() {
        return List.copyOf(byKey.values());
    }

    /** Gives false where it is drained already. */
    public boolean add(Drain drain) {
        map.refresh();
        return all().stream().noneMatch(drain::isSameAs)
                && map.create(
                        drain.places().get(0),
                        Json.object()
                                .put("formatVersion", VERSION)
                                .put("drained", drain.kind().name())
                                .put("name", drain.name())
                                .set("places", Json.strings(drain.places()))
                                .toString());
    }

    /** Gives those that it has removed. */
    public List<Drain> remove(Predicate<Drain> test) {
        map.refresh();
        List<Drain> ended = all().stream().filter(test).collect(toList());
        ended.forEach(drain -> map.get(drain.places().get(0)).ifPresent(map::remove));
        return ended;
    }
}
