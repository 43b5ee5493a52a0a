package org.flexgrid.emulator.plant;

import java.util.Optional;
import java.util.stream.Stream;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.OchSignal;
import org.onosproject.net.OchSignalType;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.DefaultFlowRule;
import org.onosproject.net.flow.DefaultTrafficSelector;
import org.onosproject.net.flow.DefaultTrafficTreatment;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.TrafficSelector;
import org.onosproject.net.flow.criteria.Criteria;
import org.onosproject.net.flow.criteria.Criterion;
import org.onosproject.net.flow.criteria.OchSignalCriterion;
import org.onosproject.net.flow.instructions.Instructions;

/**
 * How a driver reads a rule. All but the first stand for a driver of ONOS 2.5.1, and make its mistakes. Where that driver
 * throws, they throw {@link IllegalStateException}.
 */
public enum Dialect {
    /** It takes the centre and the width as the signal states them. */
    FLEXGRID("flexgrid-emulator"),
    LUMENTUM("lumentum-roadm20whitebox-netconf"),
    OPENROADM("openroadm"),
    OPLINK("oplink-netconf");

    private static final long GHZ_IN_MHZ = 1000;

    private final String driver;

    Dialect(String driver) {
        this.driver = driver;
    }

    /** The name under which ONOS knows its driver. */
    public String driver() {
        return driver;
    }

    /** The channel that the device is given; empty where every signal of the rule counts as it is stated. */
    Optional<Passband> programmed(FlowRule rule) {
        if (this == FLEXGRID) {
            return Optional.empty();
        }
        OchSignal signal = matched(rule);
        if (this == OPLINK) {
            return Optional.of(
                    Passband.of(OchSignal.newDwdmSlot(ChannelSpacing.CHL_50GHZ, signal.spacingMultiplier())));
        }
        if (this == LUMENTUM && rule.selector().criteria().size() != 3) {
            throw new IllegalStateException("The driver needs a rule that matches a port, a signal and its type.");
        }
        long centreMHz = signal.centralFrequency().asHz() / 1_000_000;
        long halfMHz = signal.channelSpacing().frequency().asHz() / 2_000_000;
        long roundingMHz = this == LUMENTUM ? GHZ_IN_MHZ : 1;
        return Optional.of(new Passband(
                (centreMHz - halfMHz) / roundingMHz * roundingMHz, (centreMHz + halfMHz) / roundingMHz * roundingMHz));
    }

    /** What the driver reports for a rule that the device has. ONOS replaces one that differs from what it sent. */
    FlowRule readBack(FlowRule rule, CrossConnect made) {
        if (this == FLEXGRID || this == OPLINK) {
            return rule;
        }
        ChannelSpacing spacing = Stream.of(ChannelSpacing.CHL_50GHZ, ChannelSpacing.CHL_100GHZ)
                .filter(known -> known.frequency().asMHz() == made.channel.highMHz() - made.channel.lowMHz())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The driver reads back only 50 and 100 GHz."));
        OchSignal signal = OchSignal.newDwdmSlot(spacing, made.channel.n() / (2 * made.channel.m()));
        TrafficSelector selector = DefaultTrafficSelector.builder()
                .matchInPort(PortNumber.portNumber(made.in))
                .add(Criteria.matchOchSignalType(OchSignalType.FIXED_GRID))
                .add(Criteria.matchLambda(signal))
                .build();
        if (this == LUMENTUM) {
            if (!selector.equals(rule.selector())) {
                throw new IllegalStateException(
                        "The driver does not find the connection among the rules that it sent.");
            }
            return rule;
        }
        return DefaultFlowRule.builder()
                .forDevice(rule.deviceId())
                .withCookie(rule.id().value())
                .withPriority(rule.priority())
                .makePermanent()
                .withSelector(selector)
                .withTreatment(DefaultTrafficTreatment.builder()
                        .add(Instructions.modL0Lambda(signal))
                        .setOutput(PortNumber.portNumber(made.out))
                        .build())
                .build();
    }

    private static OchSignal matched(FlowRule rule) {
        return Optional.ofNullable((OchSignalCriterion) rule.selector().getCriterion(Criterion.Type.OCH_SIGID))
                .orElseThrow(() -> new IllegalStateException("The driver needs a rule that matches a signal."))
                .lambda();
    }
}
