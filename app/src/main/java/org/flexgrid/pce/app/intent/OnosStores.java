package org.flexgrid.pce.app.intent;

import java.util.Optional;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleStore;
import org.onosproject.net.intent.IntentStore;
import org.onosproject.net.intent.Key;

/** What ONOS's services can only copy out whole, looked up one by one in its stores. */
public final class OnosStores {

    private final FlowRuleStore store;
    private final IntentStore intents;

    public OnosStores(FlowRuleStore store, IntentStore intents) {
        this.intents = intents;

        this.store = store;
    }

    boolean isPending(Key key) {
        return intents.getPendingData(key) != null;
    }

    boolean listsAnotherFor(FlowRule rule) {
        FlowEntry listed = store.getFlowEntry(rule);
        return listed != null && !doTheSame(listed, rule);
    }

    Optional<FlowEntry> entry(FlowRule rule) {
        return Optional.ofNullable(store.getFlowEntry(rule)).filter(entry -> doTheSame(entry, rule));
    }

    /** Two add rules of one port are equal to ONOS, whatever they do. */
    private static boolean doTheSame(FlowRule one, FlowRule other) {
        return CrossConnect.of(one).equals(CrossConnect.of(other));
    }
}
