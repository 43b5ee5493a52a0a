package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.onlab.util.Tools;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.criteria.Criterion;
import org.onosproject.net.flow.criteria.OchSignalCriterion;
import org.onosproject.net.flow.criteria.PortCriterion;
import org.onosproject.net.flow.instructions.Instruction;
import org.onosproject.net.flow.instructions.Instructions;
import org.onosproject.net.flow.instructions.L0ModificationInstruction;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;

/** What ONOS knows of intents, rules, devices and links during one pass of the reconciler. Each device is read once. */
final class Survey {
    private final Onos onos;
    private final OpticalTopology topology;
    private final Set<Key> requested;
    private final Map<DeviceId, Map<List<Object>, FlowEntry>> crossConnects = new HashMap<>();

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

    /** The circuit's rules that ONOS has, in any state. */
    List<FlowEntry> rules(Circuit circuit) {
        return wanted(circuit).flatMap(ports -> rule(ports, circuit).stream()).collect(toList());
    }

    /** The names of the devices that have not confirmed all their rules. An intent's own state proves nothing about that. */
    List<String> unconfirmed(Circuit circuit) {
        return wanted(circuit)
                .filter(ports -> rule(ports, circuit)
                        .filter(entry -> entry.state() == FlowEntry.FlowEntryState.ADDED)
                        .isEmpty())
                .map(ports -> topology.name(ports.src().deviceId()))
                .distinct()
                .collect(toList());
    }

    Optional<DeviceId> offlineDevice(Circuit circuit) {
        return circuit.ports().stream()
                .map(ConnectPoint::deviceId)
                .filter(device -> !onos.devices.isAvailable(device))
                .findFirst();
    }

    /** The first device or fibre that cannot pass the light. */
    Optional<Cause> outage(Circuit circuit) {
        return offlineDevice(circuit)
                .map(device -> new Cause("DEVICE_OFFLINE", topology.name(device) + " is offline."))
                .or(() -> circuit.litFibres().stream()
                        .filter(fibre -> !isActive(fibre))
                        .findFirst()
                        .map(fibre -> new Cause(
                                "LINK_DOWN",
                                "The fibre from " + topology.name(fibre.src().deviceId()) + " to "
                                        + topology.name(fibre.dst().deviceId()) + " is down.")));
    }

    private boolean isActive(LinkKey fibre) {
        Link link = onos.links.getLink(fibre.src(), fibre.dst());
        return link != null && link.state() == Link.State.ACTIVE;
    }

    /** The input and output port of each rule that the circuit needs. */
    private static Stream<LinkKey> wanted(Circuit circuit) {
        List<ConnectPoint> ports = circuit.ports();
        return IntStream.range(0, ports.size())
                .filter(in -> in % 2 == 0 || circuit.isTwoWay())
                .mapToObj(in -> LinkKey.linkKey(ports.get(in), ports.get(in ^ 1)));
    }

    private Optional<FlowEntry> rule(LinkKey ports, Circuit circuit) {
        return Optional.ofNullable(crossConnects
                .computeIfAbsent(ports.src().deviceId(), this::read)
                .get(List.of(ports.src().port(), ports.dst().port(), Signals.of(circuit.channel()))));
    }

    private Map<List<Object>, FlowEntry> read(DeviceId device) {
        Map<List<Object>, FlowEntry> entries = new HashMap<>();
        if (onos.devices.getDevice(device) != null) {
            onos.rules.getFlowEntries(device).forEach(entry -> entries.put(crossConnect(entry), entry));
        }
        return entries;
    }

    /** A rule's input port, output port and signal. An add rule only sets the signal, and a drop rule only matches it. */
    private static List<Object> crossConnect(FlowRule rule) {
        Set<Object> signals = new HashSet<>();
        List<Object> parts = new ArrayList<>();
        for (Criterion criterion : rule.selector().criteria()) {
            if (criterion instanceof PortCriterion) {
                parts.add(((PortCriterion) criterion).port());
            } else if (criterion instanceof OchSignalCriterion) {
                signals.add(((OchSignalCriterion) criterion).lambda());
            }
        }
        for (Instruction instruction : rule.treatment().allInstructions()) {
            if (instruction instanceof Instructions.OutputInstruction) {
                parts.add(((Instructions.OutputInstruction) instruction).port());
            } else if (instruction instanceof L0ModificationInstruction.ModOchSignalInstruction) {
                signals.add(((L0ModificationInstruction.ModOchSignalInstruction) instruction).lambda());
            }
        }
        parts.addAll(signals);
        return parts;
    }
}
