package org.flexgrid.pce.app.intent;

import java.util.Optional;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.flow.FlowRuleStore;

/** ONOS's list of flow rules. Its service can only copy out a whole device's, so single rules are looked up in its store. */
public final class FlowTable {
    private final FlowRuleService service;
    private final FlowRuleStore store;

    public FlowTable(FlowRuleService service, FlowRuleStore store) {
        this.service = service;
        this.store = store;
    }

    FlowRuleService service() {
        return service;
    }

    /** Two add rules of one port are equal to ONOS, whatever they do. */
    Optional<FlowEntry> entry(FlowRule rule) {
        return Optional.ofNullable(store.getFlowEntry(rule))
                .filter(entry -> CrossConnect.of(entry).equals(CrossConnect.of(rule)));
    }
}
