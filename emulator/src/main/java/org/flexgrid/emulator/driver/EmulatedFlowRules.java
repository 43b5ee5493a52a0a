package org.flexgrid.emulator.driver;

import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.flexgrid.emulator.EmulatorService;
import org.flexgrid.emulator.plant.Roadm;
import org.onosproject.net.driver.AbstractHandlerBehaviour;
import org.onosproject.net.flow.DefaultFlowEntry;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProgrammable;

/** Programs an emulated ROADM's WSS. */
public final class EmulatedFlowRules extends AbstractHandlerBehaviour implements FlowRuleProgrammable {
    @Override
    public Collection<FlowEntry> getFlowEntries() {
        return roadm().map(Roadm::rules).orElse(List.of()).stream()
                .map(rule -> new DefaultFlowEntry(rule, FlowEntry.FlowEntryState.ADDED))
                .collect(toList());
    }

    @Override
    public Collection<FlowRule> applyFlowRules(Collection<FlowRule> rules) {
        return change(rules, Roadm::install);
    }

    @Override
    public Collection<FlowRule> removeFlowRules(Collection<FlowRule> rules) {
        return change(rules, Roadm::remove);
    }

    /** Gives the rules for which the change succeeded. */
    private List<FlowRule> change(Collection<FlowRule> rules, BiPredicate<Roadm, FlowRule> change) {
        Optional<Roadm> roadm = roadm();
        if (roadm.isEmpty()) {
            return List.of();
        }
        List<FlowRule> changed =
                rules.stream().filter(rule -> change.test(roadm.get(), rule)).collect(toList());
        handler().get(EmulatorService.class).report(roadm.get(), changed);
        return changed;
    }

    private Optional<Roadm> roadm() {
        return handler().get(EmulatorService.class).plant().roadm(data().deviceId());
    }
}
