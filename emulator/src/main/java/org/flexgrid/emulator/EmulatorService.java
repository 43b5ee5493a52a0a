package org.flexgrid.emulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Unit;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowRule;

/** The emulator, as its driver and its REST routes use it. */
public interface EmulatorService {
    Plant plant();

    /** Whether this controller has told ONOS of all devices and links since it started. */
    boolean isAnnounced();

    /** Of how many devices ONOS had registered the slices, as far as this controller's last load has come. */
    int registered();

    /** What the plant was built from; empty before the first load. */
    Optional<Blueprint> blueprint();

    /**
     * Replaces the plant, unless it is the same, and returns once ONOS has registered its ports.
     *
     * @throws IllegalStateException where the present one still has rules
     */
    void load(Source network, Element options, boolean awaitsAllPorts) throws InterruptedException;

    /** Causes the faults named by the keys cut, offline, unreachable, refuse and reboot. */
    void inflict(Element faults);

    /** One link's cut, or else every fault. */
    void repair(Optional<String> link);

    /** What the transponders' ports have been set to through this controller. */
    Map<ConnectPoint, org.onosproject.net.ModulationScheme> modulations();

    /** The faults that stand. */
    ObjectNode faults();

    /** The light as the rules of all ROADMs guide it, whichever controllers are their masters. */
    ObjectNode light();

    /** The rules of a ROADM whose master is this controller, as its driver reads them back. */
    List<FlowRule> rules(DeviceId device);

    /** Installs or removes rules on such a ROADM, and gives those for which that succeeded. */
    List<FlowRule> change(DeviceId device, Collection<FlowRule> rules, BiPredicate<Unit, FlowRule> change);
}
