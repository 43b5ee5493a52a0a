package org.flexgrid.emulator;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Tracer;
import org.flexgrid.emulator.plant.Unit;
import org.onosproject.mastership.MastershipTerm;
import org.onosproject.mastership.MastershipTermService;
import org.onosproject.net.ConnectPoint;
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
    private final Predicate<DeviceId> isMaster;
    private final Interruptions interruptions;
    /** The term of this controller in which each ROADM's rules were read. Within one, nobody else writes them. */
    private final Map<DeviceId, MastershipTerm> readIn = new ConcurrentHashMap<>();
    /** Each is held until its ROADM's change is stored. */
    private final Map<DeviceId, Object> writers = new ConcurrentHashMap<>();
    /** Held while rules change in memory, so that a beam that loses two rules at once is counted once. */
    private final Object switching = new Object();

    RuleStore(
            StorageService storage,
            MastershipTermService terms,
            Predicate<DeviceId> isMaster,
            Interruptions interruptions) {
        this.isMaster = isMaster;
        this.interruptions = interruptions;
        this.stored = storage.<String, List<FlowRule>>consistentMapBuilder()
                .withName("flexgrid-emulator-rules")
                .withSerializer(Serializer.using(org.onosproject.store.serializers.KryoNamespaces.API))
                .build();
        this.terms = terms;
    }

    /** Installs or removes the rules, and gives those for which that succeeded. */
    List<FlowRule> change(Plant plant, Unit unit, Collection<FlowRule> asked, BiPredicate<Unit, FlowRule> change) {
        List<ConnectPoint> darkened = new ArrayList<>();
        Set<Unit> loaded = new HashSet<>(Set.of(unit));
        Tracer tracer = new Tracer(plant, other -> {
            if (loaded.add(other)) {
                load(other);
            }
        });
        return with(
                unit,
                () -> asked.stream()
                        .filter(rule -> tracer.change(unit, rule, change, darkened::add))
                        .collect(toList()),
                darkened);
    }

    /** Runs the step on the ROADM's rules as they stand, and stores what it has changed. */
    <T> T with(Unit unit, Supplier<T> step) {
        return with(unit, step, List.of());
    }

    private <T> T with(Unit unit, Supplier<T> step, List<ConnectPoint> darkened) {
        synchronized (writers.computeIfAbsent(unit.id(), id -> new Object())) {
            List<FlowRule> before;
            synchronized (switching) {
                load(unit);
                before = unit.rules();
            }
            try {
                synchronized (switching) {
                    return step.get();
                }
            } finally {
                // A driver that throws has still sent the rules before that one.
                save(unit, before, darkened);
            }
        }
    }

    private void load(Unit unit) {
        MastershipTerm term = isMaster.test(unit.id()) ? terms.getMastershipTerm(unit.id()) : null;
        if (term == null || !term.equals(readIn.get(unit.id()))) {
            unit.setRules(Versioned.valueOrElse(stored.get(unit.id().toString()), List.of()));
            readIn.compute(unit.id(), (id, old) -> term);
        }
    }

    private void save(Unit unit, List<FlowRule> before, List<ConnectPoint> darkened) {
        List<FlowRule> after = unit.rules();
        Map<FlowRule, FlowRule> had = before.stream().collect(toMap(rule -> rule, rule -> rule));
        try {
            darkened.forEach(interruptions::count);
            if (before.size() != after.size()
                    || !after.stream().allMatch(rule -> had.containsKey(rule) && rule.exactMatch(had.get(rule)))) {
                stored.put(unit.id().toString(), new ArrayList<>(after));
            }
        } catch (RuntimeException e) {
            readIn.remove(unit.id());
            throw e;
        }
    }

    /** Gives every ROADM of a plant that nothing else uses its rules. */
    void loadInto(Plant plant) {
        stored.entrySet()
                .forEach(entry -> plant.unit(DeviceId.deviceId(entry.getKey()))
                        .ifPresent(unit -> unit.setRules(entry.getValue().value())));
    }
}
