package org.flexgrid.pce.app.config;

import org.onosproject.net.LinkKey;
import org.onosproject.net.config.Config;
import org.onosproject.net.config.ConfigFactory;
import org.onosproject.net.config.basics.SubjectFactories;

/** A fibre's length in ONOS's network configuration: {"links": {"A/1-B/1": {"flexgrid": {"lengthKm": 80}}}}. */
public final class FlexgridLinkConfig extends Config<LinkKey> {
    public static final ConfigFactory<LinkKey, FlexgridLinkConfig> FACTORY =
            new ConfigFactory<>(SubjectFactories.LINK_SUBJECT_FACTORY, FlexgridLinkConfig.class, "flexgrid") {
                @Override
                public FlexgridLinkConfig createConfig() {
                    return new FlexgridLinkConfig();
                }
            };

    private static final String LENGTH = "lengthKm";

    @Override
    public boolean isValid() {
        return hasOnlyFields(LENGTH)
                && object.path(LENGTH).isNumber()
                && lengthKm() >= 0
                && Double.isFinite(lengthKm());
    }

    public double lengthKm() {
        return object.path(LENGTH).asDouble();
    }
}
