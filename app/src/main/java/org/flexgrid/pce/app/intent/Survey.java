package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.intent.Timers.Condition;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Trails;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.onlab.util.Tools;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.FlowRuleIntent;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;

/** What ONOS knows of intents, rules, devices and links during one pass of the reconciler. Each device is read once. */
final class Survey {
    private static final Set<IntentState> BUSY = EnumSet.of(IntentState.INSTALLING, IntentState.WITHDRAWING);

    private final Onos onos;
    private final OpticalTopology topology;
    private final Set<Key> requested;
    private final Map<DeviceId, Map<CrossConnect, FlowEntry>> entries = new HashMap<>();

    Survey(Onos onos, OpticalTopology topology) {
        this.onos = onos;
        this.topology = topology;
        // Read before any intent's state: a request leaves this set only after its result is written.
        this.requested =
                Tools.stream(onos.intents.getPending()).map(Intent::key).collect(toSet());
    }

    /** Whether ONOS has yet to act on a request for this intent. */
    boolean isRequested(Key key) {
        return requested.contains(key);
    }

    Optional<IntentState> state(Key key) {
        return Optional.ofNullable(onos.intents.getIntentState(key));
    }

    /** Whether rules may still be on their way to a device, which a new request could overtake. */
    boolean isBusy(Key key, Timers timers) {
        if (state(key).filter(BUSY::contains).isEmpty()) {
            timers.stop(Condition.BUSY);
            return false;
        }
        return !timers.hasLasted(Condition.BUSY, Installer.RETRY);
    }

    /** Whether the intent is compiled into the rules of just these circuits. */
    boolean installs(Key key, List<Circuit> circuits) {
        return compiledRules(key)
                .map(CrossConnect::of)
                .collect(toSet())
                .equals(wanted(circuits).collect(toSet()));
    }

    /** The intent's rules that ONOS does not have for devices that are there. */
    List<FlowRule> lostRules(Key key) {
        return compiledRules(key)
                .filter(rule -> onos.devices.isAvailable(rule.deviceId())
                        && entry(CrossConnect.of(rule))
                                .filter(entry -> entry.state() != FlowEntry.FlowEntryState.PENDING_REMOVE)
                                .isEmpty())
                .collect(toList());
    }

    private Stream<FlowRule> compiledRules(Key key) {
        return Stream.ofNullable(onos.intents.getInstallableIntents(key))
                .flatMap(List::stream)
                .filter(FlowRuleIntent.class::isInstance)
                .flatMap(intent -> ((FlowRuleIntent) intent).flowRules().stream());
    }

    /** The circuits' rules that ONOS has, in any state, on devices that are there; but for those of the kept circuits. */
    List<FlowEntry> rules(List<Circuit> circuits, List<Circuit> kept) {
        Set<CrossConnect> needed = wanted(kept).collect(toSet());
        return wanted(circuits)
                .filter(rule -> !needed.contains(rule) && onos.devices.isAvailable(rule.device()))
                .distinct()
                .flatMap(rule -> entry(rule).stream())
                .collect(toList());
    }

    /** The devices that have not confirmed all their rules. An intent's own state proves nothing about that. */
    List<DeviceId> unconfirmed(List<Circuit> circuits) {
        return wanted(circuits)
                .filter(rule -> entry(rule)
                        .filter(entry -> entry.state() == FlowEntry.FlowEntryState.ADDED)
                        .isEmpty())
                .map(CrossConnect::device)
                .distinct()
                .collect(toList());
    }

    String names(List<DeviceId> devices) {
        return devices.stream().map(topology::name).collect(joining(", "));
    }

    boolean isOnline(Circuit circuit) {
        return circuit.devices().stream().allMatch(onos.devices::isAvailable);
    }

    /** Whether no device of it is offline. One that ONOS does not know is cleared by ONOS itself, if it ever connects. */
    boolean isReachable(Circuit circuit) {
        return circuit.devices().stream()
                .allMatch(device -> onos.devices.isAvailable(device) || onos.devices.getDevice(device) == null);
    }

    /** The first device or fibre that cannot pass the light. */
    Optional<Cause> outage(Circuit circuit) {
        return circuit.devices().stream()
                .filter(device -> !onos.devices.isAvailable(device))
                .findFirst()
                .map(device -> new Cause("DEVICE_OFFLINE", topology.name(device) + " is offline."))
                .or(() -> circuit.trails().ways().stream()
                        .flatMap(way -> Trails.links(way).stream())
                        .filter(fibre -> !isActive(fibre))
                        .findFirst()
                        .map(fibre -> new Cause(
                                "LINK_DOWN",
                                "The fibre from " + topology.name(fibre.src().deviceId()) + " to "
                                        + topology.name(fibre.dst().deviceId()) + " is down.")));
    }

    private boolean isActive(LinkKey fibre) {
        Link link = onos.links.getLink(fibre.src(), fibre.dst());
        return link != null
                && link.state() == Link.State.ACTIVE
                && Stream.of(fibre.src(), fibre.dst())
                        .map(onos.devices::getPort)
                        .allMatch(port -> port != null && port.isEnabled());
    }

    private static Stream<CrossConnect> wanted(List<Circuit> circuits) {
        return circuits.stream().flatMap(CrossConnect::of);
    }

    private Optional<FlowEntry> entry(CrossConnect rule) {
        return Optional.ofNullable(
                entries.computeIfAbsent(rule.device(), this::read).get(rule));
    }

    private Map<CrossConnect, FlowEntry> read(DeviceId device) {
        Map<CrossConnect, FlowEntry> found = new HashMap<>();
        if (onos.devices.getDevice(device) != null) {
            onos.rules.getFlowEntries(device).forEach(entry -> found.put(CrossConnect.of(entry), entry));
        }
        return found;
    }
}
