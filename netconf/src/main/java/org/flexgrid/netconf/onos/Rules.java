package org.flexgrid.netconf.onos;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.model.OpticalPort;
import org.onosproject.core.ApplicationId;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.DeviceId;
import org.onosproject.net.GridType;
import org.onosproject.net.OchSignal;
import org.onosproject.net.OchSignalType;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.DefaultFlowRule;
import org.onosproject.net.flow.DefaultTrafficSelector;
import org.onosproject.net.flow.DefaultTrafficTreatment;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.TrafficSelector;
import org.onosproject.net.flow.TrafficTreatment;
import org.onosproject.net.flow.criteria.Criteria;
import org.onosproject.net.flow.criteria.Criterion;
import org.onosproject.net.flow.criteria.OchSignalCriterion;
import org.onosproject.net.flow.criteria.PortCriterion;
import org.onosproject.net.flow.instructions.Instruction;
import org.onosproject.net.flow.instructions.Instructions;
import org.onosproject.net.flow.instructions.L0ModificationInstruction;
import org.onosproject.net.intent.Intent;

/** Translates between flow rules and cross-connects. */
final class Rules {
    /** Below any rule that someone has asked for. */
    private static final int PRIORITY_OF_OTHERS = 1;

    private Rules() {}

    /** Empty unless the rule passes one channel from one port to one port. */
    static Optional<CrossConnect> crossConnect(FlowRule rule) {
        PortCriterion in = (PortCriterion) rule.selector().getCriterion(Criterion.Type.IN_PORT);
        OchSignalCriterion matched = (OchSignalCriterion) rule.selector().getCriterion(Criterion.Type.OCH_SIGID);
        Set<Channel> channels = new HashSet<>();
        Set<Long> outs = new HashSet<>();
        if (matched != null) {
            channels.add(channel(matched.lambda()));
        }
        for (Instruction instruction : rule.treatment().allInstructions()) {
            if (instruction instanceof Instructions.OutputInstruction) {
                outs.add(((Instructions.OutputInstruction) instruction).port().toLong());
            } else if (instruction instanceof L0ModificationInstruction.ModOchSignalInstruction) {
                channels.add(channel(((L0ModificationInstruction.ModOchSignalInstruction) instruction).lambda()));
            } else {
                return Optional.empty();
            }
        }
        if (in == null || outs.size() != 1 || channels.size() != 1) {
            return Optional.empty();
        }
        long port = in.port().toLong();
        long out = outs.iterator().next();
        Channel channel = channels.iterator().next();
        return Optional.of(
                port == out && matched != null
                        ? CrossConnect.receiver(port, channel)
                        : CrossConnect.of(port, out, channel));
    }

    /** Every spacing of ONOS's is a whole number of steps of 6.25 GHz. */
    private static Channel channel(OchSignal signal) {
        long steps = signal.channelSpacing().frequency().asHz()
                / ChannelSpacing.CHL_6P25GHZ.frequency().asHz();
        return Channel.of((int) steps * signal.spacingMultiplier(), signal.slotGranularity());
    }

    /** As ONOS's own compiler writes it: the first rule of a lightpath matches no signal, and the last sets none. */
    static FlowRule of(DeviceId device, Equipment equipment, CrossConnect made, ApplicationId application) {
        boolean isTransceiver = made.in() == made.out();
        boolean isFirst = isTransceiver ? !made.isReceiver() : isAddDrop(equipment, made.in());
        boolean isLast = isTransceiver ? made.isReceiver() : isAddDrop(equipment, made.out());
        return rule(device, made, !isFirst, !isLast)
                .withPriority(Intent.DEFAULT_INTENT_PRIORITY)
                .fromApp(application)
                .build();
    }

    private static boolean isAddDrop(Equipment equipment, long port) {
        return equipment
                .port(port)
                .filter(found -> found.role() == OpticalPort.Role.ADD_DROP)
                .isPresent();
    }

    /** A rule that only shows spectrum on a port to be in use. It is never sent to the device. */
    static FlowRule inUse(DeviceId device, long port, Channel slots, ApplicationId application) {
        return rule(device, CrossConnect.receiver(port, slots), true, false)
                .withPriority(PRIORITY_OF_OTHERS)
                .fromApp(application)
                .build();
    }

    private static FlowRule.Builder rule(DeviceId device, CrossConnect made, boolean matches, boolean sets) {
        OchSignal signal = new OchSignal(
                GridType.FLEX,
                ChannelSpacing.CHL_6P25GHZ,
                made.channel().n(),
                made.channel().m());
        TrafficSelector.Builder selector =
                DefaultTrafficSelector.builder().matchInPort(PortNumber.portNumber(made.in()));
        if (matches) {
            selector.add(Criteria.matchLambda(signal)).add(Criteria.matchOchSignalType(OchSignalType.FLEX_GRID));
        }
        TrafficTreatment.Builder treatment = DefaultTrafficTreatment.builder();
        if (sets) {
            treatment.add(Instructions.modL0Lambda(signal));
        }
        return DefaultFlowRule.builder()
                .forDevice(device)
                .withSelector(selector.build())
                .withTreatment(
                        treatment.setOutput(PortNumber.portNumber(made.out())).build())
                .makePermanent();
    }
}
