package org.flexgrid.emulator;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.onlab.util.KryoNamespace;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.store.serializers.KryoNamespaces;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.Serializer;
import org.onosproject.store.service.StorageService;
import org.onosproject.store.service.Versioned;

/** Keeps the equipment's state in ONOS's own storage, which controllers on different machines share. */
final class OnosPlantStore implements PlantStore {
    private final ConsistentMap<String, String> texts;
    private final ConsistentMap<String, List<FlowRule>> rules;
    private final ConsistentMap<String, Integer> interruptions;

    OnosPlantStore(StorageService storage) {
        KryoNamespace plain = KryoNamespace.newBuilder().build();
        texts = map(storage, "flexgrid-emulator", plain);
        rules = map(storage, "flexgrid-emulator-rules", KryoNamespaces.API);
        interruptions = map(storage, "flexgrid-emulator-interruptions", plain);
    }

    private static <V> ConsistentMap<String, V> map(StorageService storage, String name, KryoNamespace types) {
        return storage.<String, V>consistentMapBuilder()
                .withName(name)
                .withSerializer(Serializer.using(types))
                .build();
    }

    /** The blueprint goes last, so a copy that was cut short has none. */
    void copyTo(PlantStore other) {
        rules.entrySet()
                .forEach(device -> other.changeRules(
                        DeviceId.deviceId(device.getKey()),
                        device.getValue().value(),
                        List.of(),
                        device.getValue()::value));
        other.clearInterruptions();
        interruptions().forEach(other::addInterruptions);
        Stream.of(FAULTS, BLUEPRINT).forEach(key -> other.changeText(key, any -> text(key)));
    }

    @Override
    public Optional<String> text(String key) {
        return Optional.ofNullable(Versioned.valueOrNull(texts.get(key)));
    }

    @Override
    public void changeText(String key, UnaryOperator<Optional<String>> change) {
        texts.compute(key, (any, old) -> change.apply(Optional.ofNullable(old)).orElse(null));
    }

    @Override
    public List<FlowRule> rules(DeviceId device) {
        return Versioned.valueOrElse(rules.get(device.toString()), List.of());
    }

    @Override
    public void changeRules(
            DeviceId device, List<FlowRule> added, List<FlowRule> removed, Supplier<List<FlowRule>> all) {
        rules.put(device.toString(), new ArrayList<>(all.get()));
    }

    @Override
    public Map<String, Integer> interruptions() {
        return interruptions.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, count -> count.getValue().value()));
    }

    @Override
    public void addInterruptions(String transmitter, int count) {
        interruptions.compute(transmitter, (any, old) -> old == null ? count : old + count);
    }

    @Override
    public void clearInterruptions() {
        interruptions.clear();
    }
}
