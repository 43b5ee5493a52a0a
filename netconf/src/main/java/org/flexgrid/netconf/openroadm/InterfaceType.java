package org.flexgrid.netconf.openroadm;

import org.flexgrid.netconf.xml.Element;

/** The interfaces that carry a channel, each on the one before it. */
enum InterfaceType {
    OTS("opticalTransport"),
    OMS("openROADMOpticalMultiplex"),
    MC("mediaChannelTrailTerminationPoint"),
    NMC("networkMediaChannelConnectionTerminationPoint");

    private final String identity;

    InterfaceType(String identity) {
        this.identity = identity;
    }

    boolean isOf(Element anInterface) {
        return anInterface.identity("type").equals(identity);
    }

    Element leaf() {
        return new Element("type")
                .with("xmlns:if", "http://org/openroadm/interfaces")
                .withText("if:" + identity);
    }
}
