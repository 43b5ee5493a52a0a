package org.flexgrid.emulator.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.criteria.Criterion;
import org.onosproject.net.flow.criteria.OchSignalCriterion;
import org.onosproject.net.flow.criteria.PortCriterion;
import org.onosproject.net.flow.instructions.Instruction;
import org.onosproject.net.flow.instructions.Instructions;
import org.onosproject.net.flow.instructions.L0ModificationInstruction.ModOchSignalInstruction;

/** What a flow rule asks of a WSS: to pass one channel from one port to another. */
final class CrossConnect {
    final long in;
    final long out;
    final Passband channel;

    /** On a transponder, the rule that receives does, and the one that sends does not. */
    final boolean matchesSignal;

    private CrossConnect(long in, long out, Passband channel, boolean matchesSignal) {
        this.matchesSignal = matchesSignal;
        this.in = in;
        this.out = out;
        this.channel = channel;
    }

    /** @throws IllegalArgumentException where the rule is no cross-connect */
    static CrossConnect of(FlowRule rule, Dialect dialect) {
        Optional<Passband> programmed = dialect.programmed(rule);
        PortCriterion input = (PortCriterion) rule.selector().getCriterion(Criterion.Type.IN_PORT);
        OchSignalCriterion matched = (OchSignalCriterion) rule.selector().getCriterion(Criterion.Type.OCH_SIGID);
        List<Passband> channels = new ArrayList<>();
        List<PortNumber> outputs = new ArrayList<>();
        if (matched != null) {
            channels.add(Passband.of(matched.lambda()));
        }
        for (Instruction instruction : rule.treatment().allInstructions()) {
            if (instruction instanceof Instructions.OutputInstruction) {
                outputs.add(((Instructions.OutputInstruction) instruction).port());
            } else if (instruction instanceof ModOchSignalInstruction) {
                channels.add(Passband.of(((ModOchSignalInstruction) instruction).lambda()));
            }
        }
        if (input == null || outputs.size() != 1) {
            throw new IllegalArgumentException("it does not name one input port and one output port");
        }
        if (channels.isEmpty()) {
            throw new IllegalArgumentException("it names no channel");
        }
        Passband channel = channels.get(0);
        if (!channels.stream().allMatch(other -> other.contains(channel) && channel.contains(other))) {
            throw new IllegalArgumentException("a WSS cannot change a channel's frequency or width");
        }
        return new CrossConnect(
                input.port().toLong(), outputs.get(0).toLong(), programmed.orElse(channel), matched != null);
    }
}
