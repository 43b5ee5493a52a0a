package org.flexgrid.pce.app.intent;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.inventory.Signals;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Lambda;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.criteria.Criterion;
import org.onosproject.net.flow.criteria.OchSignalCriterion;
import org.onosproject.net.flow.criteria.PortCriterion;
import org.onosproject.net.flow.instructions.Instruction;
import org.onosproject.net.flow.instructions.Instructions;
import org.onosproject.net.flow.instructions.L0ModificationInstruction;

/** What a flow rule does on a ROADM: it passes a signal from one port to another. */
final class CrossConnect {
    private final DeviceId device;
    private final List<Long> ports;
    private final Set<Lambda> signals;

    private CrossConnect(DeviceId device, List<Long> ports, Set<Lambda> signals) {
        this.device = device;
        this.ports = ports;
        this.signals = signals;
    }

    /** Those that the circuit needs. */
    static Stream<CrossConnect> of(Circuit circuit) {
        List<ConnectPoint> passed = circuit.ports();
        Set<Lambda> signal = Set.of(Signals.of(circuit.channel()));
        return IntStream.range(0, passed.size())
                .filter(in -> in % 2 == 0 || circuit.isTwoWay())
                .mapToObj(in -> new CrossConnect(
                        passed.get(in).deviceId(),
                        List.of(
                                passed.get(in).port().toLong(),
                                passed.get(in ^ 1).port().toLong()),
                        signal));
    }

    /** An add rule only sets the signal, and a drop rule only matches it. */
    static CrossConnect of(FlowRule rule) {
        Set<Lambda> signals = new HashSet<>();
        List<Long> ports = new ArrayList<>();
        for (Criterion criterion : rule.selector().criteria()) {
            if (criterion instanceof PortCriterion) {
                ports.add(((PortCriterion) criterion).port().toLong());
            } else if (criterion instanceof OchSignalCriterion) {
                signals.add(((OchSignalCriterion) criterion).lambda());
            }
        }
        for (Instruction instruction : rule.treatment().allInstructions()) {
            if (instruction instanceof Instructions.OutputInstruction) {
                ports.add(((Instructions.OutputInstruction) instruction).port().toLong());
            } else if (instruction instanceof L0ModificationInstruction.ModOchSignalInstruction) {
                signals.add(((L0ModificationInstruction.ModOchSignalInstruction) instruction).lambda());
            }
        }
        return new CrossConnect(rule.deviceId(), ports, signals);
    }

    DeviceId device() {
        return device;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CrossConnect
                && device.equals(((CrossConnect) other).device)
                && ports.equals(((CrossConnect) other).ports)
                && signals.equals(((CrossConnect) other).signals);
    }

    @Override
    public int hashCode() {
        return Objects.hash(device, ports, signals);
    }
}
