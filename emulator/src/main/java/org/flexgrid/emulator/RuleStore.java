package org.flexgrid.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Unit;
import org.onosproject.mastership.MastershipTerm;
import org.onosproject.mastership.MastershipTermService;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.Serializer;
import org.onosproject.store.service.StorageService;
import org.onosproject.store.service.Versioned;

/** Keeps the ROADMs' rules in ONOS's storage, so that, like those of real devices, they outlive any controller. */
final class RuleStore {
    private final ConsistentMap<String, List<FlowRule>> stored;
    private final MastershipTermService terms;
    /** The mastership term in which each ROADM's rules were read. Within one, nobody else writes them. */
    private final Map<DeviceId, MastershipTerm> readIn = new ConcurrentHashMap<>();

    RuleStore(StorageService storage, MastershipTermService terms) {
        this.stored = storage.<String, List<FlowRule>>consistentMapBuilder()
                .withName("flexgrid-emulator-rules")
                .withSerializer(Serializer.using(org.onosproject.store.serializers.KryoNamespaces.API))
                .build();
        this.terms = terms;
    }

    /** Runs the step on the ROADM's rules as they stand, and stores what it has changed. */
    <T> T with(Unit unit, Supplier<T> step) {
        synchronized (unit) {
            MastershipTerm term = terms.getMastershipTerm(unit.id());
            // Forgotten until the end, so that a failed write is followed by a read.
            if (term == null || !term.equals(readIn.remove(unit.id()))) {
                unit.setRules(Versioned.valueOrElse(stored.get(unit.id().toString()), List.of()));
            }
            List<FlowRule> before = unit.rules();
            T result = step.get();
            List<FlowRule> after = unit.rules();
            if (before.size() != after.size()
                    || !IntStream.range(0, after.size())
                            .allMatch(i -> before.get(i).exactMatch(after.get(i)))) {
                stored.put(unit.id().toString(), new ArrayList<>(after));
            }
            if (term != null) {
                readIn.put(unit.id(), term);
            }
            return result;
        }
    }

    /** Gives every ROADM of a plant that nothing else uses its rules. */
    void loadInto(Plant plant) {
        stored.entrySet()
                .forEach(entry -> plant.unit(DeviceId.deviceId(entry.getKey()))
                        .ifPresent(unit -> unit.setRules(entry.getValue().value())));
    }
}
