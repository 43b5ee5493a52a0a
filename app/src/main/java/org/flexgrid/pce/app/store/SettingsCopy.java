package org.flexgrid.pce.app.store;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.flexgrid.pce.app.durable.DurableMap;
import org.flexgrid.pce.app.durable.RecordKind;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.durable.StoredRecord;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;

/** A durable copy of the application's settings. With ONOS's storage they would go back to a profile that nobody meant. */
public final class SettingsCopy {
    private static final String KEY = "settings";
    private static final String LOST = "{\"lost\":true,";

    private final DurableMap map;

    public SettingsCopy(Storage storage) {
        map = storage.open(new RecordKind(
                "flexgrid-settings",
                "configuration",
                json -> json.find("settings").isPresent(),
                body -> body.startsWith(LOST) ? body : LOST + body.substring(1)));
    }

    public Optional<Map<String, String>> get() {
        return map.get(KEY)
                .map(record ->
                        JsonReader.read(Source.of("the stored settings", record.body()))
                                .get("settings")
                                .fields()
                                .stream()
                                .collect(toMap(Element::key, Element::rawText)));
    }

    /** Whether the storage has lost them since they were last {@link #set}. */
    public boolean wereLost() {
        return map.get(KEY).filter(record -> record.body().startsWith(LOST)).isPresent();
    }

    /** Where another controller is quicker, it writes the same. */
    public void set(Map<String, String> settings) {
        ObjectNode json = Json.object();
        new TreeMap<>(settings).forEach(json.putObject("settings")::put);
        String body = json.toString();
        Optional<StoredRecord> known = map.get(KEY);
        if (known.isEmpty()) {
            map.create(KEY, body);
        } else if (!known.get().body().equals(body)) {
            map.replace(known.get(), body);
        }
    }
}
