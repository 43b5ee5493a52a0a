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
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Tracer;
import org.flexgrid.emulator.plant.Unit;
import org.onosproject.mastership.MastershipTerm;
import org.onosproject.mastership.MastershipTermService;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowRule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the rules that the ROADMs have in memory in step with those of the {@link PlantStore}. */
final class RuleStore {
    private static final Logger LOG = LoggerFactory.getLogger(RuleStore.class);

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
        List<FlowRule> done = new ArrayList<>();
        List<FlowRule> changed = new ArrayList<>();
        synchronized (writerOf(unit)) {
            try {
                synchronized (switching) {
                    load(unit);
                    for (FlowRule rule : asked) {
                        boolean hadIt =
                                unit.installed(rule).filter(rule::exactMatch).isPresent();
                        if (tracer.change(unit, rule, change, darkened::add)) {
                            done.add(rule);
                            if (!hadIt || unit.installed(rule).isEmpty()) {
                                changed.add(rule);
                            }
                        }
                    }
                }
            } finally {
                // A driver that throws has still sent the rules before that one.
                save(unit, changed, darkened);
            }
        }
        return done;
    }

    /** As its driver reports them. */
    List<FlowRule> readBack(Unit unit) {
        synchronized (writerOf(unit)) {
            synchronized (switching) {
                load(unit);
            }
            return unit.readBack();
        }
    }

    /** Has it forget all its rules, and gives them. */
    List<FlowRule> clear(Unit unit) {
        synchronized (writerOf(unit)) {
            List<FlowRule> had;
            synchronized (switching) {
                load(unit);
                had = unit.rules();
                unit.setRules(List.of());
            }
            save(unit, had, List.of());
            return had;
        }
    }

    private Object writerOf(Unit unit) {
        return writers.computeIfAbsent(unit.id(), id -> new Object());
    }

    private void load(Unit unit) {
        MastershipTerm term = isMaster.test(unit.id()) ? terms.getMastershipTerm(unit.id()) : null;
        if (term == null || !term.equals(readIn.get(unit.id()))) {
            unit.setRules(stored.rules(unit.id()));
            readIn.compute(unit.id(), (id, old) -> term);
        }
    }

    private void save(Unit unit, List<FlowRule> changed, List<ConnectPoint> darkened) {

        try {
            darkened.forEach(interruptions::count);
            if (!darkened.isEmpty()) {
                LOG.info("A change of the rules of {} has put out the beams from {}", unit.id(), darkened);
            }
            if (!changed.isEmpty()) {
                stored.changeRules(
                        unit.id(),
                        changed.stream()
                                .flatMap(rule -> unit.installed(rule).stream())
                                .collect(toList()),
                        changed.stream()
                                .filter(rule -> unit.installed(rule).isEmpty())
                                .collect(toList()),
                        unit::rules);
            }
        } catch (RuntimeException e) {
            readIn.remove(unit.id());
            throw e;
        }
    }

    /** Gives every ROADM of a plant that nothing else uses its rules. */
    void loadInto(Plant plant) {
        plant.units().forEach(unit -> unit.setRules(stored.rules(unit.id())));
    }
}
