package org.flexgrid.pce.app.inventory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.criteria.Criterion;
import org.onosproject.net.flow.criteria.OchSignalCriterion;
import org.onosproject.net.flow.criteria.PortCriterion;
import org.onosproject.net.flow.instructions.Instruction;
import org.onosproject.net.flow.instructions.Instructions;
import org.onosproject.net.flow.instructions.L0ModificationInstruction;

/** What a flow rule does on a ROADM or a transponder: it passes a signal from one port to another. */
public final class CrossConnect {
    private final DeviceId device;
    private final List<Long> ports;
    /** As frequencies, however the rule states them. */
    private final Set<Channel> signals;

    /** A transponder's two rules differ only in this: the one that sends matches no signal. */
    private final boolean matchesSignal;

    private final int hash;

    private CrossConnect(DeviceId device, List<Long> ports, Set<Channel> signals, boolean matchesSignal) {
        this.device = device;
        this.ports = ports;
        this.signals = signals;
        this.matchesSignal = matchesSignal;
        this.hash = fields().hashCode();
    }

    /** Those that the lightpath needs. */
    public static Stream<CrossConnect> of(Claim claim) {
        return claim.portPaths().passages().stream()
                .map(passage -> new CrossConnect(
                        passage.device(),
                        List.of(passage.in().toLong(), passage.out().toLong()),
                        Set.of(claim.channel()),
                        claim.dialect(passage.device()).matchesSignal(passage.isFirst())));
    }

    /** An add rule only sets the signal, and a drop rule only matches it. */
    public static CrossConnect of(FlowRule rule) {
        Set<Channel> signals = new HashSet<>();
        List<Long> ports = new ArrayList<>();
        PortCriterion in = (PortCriterion) rule.selector().getCriterion(Criterion.Type.IN_PORT);
        OchSignalCriterion matched = (OchSignalCriterion) rule.selector().getCriterion(Criterion.Type.OCH_SIGID);
        ports.add(in == null ? -1 : in.port().toLong());
        if (matched != null) {
            signals.add(Signals.channel(matched.lambda()));
        }
        for (Instruction instruction : rule.treatment().allInstructions()) {
            if (instruction instanceof Instructions.OutputInstruction) {
                ports.add(((Instructions.OutputInstruction) instruction).port().toLong());
            } else if (instruction instanceof L0ModificationInstruction.ModOchSignalInstruction) {
                signals.add(
                        Signals.channel(((L0ModificationInstruction.ModOchSignalInstruction) instruction).lambda()));
            }
        }
        return new CrossConnect(rule.deviceId(), ports, signals, matched != null);
    }

    /** In, then out. A rule that matches no port has -1. */
    public List<Long> ports() {
        return ports;
    }

    public Optional<Channel> channel() {
        return signals.stream().findFirst();
    }

    public DeviceId device() {
        return device;
    }

    boolean takesFrom(ConnectPoint point) {
        return ports.get(0) == point.port().toLong();
    }

    boolean sendsTo(ConnectPoint point) {
        return ports.subList(1, ports.size()).contains(point.port().toLong());
    }

    /** Whether it only joins a client's port to a transceiver, as the rules of an OpticalCircuitIntent do. */
    boolean isForClient(OpticalTopology topology) {
        return signals.isEmpty()
                && ports.stream()
                        .noneMatch(port -> topology.isLinePort(new ConnectPoint(device, PortNumber.portNumber(port))));
    }

    /** A rule with no signal switches the whole fibre. */
    BitSet touchedSlots(Band band) {
        BitSet slots = new BitSet();
        slots.set(0, signals.isEmpty() ? band.slots() : 0);
        signals.forEach(signal -> slots.or(band.touchedSlots(signal)));
        return slots;
    }

    private List<Object> fields() {
        return List.of(
                device,
                ports,
                signals,
                matchesSignal && ports.size() == 2 && ports.get(0).equals(ports.get(1)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CrossConnect && fields().equals(((CrossConnect) other).fields());
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
