package org.flexgrid.emulator.driver;

import java.util.List;
import org.flexgrid.emulator.EmulatorService;
import org.flexgrid.emulator.plant.Descriptions;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Unit;
import org.onosproject.net.device.DeviceDescription;
import org.onosproject.net.device.DeviceDescriptionDiscovery;
import org.onosproject.net.device.PortDescription;
import org.onosproject.net.driver.AbstractHandlerBehaviour;

/** Reads the device and its ports, as the driver of every NETCONF device does. */
public final class EmulatedDiscovery extends AbstractHandlerBehaviour implements DeviceDescriptionDiscovery {
    @Override
    public DeviceDescription discoverDeviceDetails() {
        return Descriptions.device(unit());
    }

    @Override
    public List<PortDescription> discoverPortDetails() {
        return Descriptions.ports(plant(), unit());
    }

    private Plant plant() {
        return handler().get(EmulatorService.class).plant();
    }

    private Unit unit() {
        return plant().unit(data().deviceId())
                .filter(Unit::isReachable)
                .orElseThrow(() -> new IllegalStateException(data().deviceId() + " does not answer."));
    }
}
