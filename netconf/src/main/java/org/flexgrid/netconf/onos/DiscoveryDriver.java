package org.flexgrid.netconf.onos;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.device.DeviceDescription;
import org.onosproject.net.device.DeviceDescriptionDiscovery;
import org.onosproject.net.device.PortDescription;

/** As in ONOS's own drivers, a device that does not answer has no description and no ports. */
public final class DiscoveryDriver extends DeviceBehaviour implements DeviceDescriptionDiscovery {
    @Override
    public @Nullable DeviceDescription discoverDeviceDetails() {
        return connected()
                .map(device -> Descriptions.device(device.id, device.managed.state()))
                .orElse(null);
    }

    @Override
    public List<PortDescription> discoverPortDetails() {
        return connected()
                .flatMap(device -> read(device, device.managed.discover()))
                .map(Descriptions::ports)
                .orElse(List.of());
    }
}
