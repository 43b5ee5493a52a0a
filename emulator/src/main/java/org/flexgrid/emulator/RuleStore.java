package org.flexgrid.emulator;

import static java.util.stream.Collectors.toList;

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
import java.util.stream.IntStream;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Tracer;
import org.flexgrid.emulator.plant.Unit;
import org.onosproject.mastership.MastershipTerm;
import org.onosproject.mastership.MastershipTermService;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowRule;

/** Keeps the rules that the ROADMs have in memory in step with those of the {@link PlantStore}. */
final class RuleStore {
    private final PlantStore stored;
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
            PlantStore stored, MastershipTermService terms, Predicate<DeviceId> isMaster, Interruptions interruptions) {
        this.isMaster = isMaster;
        this.interruptions = interruptions;
        this.stored = stored;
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
            unit.setRules(stored.rules(unit.id()));
            readIn.compute(unit.id(), (id, old) -> term);
        }
    }

    private void save(Unit unit, List<FlowRule> before, List<ConnectPoint> darkened) {
        List<FlowRule> after = unit.rules();

        try {
            darkened.forEach(interruptions::count);
            if (!areTheSame(before, after)) {
                stored.changeRules(unit.id(), before, after);
            }
        } catch (RuntimeException e) {
            readIn.remove(unit.id());
            throw e;
        }
    }

    @SuppressWarnings("ReferenceEquality") // An equal rule may have another treatment.
    private static boolean areTheSame(List<FlowRule> some, List<FlowRule> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> some.get(i) == others.get(i));
    }

    /** Gives every ROADM of a plant that nothing else uses its rules. */
    void loadInto(Plant plant) {
        plant.units().forEach(unit -> unit.setRules(stored.rules(unit.id())));
    }
}
