package org.flexgrid.pce.app.config;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Element;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.config.Config;
import org.onosproject.net.config.ConfigFactory;
import org.onosproject.net.config.basics.SubjectFactories;

/** What ONOS's network configuration says of a port: {"ports": {"A/7": {"flexgrid": {"regenerator": "r1"}}}}. */
public final class FlexgridPortConfig extends Config<ConnectPoint> {
    public static final ConfigFactory<ConnectPoint, FlexgridPortConfig> FACTORY =
            new ConfigFactory<>(SubjectFactories.CONNECT_POINT_SUBJECT_FACTORY, FlexgridPortConfig.class, "flexgrid") {
                @Override
                public FlexgridPortConfig createConfig() {
                    return new FlexgridPortConfig();
                }
            };

    @Override
    public boolean isValid() {
        FlexgridLinkConfig.fields(node)
                .allowOnly(List.of("addDrop", "addDropGroup", "regenerator", "lowestTHz", "highestTHz"));
        addDropGroup();
        Optional<Boolean> addDrop = isAddDrop();
        if (regenerator().isPresent() && !addDrop.orElse(true)) {
            throw new InputException("a regenerator's port must be an add/drop port.");
        }
        return lowestTHz().orElse(0) <= highestTHz().orElse(Double.MAX_VALUE);
    }

    /** Whether lightpaths may end here, whatever the port's type. */
    public Optional<Boolean> isAddDrop() {
        return FlexgridLinkConfig.fields(node).find("addDrop").map(Element::flag);
    }

    /** The ports of one ROADM that have the same name here allow a frequency once among them. */
    public Optional<String> addDropGroup() {
        return FlexgridLinkConfig.fields(node).find("addDropGroup").map(Element::name);
    }

    /** Two add/drop ports of one node that have the same name here are a regenerator. */
    public Optional<String> regenerator() {
        return FlexgridLinkConfig.fields(node).find("regenerator").map(Element::name);
    }

    /** With {@link #highestTHz}, a transceiver's tuning range or a line port's band. */
    public OptionalDouble lowestTHz() {
        return frequency("lowestTHz");
    }

    public OptionalDouble highestTHz() {
        return frequency("highestTHz");
    }

    private OptionalDouble frequency(String key) {
        return FlexgridLinkConfig.fields(node).findNumber(key, value -> value.within(150, 250));
    }
}
