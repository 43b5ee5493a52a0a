package org.flexgrid.emulator;

import java.util.Collection;
import java.util.Optional;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Roadm;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.onosproject.net.flow.FlowRule;

/** The emulator, as its driver and its REST routes use it. */
public interface EmulatorService {
    Plant plant();

    /** What the plant was built from; empty before the first load. */
    Optional<Blueprint> blueprint();

    /**
     * Replaces the plant, unless it is the same, and returns once ONOS has registered its ports.
     *
     * @throws IllegalStateException where the present one still has rules
     */
    void load(Source network, Element options) throws InterruptedException;

    /** Causes the faults named by the keys cut, offline, refuse and reboot. */
    void inflict(Element faults);

    void repairAll();

    /** Tells ONOS at once what became of these rules, which it would otherwise learn at its next poll. */
    void report(Roadm roadm, Collection<FlowRule> changed);
}
