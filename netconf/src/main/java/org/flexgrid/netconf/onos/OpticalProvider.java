package org.flexgrid.netconf.onos;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.onosproject.net.DeviceId;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.PortNumber;
import org.onosproject.net.device.DeviceProvider;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProvider;
import org.onosproject.net.flow.oldbatch.FlowRuleBatchOperation;
import org.onosproject.net.link.LinkProvider;
import org.onosproject.net.provider.AbstractProvider;
import org.onosproject.net.provider.ProviderId;

/** What ONOS calls for the devices of our scheme. It sends rules to the driver, unless it has just removed their device. */
final class OpticalProvider extends AbstractProvider implements DeviceProvider, LinkProvider, FlowRuleProvider {
    static final ProviderId ID = new ProviderId(AccessConfig.SCHEME, "org.flexgrid.netconf");

    private final Function<DeviceId, Optional<OpticalDevice>> devices;
    private final Consumer<FlowRuleBatchOperation> failBatch;

    OpticalProvider(Function<DeviceId, Optional<OpticalDevice>> devices, Consumer<FlowRuleBatchOperation> failBatch) {
        super(ID);
        this.devices = devices;
        this.failBatch = failBatch;
    }

    @Override
    public boolean isReachable(DeviceId id) {
        return devices.apply(id)
                .filter(device -> device.managed.state().isConnected())
                .isPresent();
    }

    /** A device knows nothing of roles, so there is nothing for it to confirm. */
    @Override
    public void roleChanged(DeviceId id, MastershipRole role) {
        if (role == MastershipRole.MASTER) {
            devices.apply(id).ifPresent(OpticalDevice::becameMaster);
        }
    }

    @Override
    public void triggerProbe(DeviceId id) {
        devices.apply(id).ifPresent(OpticalDevice::changed);
    }

    /** A device that is still configured comes back at its next poll. */
    @Override
    public void triggerDisconnect(DeviceId id) {}

    @Override
    public void changePortState(DeviceId id, PortNumber port, boolean enable) {
        throw new UnsupportedOperationException("A port's state is set on the device itself.");
    }

    @Override
    public void applyFlowRule(FlowRule... rules) {}

    @Override
    public void removeFlowRule(FlowRule... rules) {}

    @Override
    public void executeBatch(FlowRuleBatchOperation batch) {
        failBatch.accept(batch);
    }
}
