package org.flexgrid.pce.app.reconcile;

import org.flexgrid.pce.app.intent.Intents;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProvider;
import org.onosproject.net.flow.oldbatch.FlowRuleBatchOperation;
import org.onosproject.net.provider.AbstractProvider;

/** Only a provider may tell ONOS of a device's rules. This one has a scheme that no device has, so it is sent none. */
final class ReportingProvider extends AbstractProvider implements FlowRuleProvider {
    ReportingProvider() {
        super(Intents.PROVIDER);
    }

    @Override
    public void applyFlowRule(FlowRule... rules) {
        throw noDevice();
    }

    @Override
    public void removeFlowRule(FlowRule... rules) {
        throw noDevice();
    }

    @Override
    public void executeBatch(FlowRuleBatchOperation batch) {
        throw noDevice();
    }

    private static UnsupportedOperationException noDevice() {
        return new UnsupportedOperationException("Flexgrid PCE provides no device.");
    }
}
