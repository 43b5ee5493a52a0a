package org.flexgrid.emulator.driver;

import static java.util.stream.Collectors.toList;

import java.util.Collection;
import org.flexgrid.emulator.EmulatorService;
import org.flexgrid.emulator.plant.Unit;
import org.onosproject.net.driver.AbstractHandlerBehaviour;
import org.onosproject.net.flow.DefaultFlowEntry;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProgrammable;

/** Programs an emulated ROADM's WSS. */
public final class EmulatedFlowRules extends AbstractHandlerBehaviour implements FlowRuleProgrammable {
    @Override
    public Collection<FlowEntry> getFlowEntries() {
        return emulator().rules(data().deviceId()).stream()
                .map(rule -> new DefaultFlowEntry(rule, FlowEntry.FlowEntryState.ADDED))
                .collect(toList());
    }

    @Override
    public Collection<FlowRule> applyFlowRules(Collection<FlowRule> rules) {
        return emulator().change(data().deviceId(), rules, Unit::install);
    }

    @Override
    public Collection<FlowRule> removeFlowRules(Collection<FlowRule> rules) {
        return emulator().change(data().deviceId(), rules, Unit::remove);
    }

    private EmulatorService emulator() {
        return handler().get(EmulatorService.class);
    }
}
