package org.flexgrid.pce.app.config;

import java.util.List;
import java.util.OptionalDouble;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.network.Node;
import org.onosproject.net.DeviceId;
import org.onosproject.net.config.Config;
import org.onosproject.net.config.ConfigFactory;
import org.onosproject.net.config.basics.SubjectFactories;

/** What ONOS's network configuration says of a ROADM: {"devices": {"A": {"flexgrid": {"centerStepGHz": 50}}}}. */
public final class FlexgridDeviceConfig extends Config<DeviceId> {
    public static final ConfigFactory<DeviceId, FlexgridDeviceConfig> FACTORY =
            new ConfigFactory<>(SubjectFactories.DEVICE_SUBJECT_FACTORY, FlexgridDeviceConfig.class, "flexgrid") {
                @Override
                public FlexgridDeviceConfig createConfig() {
                    return new FlexgridDeviceConfig();
                }
            };

    @Override
    public boolean isValid() {
        FlexgridLinkConfig.fields(node).allowOnly(List.of("centerStepGHz"));
        return centerStepGHz().stream().mapToInt(Node::centerStep).allMatch(step -> step > 0);
    }

    public OptionalDouble centerStepGHz() {
        return FlexgridLinkConfig.fields(node).findNumber("centerStepGHz", Element::number);
    }
}
