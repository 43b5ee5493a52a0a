package org.flexgrid.pce.app.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.OptionalDouble;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.LinkFormat;
import org.flexgrid.pce.network.LinkTraits;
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
        fields(node).allowOnly(List.of("lengthKm", "srlgs", "reserved", "spans", "bands", "line"));
        traits();
        return lengthKm().orElse(0) >= 0;
    }

    public OptionalDouble lengthKm() {
        return fields(node).findNumber("lengthKm", Element::number);
    }

    public LinkTraits traits() {
        return LinkFormat.read(fields(node));
    }

    static Element fields(JsonNode json) {
        return JsonReader.read(Source.of("flexgrid", json.toString()));
    }
}
