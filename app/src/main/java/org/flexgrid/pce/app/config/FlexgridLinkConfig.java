package org.flexgrid.pce.app.config;

import java.util.List;
import java.util.OptionalDouble;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.onosproject.net.LinkKey;
import org.onosproject.net.config.Config;
import org.onosproject.net.config.ConfigFactory;
import org.onosproject.net.config.basics.SubjectFactories;

/** What ONOS's network configuration says of a link: {"links": {"A/1-B/1": {"flexgrid": {"lengthKm": 80}}}}. */
public final class FlexgridLinkConfig extends Config<LinkKey> {
    public static final ConfigFactory<LinkKey, FlexgridLinkConfig> FACTORY =
            new ConfigFactory<>(SubjectFactories.LINK_SUBJECT_FACTORY, FlexgridLinkConfig.class, "flexgrid") {
                @Override
                public FlexgridLinkConfig createConfig() {
                    return new FlexgridLinkConfig();
                }
            };

    /** ONOS shows the message of what is thrown here. */
    @Override
    public boolean isValid() {
        fields().allowOnly(List.of("lengthKm", "srlgs"));
        riskGroups();
        return lengthKm().orElse(0) >= 0;
    }

    public OptionalDouble lengthKm() {
        return fields().findNumber("lengthKm", Element::number);
    }

    public List<String> riskGroups() {
        return fields().find("srlgs").map(Element::names).orElse(List.of());
    }

    private Element fields() {
        return JsonReader.read(Source.of("flexgrid", node.toString()));
    }
}
