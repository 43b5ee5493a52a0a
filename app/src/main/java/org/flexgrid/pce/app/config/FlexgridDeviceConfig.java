package org.flexgrid.pce.app.config;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.flexgrid.pce.spectrum.WidthLimits;
import org.onosproject.net.DeviceId;
import org.onosproject.net.config.Config;
import org.onosproject.net.config.ConfigFactory;
import org.onosproject.net.config.basics.SubjectFactories;

/** What ONOS's network configuration says of a device: {"devices": {"A": {"flexgrid": {"dialect": "oplink"}}}}. */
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
        FlexgridLinkConfig.fields(node)
                .allowOnly(List.of(
                        "centerStepGHz", "fixedGridGHz", "minWidthGHz", "maxWidthGHz", "widthStepGHz", "dialect"));
        fixedGrid();
        widths(key -> OptionalDouble.empty());
        dialect();
        return centerStepGHz().stream().mapToInt(Node::centerStep).allMatch(step -> step > 0);
    }

    public OptionalDouble centerStepGHz() {
        return FlexgridLinkConfig.fields(node).findNumber("centerStepGHz", Element::number);
    }

    public Optional<ChannelGrid> fixedGrid() {
        return FlexgridLinkConfig.fields(node).find("fixedGridGHz").map(NetworkFormat::fixedGrid);
    }

    /** {@code otherwise} gives, by its key, each limit that is not configured. */
    public WidthLimits widths(Function<String, OptionalDouble> otherwise) {
        Element fields = FlexgridLinkConfig.fields(node);
        return NetworkFormat.widths(
                fields,
                key -> fields.find(key).isPresent()
                        ? fields.findNumber(key, NetworkFormat::width)
                        : otherwise.apply(key));
    }

    public Optional<Dialect> dialect() {
        return FlexgridLinkConfig.fields(node).find("dialect").map(name -> name.choice(Dialect.class));
    }
}
